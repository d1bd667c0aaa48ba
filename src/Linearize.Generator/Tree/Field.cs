namespace Linearize.Generator.Tree;

internal enum Mark
{
    None,
    Weights,
    Solution,
}

internal enum DerivedKind
{
    /// <summary>A constructor's parameter that lives on beside the member that keeps it.</summary>
    Captured,

    /// <summary>A query or a lazy value, which reads the weights when the goal uses it.</summary>
    Deferred,

    /// <summary>Another name for the solution.</summary>
    View,

    /// <summary>One value, from an initializer.</summary>
    Initialized,
    Stored,
}

/// <summary>How an unmarked member is made of a marked one.</summary>
internal sealed record Derived(DerivedKind Kind, string Source);

/// <summary>Storage in an object or a type: a field, an auto-property, or a captured constructor parameter.</summary>
internal sealed class Field(string key, string name, TypeRef type, TypeRef owner)
{
    /// <summary>Tells it from the other parts of an object.</summary>
    public string Key => key;

    public string Name => name;

    public TypeRef Type => type;

    public TypeRef Owner => owner;

    /// <summary>What follows the dot where the goal's type may read it. Null where it may not.</summary>
    public string? Access { get; init; }

    /// <summary>The name of the field that the compiler makes, if it is known.</summary>
    public string? Storage { get; init; }

    /// <summary>For a constant: its value as code.</summary>
    public string? Literal { get; init; }

    /// <summary>For a collection that is read as another type: the format that converts it.</summary>
    public string Adapter { get; init; } = "{0}";

    public bool IsStatic { get; init; }

    /// <summary>Whether the goal's type may assign it by name.</summary>
    public bool IsAssignable { get; init; }

    /// <summary>Whether it may get another value after its object was made.</summary>
    public bool CanChange { get; init; }

    /// <summary>Whether C# treats it as a variable, rather than giving out copies of its value.</summary>
    public bool IsVariable { get; init; }

    /// <summary>Whether some override computes it, which only the caller's own object can do.</summary>
    public bool IsComputed { get; init; }

    public Mark Mark { get; init; }

    /// <summary>The weights that its first value is computed from, if any.</summary>
    public Derived? DerivedFrom { get; init; }

    /// <summary>The members that its value goes on using, as a comparer, a view or an override does.</summary>
    public IReadOnlyList<(TypeRef Owner, string Name)> Watches { get; init; } = [];
}
