namespace Linearize.Generator.Tree;

internal enum Category
{
    Void,
    Integer,
    Fraction,

    /// <summary>A type parameter that is a number, whole or not.</summary>
    GenericNumber,

    /// <summary>A <c>bool</c>, character, string or enum.</summary>
    Scalar,
    Array,

    /// <summary>A tuple, a pair or an anonymous object: nothing but its fields.</summary>
    Tuple,
    Delegate,

    /// <summary>Any other type of .NET itself.</summary>
    Library,

    /// <summary>A type of the user's or of another library, or <c>object</c>.</summary>
    Object,
}

/// <summary>A type, as far as the stages need to know it. Equal types are the same object.</summary>
internal sealed class TypeRef(Category category, string name, string code)
{
    public static TypeRef Void { get; } = new(Category.Void, "Void", "void");

    public static TypeRef Bool { get; } = new(Category.Scalar, "Boolean", "bool") { IsValueType = true };

    public static TypeRef Int { get; } = new(Category.Integer, "Int32", "int") { IsValueType = true };

    public static TypeRef Long { get; } = new(Category.Integer, "Int64", "long") { IsValueType = true };

    public static TypeRef Rational { get; } = new(Category.Fraction, "Rational", Names.Rational) { IsValueType = true };

    public Category Category => category;

    /// <summary>The name without namespace and arguments, such as <c>List</c>.</summary>
    public string ShortName => name;

    /// <summary>For a type of .NET its short name. No type of the user's is mistaken for one by this.</summary>
    public string Name => IsUsers ? "(own)" : name;

    public bool IsUsers { get; init; }

    public string Code { get; } = code;

    /// <summary>The code with a numbered hole for each of <see cref="Arguments"/>. An array has none.</summary>
    public string Template { get; init; } = code;

    public IReadOnlyList<TypeArgument> Arguments { get; init; } = [];

    /// <summary>For a tuple: one field for each of <see cref="Arguments"/>.</summary>
    public IReadOnlyList<Field> Fields { get; set; } = [];

    public TypeRef? Item => ItemSource?.Value;

    /// <summary>Put off, as a type may be a sequence of itself.</summary>
    public Lazy<TypeRef?>? ItemSource { get; init; }

    /// <summary>The codes of its base classes.</summary>
    public IReadOnlyList<string> Bases { get; init; } = [];

    public int Rank { get; init; }

    public bool IsValueType { get; init; }

    /// <summary>An array, or a collection of .NET.</summary>
    public bool IsCollection { get; init; }

    /// <summary>Whether it is a collection that the runtime can copy with other items.</summary>
    public bool CanBeRetyped { get; init; }

    /// <summary>Whether it is one that the runtime can copy with the same items.</summary>
    public bool CanBeCopied => CanBeRetyped || IsSpan || (category == Category.Library
        && (name is "ArraySegment" or "Memory" || (IsCollection && !IsGeneric)));

    /// <summary>Whether it is a collection that has methods to change it.</summary>
    public bool IsMutableCollection =>
        IsCollection && !name.Contains("Immutable") && !name.Contains("Frozen") && !name.Contains("ReadOnly");

    public bool IsMap { get; init; }

    public bool IsSpan { get; init; }

    /// <summary>Whether the goal's own type may name it.</summary>
    public bool IsAccessible { get; init; } = true;

    /// <summary>Whether it has, or is made with, a type parameter or a type argument.</summary>
    public bool IsGeneric { get; init; }

    /// <summary>Whether two different objects may be equal.</summary>
    public bool HasValueEquality { get; init; }

    /// <summary>
    /// Code in the project that reads weights, and that may run unseen: for a delegate or an interface when it is used,
    /// and for an object when it is compared.
    /// </summary>
    public Lazy<string?>? WeightReader { get; init; }

    /// <summary>A constructor's parameter whose <c>[Solution]</c> reaches no member.</summary>
    public Lazy<string?>? LostSolution { get; init; }

    /// <summary>For a delegate: whether some lambda of the project that it may be names a field.</summary>
    public Func<Field, bool>? MayRead { get; init; }

    /// <summary>For a type that the goal's own may not name: the part of it that is to blame.</summary>
    public TypeRef HiddenPart => Arguments.FirstOrDefault(part => !part.Type.IsAccessible)?.Type.HiddenPart ?? this;

    public bool IsNumber => category is Category.Integer or Category.Fraction or Category.GenericNumber;

    /// <summary>Whether a value is complete in itself, so that copying it shares nothing.</summary>
    public bool IsScalar => IsNumber || category is Category.Scalar or Category.Void;

    public bool IsSigned => this == Int || this == Long;

    public bool IsNullable => category == Category.Library && name == "Nullable";

    /// <summary>Whether the two are one type, or one derives from the other.</summary>
    public bool IsRelatedTo(TypeRef other) => this == other || Bases.Contains(other.Code) || other.Bases.Contains(Code);

    public override string ToString() => Code;
}

/// <summary>A type argument, with the roles that lead from a value of the whole type to its values.</summary>
internal sealed record TypeArgument(TypeRef Type, IReadOnlyList<string> Path);

/// <summary>
/// The names of the parts of .NET's types. A list's item is the same part as that of a query over it.
/// </summary>
internal static class Role
{
    public const string Item = "Item";
    public const string Key = "TKey";
    public const string Value = "TValue";
    public const string Content = "T";
    public const string Result = "Result";

    public static string Argument(int index) => "Argument" + index.Invariant();

    public static bool IsArgument(string role) => role.StartsWith("Argument", StringComparison.Ordinal);

    public static string Element(int index) => "Item" + (index + 1).Invariant();
}
