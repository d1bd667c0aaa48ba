namespace Linearize.Generator.Tree;

/// <summary>An operation on operands that are all evaluated first.</summary>
/// <param name="spelling">Its C#, with a numbered hole for each operand. Null where it cannot be written.</param>
/// <param name="type">The type of its result.</param>
/// <param name="site">Where it stands.</param>
/// <param name="operands">The receiver, if there is one, and the arguments.</param>
internal abstract class Application(string? spelling, TypeRef type, Site site, IEnumerable<Node> operands)
    : Node(type, site, [.. operands])
{
    public string? Spelling => spelling;

    /// <summary>The positions of the operands that it may assign.</summary>
    public IReadOnlyList<int> ByRef { get; init; } = [];

    /// <summary>The positions of the operands whose items it is known to change.</summary>
    public virtual IReadOnlyList<int> Changes => [];

    /// <summary>Code of the project that it may run unseen, now or later, on its first operand.</summary>
    public IReadOnlyList<Function> Hidden { get; init; } = [];
}

internal enum Op
{
    Add,
    Subtract,

    /// <summary>A product. A third operand is the stated bound on the first.</summary>
    Multiply,
    Divide,
    Remainder,

    /// <summary>A bitwise and, which a constant operand bounds.</summary>
    Mask,

    /// <summary>Any other operation on the bits of numbers, or on truth values.</summary>
    Bits,
    Negate,
    Abs,
    Max,
    Min,
    Clamp,

    /// <summary>Rounding, or a conversion that may lose digits.</summary>
    Round,

    /// <summary>A conversion of numbers that keeps the value, in exact arithmetic.</summary>
    Widen,

    /// <summary>The conversion of a floating-point number to the fraction that its bits mean.</summary>
    ExactBits,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    NotEqual,

    /// <summary>The sign of a difference, or of one number.</summary>
    Sign,
    Not,

    /// <summary>The second or third operand, by the first. All three are evaluated.</summary>
    Choose,

    /// <summary>The same object under another type.</summary>
    Cast,

    /// <summary>A cast from <c>object</c> to a class with weights, which finds the object in a catalogue.</summary>
    Lookup,
    IsNull,
    IsType,
    SameObject,
}

/// <summary>An operation of the language, or of arithmetic, that does nothing but give its result.</summary>
internal sealed class Operator(Op kind, string spelling, TypeRef type, Site site, params Node[] operands)
    : Application(spelling, type, site, operands)
{
    public Op Kind => kind;

    /// <summary>For <see cref="Op.IsType"/>.</summary>
    public TypeRef? Tested { get; init; }

    /// <summary>Whether overflow throws. Null where there can be none.</summary>
    public bool? IsChecked { get; init; }

    public bool IsComparison => kind is >= Op.Less and <= Op.Sign;
}

/// <summary>A call of code whose body is known. Its spelling calls the user's own method instead of a copy.</summary>
internal sealed class Call(Function function, string? spelling, Site site, IEnumerable<Node> arguments)
    : Application(spelling, function.Result, site, arguments)
{
    public Function Function => function;

    /// <summary>Set where the receiver could be of a class that overrides the method.</summary>
    public Overridable? Virtual { get; init; }
}

/// <summary>A virtual method. <paramref name="IsOverriddenIn"/> tells whether a class replaces it.</summary>
internal sealed record Overridable(TypeRef Owner, string Name, Func<TypeRef, bool> IsOverriddenIn)
{
    /// <summary>What tells it from others when the program runs: its class, name and parameter types.</summary>
    public IReadOnlyList<string> Signature { get; init; } = [];
}

/// <summary>
/// A use of one of .NET's generic containers or queries. After the operands, its spelling has holes for the type
/// arguments and for the type of the result.
/// </summary>
internal sealed class Library(Routine routine, string spelling, TypeRef type, Site site, params Node[] operands)
    : Application(spelling, type, site, operands)
{
    public Routine Routine => routine;

    public string Name => routine.Name;

    public override IReadOnlyList<int> Changes => routine.Changes;
}

/// <summary>How far code that is not read can be trusted, from best to worst.</summary>
internal enum Trust
{
    /// <summary>It changes nothing, and the same operands give the same result.</summary>
    Pure,

    /// <summary>It changes nothing.</summary>
    Harmless,

    /// <summary>
    /// A call. It may fill the collections that it is given, and is trusted with the caller's objects.
    /// </summary>
    Unseen,

    /// <summary>A construct that lowering does not know. It may do anything to all that it can reach.</summary>
    None,
}

/// <summary>Anything else. No weight may reach it.</summary>
internal sealed class Opaque(Trust trust, string? spelling, TypeRef type, Site site, params Node[] operands)
    : Application(spelling, type, site, operands)
{
    public Trust Trust => trust;

    public override IReadOnlyList<int> Changes => Fills;

    public IReadOnlyList<int> Fills { get; init; } = [];

    /// <summary>Where its result is its first operand, or a part of that: the roles that lead there.</summary>
    public IReadOnlyList<string>? Shows { get; init; }

    /// <summary>For a call: its type and method, as .NET names them when the program runs.</summary>
    public string? Method { get; init; }

    /// <summary>Without a spelling: the error to give if the function around it must be copied.</summary>
    public Fault? Obstacle { get; init; }

    /// <summary>
    /// Whether it is a member of a base class that knows nothing of weights, called on the first operand.
    /// </summary>
    public bool IsInherited { get; init; }

    /// <summary>Whether the project has implementations of it, which were searched for reads of weights.</summary>
    public bool IsImplementedHere { get; init; }

    /// <summary>The name of the interface member or foreign method that is trusted.</summary>
    public string? Callee { get; init; }
}
