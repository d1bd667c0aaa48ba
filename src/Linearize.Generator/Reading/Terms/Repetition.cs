namespace Linearize.Generator.Reading.Terms;

/// <summary>What follows where each pass of an enumeration reads different weights.</summary>
internal static class Repetition
{
    /// <summary>The sets of which no weight occurs in two terms of a sum, and what the instance must satisfy for that.</summary>
    public static (IEnumerable<int> Sets, string? Condition) OnceEach(Term sum)
    {
        var leaves = sum.Operands[0].Leaves().ToList();
        if (leaves.Any(leaf => leaf is Carried))
        {
            return ([], null);
        }

        var (sets, conditions) = (new List<int>(), new List<string>());
        foreach (var set in leaves.GroupBy(leaf => leaf.Set).OrderBy(set => set.Key))
        {
            var shared = set.First().Addresses.FirstOrDefault(address => address.Source.Over == sum.Over
                && set.All(leaf => leaf.Addresses.Any(other => other.Source == address.Source && other.Axis == address.Axis)));
            var condition = shared?.Source.Condition?.Invoke();
            if (shared is not null && (shared.Source.Condition is null || condition is not null))
            {
                sets.Add(set.Key);
                conditions.AddRange(condition is null ? [] : [condition]);
            }
        }

        return (sets, conditions.Count == 0 ? null : string.Join(" && ", conditions.Distinct()));
    }

    /// <summary>
    /// Bounds the passes that add anything, where their number is unknown: if every weight is read at one index that
    /// never repeats, there are no more of them than valid indices.
    /// </summary>
    public static Bound? PassesThatCount(Term term, Enumeration over)
    {
        var addresses = term.Leaves()
            .Select(leaf => leaf.Addresses.FirstOrDefault(address => address.Source.Over == over && address.Source.Condition is null))
            .ToList();
        return addresses.Count == 0 ? new Bound.Number(0)
            : addresses.Any(address => address is null || address.Source != addresses[0]!.Source) ? null
            : addresses.Select(address => address!.Extent()).Distinct().Aggregate((a, b) => Bound.Combine(BoundOperator.Max, a, b));
    }
}
