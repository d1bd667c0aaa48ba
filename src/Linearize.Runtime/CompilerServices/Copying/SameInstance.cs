using System.Collections;
using System.ComponentModel;

namespace Linearize.CompilerServices;

/// <summary>Checks that an object which holds a solution belongs to the instance that was reduced.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class SameInstance
{
    /// <summary>Throws where an unmarked member, or a weight, is not what it was.</summary>
    /// <param name="reduced">What it was.</param>
    /// <param name="given">What it is.</param>
    /// <param name="name">Its name.</param>
    /// <param name="fields">The fields that the goal reads of the objects within, with spaces between them.</param>
    /// <param name="compared">The names of the types that the goal compares by reference, likewise.</param>
    /// <param name="holdsSolution">Whether the member may differ, as its own members are checked one by one.</param>
    public static void Require<T>(
        T reduced, T given, string name, string fields = "", string compared = "", bool holdsSolution = false)
    {
        bool isSame = typeof(T).IsValueType
            ? EqualityComparer<T>.Default.Equals(reduced, given)
            : ReferenceEquals(reduced, given);
        if (!isSame)
        {
            new Likeness(name, fields.Split(' '), compared.Split(' '), holdsSolution).Require(reduced, given);
        }
    }

    /// <summary>The mirror of a given object, unless it stands for another one already.</summary>
    public static TMirror? Paired<TMirror>(object? given, TMirror? mirror)
        where TMirror : Mirror =>
            mirror?.Current is not { } other || other == given ? mirror : throw new ArgumentException(
                $"Reduce was given one {other.GetType().Name} in two places where the solution has two. Give it two.");

    /// <summary>The given items, to be taken one for each of those that were reduced.</summary>
    public static Queue<T> InStep<T>(IEnumerable? reduced, IEnumerable? given, string name)
    {
        var items = new Queue<T>(given?.Cast<T>() ?? []);
        return items.Count == (reduced?.Cast<object>().Count() ?? 0) ? items : throw Differs(name);
    }

    internal static ArgumentException Differs(string name) => new(
        $"'{name}' is not what it was when the weights were reduced, and it counts as part of the instance. "
        + "Mark it [Solution] if a solver changes it, or else reduce again.");
}
