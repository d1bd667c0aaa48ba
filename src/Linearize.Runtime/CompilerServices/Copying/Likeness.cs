using System.Collections;

namespace Linearize.CompilerServices;

/// <summary>Walks a member of the reduced object and of another one in step.</summary>
/// <param name="name">The member's name.</param>
/// <param name="fields">The fields that the goal reads of the objects within.</param>
/// <param name="compared">The types of which a copy will not do, as the goal can tell it from the original.</param>
/// <param name="mayDiffer">Whether it holds a solution, so that only such copies are a fault.</param>
internal sealed class Likeness(string name, string[] fields, string[] compared, bool mayDiffer)
{
    private readonly HashSet<(object, object)> _seen = new(EqualityComparer<(object First, object Second)>.Create(
        (one, other) => one.First == other.First && one.Second == other.Second,
        pair => ReferenceEqualityComparer.Instance.GetHashCode(pair.Second)));

    public void Require(object? reduced, object? given)
    {
        Type? copied = null;
        for (var pending = new Stack<(object?, object?)>([(reduced, given)]); pending.TryPop(out var pair);)
        {
            if (pair.Item1 == pair.Item2)
            {
                continue;
            }

            if (pair is ({ } first, { } second) && PartsInStep(first, second) is { } parts)
            {
                copied ??= IsCompared(first) ? first.GetType() : null;
                parts.ForEach(pending.Push);
            }
            else if (!mayDiffer)
            {
                throw SameInstance.Differs(name);
            }
        }

        if (copied is not null)
        {
            throw new ArgumentException(
                $"'{name}' holds a copy of a {Anatomy.PlainName(copied)} that was reduced, and the goal compares or "
                + "changes such objects. Share them with the reduced object, or else reduce again.");
        }
    }

    private static IEnumerable<int> Sizes(IEnumerable items) =>
        items is Array table ? Enumerable.Range(0, table.Rank).Select(table.GetLength) : [items.Cast<object>().Count()];

    private bool IsCompared(object value) => compared is not [""] && value is not ValueType
        && Anatomy.Roles(value.GetType()).Any(
            role => compared.Contains(Anatomy.PlainName(role)) && (value is not IEnumerable || role != typeof(object)));

    /// <summary>Null where the two differ in themselves.</summary>
    private List<(object?, object?)>? PartsInStep(object first, object second)
    {
        var type = first.GetType();
        if (Anatomy.IsPlainData(type) && (Anatomy.IsFramework(type) || type.IsEnum || Anatomy.Fields(type) is []))
        {
            return first.Equals(second) ? [] : null;
        }

        if (!type.IsValueType && !_seen.Add((first, second)))
        {
            return [];
        }

        if ((first, second) is (IEnumerable items, IEnumerable others))
        {
            return Sizes(items).SequenceEqual(Sizes(others))
                ? [.. items.Cast<object?>().Zip(others.Cast<object?>())]
                : null;
        }

        // A struct that the goal does not look into is used whole.
        var read = Array.FindAll(
            Anatomy.Fields(type),
            field => fields.Contains($"{Anatomy.PlainName(field.DeclaringType!)}.{field.Name}"));
        read = type.IsValueType && (read.Length == 0 || Anatomy.IsFramework(type)) ? Anatomy.Fields(type) : read;
        return type != second.GetType()
            ? null
            : [.. read.Select(field => (field.GetValue(first), field.GetValue(second)))];
    }
}
