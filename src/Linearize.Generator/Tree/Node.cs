namespace Linearize.Generator.Tree;

/// <summary>
/// An expression, or with the type void a statement. Children are evaluated in order, except where a node says
/// otherwise. A node is known by its identity, which is how the stages attach what they find.
/// </summary>
internal abstract class Node(TypeRef type, Site site, params Node[] children)
{
    private Node[] _children = children;

    public TypeRef Type { get; private set; } = type;

    public Site Site => site;

    public IReadOnlyList<Node> Children => _children;

    public Node this[int index] => _children[index];

    /// <summary>The same operation on other operands.</summary>
    public Node With(IEnumerable<Node> children, TypeRef? type = null)
    {
        var copy = (Node)MemberwiseClone();
        (copy._children, copy.Type) = ([.. children], type ?? Type);
        return copy;
    }

    /// <summary>This node and all below it, operands first. The bodies of functions are not entered.</summary>
    public List<Node> All()
    {
        var (found, pending) = (new List<Node>(), new Stack<Node>());
        for (pending.Push(this); pending.Count > 0;)
        {
            found.Add(pending.Pop());
            foreach (var child in found[found.Count - 1]._children)
            {
                pending.Push(child);
            }
        }

        found.Reverse();
        return found;
    }
}

/// <summary>A constant. Without a value it is the default of its type.</summary>
internal sealed class Constant(TypeRef type, Site site, object? value = null, string? code = null) : Node(type, site)
{
    public object? Value => value;

    public string? Code => code;

    /// <summary>
    /// Whether it stands where the user wrote a variable, so that the compiler must not compute with it.
    /// </summary>
    public bool IsGiven { get; init; }

    public bool IsZero => Type.IsNumber && (value is null || (value is IConvertible real && real.ToDouble(null) == 0));

    /// <summary>1 or −1 for an infinity, else 0.</summary>
    public int Infinity => value switch
    {
        double.PositiveInfinity or float.PositiveInfinity => 1,
        double.NegativeInfinity or float.NegativeInfinity => -1,
        _ => 0,
    };

    /// <summary>
    /// Whether it is the largest or smallest number of its type, from which a minimum or maximum starts.
    /// </summary>
    public bool IsLimit { get; init; }

    /// <summary>Whether it is the limit of a narrower type than its own.</summary>
    public bool IsWidened { get; init; }

    public long? Whole => IsZero ? 0
        : Type.IsNumber && value is IConvertible number && number.ToDouble(null) is var real && Math.Abs(real) < 1e15
            && real == Math.Floor(real) && (value is not decimal exact || exact == decimal.Floor(exact))
            ? (long)real
            : null;

    /// <summary>The larger of its numerator and its denominator, where it is a short decimal.</summary>
    public long? Height => Whole is { } whole ? Math.Max(Math.Abs(whole), 1)
        : Type.IsNumber && value is IConvertible number && number.ToDouble(null) is var real && Math.Abs(real) < 1e6
            && Math.Round(real, 6) == real && (long)Math.Round(Math.Abs(real) * 1e6) is var millionths
            ? Math.Max(millionths, 1_000_000) / (long)System.Numerics.BigInteger.GreatestCommonDivisor(
                millionths, 1_000_000)
            : null;

    public static Constant Of(int value, Site site) => new(TypeRef.Int, site, value, value.Invariant());

    public static Constant Of(bool value, Site site) => new(TypeRef.Bool, site, value, value ? "true" : "false");
}

internal sealed class Read(Variable variable, Site site) : Node(variable.Type, site)
{
    public Variable Variable => variable;
}

internal sealed class Member(Node owner, Field storage, Site site) : Node(storage.Type, site, owner)
{
    public Node Owner => this[0];

    public Field Field => storage;
}

/// <summary>Gives a variable or a member a value.</summary>
internal sealed class Assign(Node target, Node value, Site site) : Node(TypeRef.Void, site, target, value)
{
    public Node Target => this[0];

    public Node Value => this[1];

    /// <summary>Whether it is a declaration, or part of making the object that it writes to.</summary>
    public bool IsInitial { get; init; }
}

/// <summary>Evaluates one branch. <c>&amp;&amp;</c>, <c>??</c>, switches and patterns all become this.</summary>
internal sealed class If(Node condition, Node then, Node otherwise, TypeRef type, Site site)
    : Node(type, site, condition, then, otherwise)
{
    public Node Condition => this[0];

    public Node Then => this[1];

    public Node Otherwise => this[2];
}

/// <summary>Statements with their variables. Unless its type is void, the last child is its value.</summary>
internal sealed class Block(TypeRef type, Site site, IEnumerable<Node> children) : Node(type, site, [.. children])
{
    public IReadOnlyList<Variable> Locals { get; init; } = [];

    public Label? End { get; init; }

    public static Block Empty(Site site) => new(TypeRef.Void, site, []);
}

/// <summary>
/// Runs its body and its step while the head is true, or with an item once for each item of the head.
/// </summary>
internal sealed class Loop(Node head, Node body, Node step, Site site) : Node(TypeRef.Void, site, head, body, step)
{
    public Node Head => this[0];

    public Node Body => this[1];

    public Node Step => this[2];

    public Variable? Item { get; init; }

    public Label Break { get; init; } = new();

    public Label Continue { get; init; } = new();
}

internal enum JumpKind
{
    Leave,
    Return,
    Yield,
    Throw,
}

/// <summary>A jump. As an expression, which only a throw is, it has the type of the value that never comes.</summary>
internal sealed class Jump(JumpKind kind, TypeRef type, Site site, params Node[] value) : Node(type, site, value)
{
    public JumpKind Kind => kind;

    public Label? Target { get; init; }
}

internal sealed class Lambda(Function function, TypeRef type, Site site) : Node(type, site)
{
    public Function Function => function;
}

/// <summary>An object of the user's whose fields are still zero. Only a constructor holds this.</summary>
internal sealed class New(TypeRef type, Site site) : Node(type, site);
