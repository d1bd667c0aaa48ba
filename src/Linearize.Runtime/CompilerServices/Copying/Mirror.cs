using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Linearize.CompilerServices;

/// <summary>An object of the caller's, or one that a goal makes, with terms in place of its weights.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Mirror
{
    /// <summary>The caller's object that it was read from, if any.</summary>
    public object? Source { get; set; }

    /// <summary>The object in its place in the solution that is being evaluated, where that may be another.</summary>
    public object? Current { get; set; }

    /// <summary>For an object that the goal makes: its class.</summary>
    public Type? Made { get; set; }

    /// <summary>The caller's object, for code that is not copied.</summary>
    public static object? Behind(Mirror? mirror) => mirror?.Current ?? mirror?.Source;

    /// <summary>Whether two mirrors stand for one object.</summary>
    public static bool AreSame(Mirror? first, Mirror? second) => (first?.Source ?? first) == (second?.Source ?? second);

    /// <summary>Whether a mirror stands for an object of a type.</summary>
    public static bool Is<T>(Mirror? mirror) => Behind(mirror) is T || mirror?.Made?.IsAssignableTo(typeof(T)) == true;

    /// <inheritdoc/>
    public override bool Equals(object? obj) =>
        obj is Mirror other && (Source is null ? ReferenceEquals(this, other) : AreEqual(Source, other.Source));

    /// <inheritdoc/>
    public override int GetHashCode() => Source?.GetHashCode() ?? RuntimeHelpers.GetHashCode(this);

    /// <summary>Compares two of the caller's objects as a collection of their class does.</summary>
    protected virtual bool AreEqual(object first, object? second) => Equals(first, second);
}
