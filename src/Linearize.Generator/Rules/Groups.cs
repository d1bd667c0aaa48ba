namespace Linearize.Generator.Rules;

/// <summary>Sets of weights that are never added to or compared with each other can be reduced apart.</summary>
internal static class Groups
{
    public static List<List<int>> Of(GoalModel goal)
    {
        var groupOf = Enumerable.Range(0, goal.Sets.Count).ToArray();

        // Once a step's operands are joined, any one of its sets stands for them all.
        var someSet = new List<int?>();
        foreach (var step in goal.Steps)
        {
            var sets = step.Kind == StepKind.Weight ? [step.Set] : step.ValueOperands.Select(index => someSet[index]).OfType<int>().ToList();
            var joined = sets.Select(set => groupOf[set]).ToList();
            groupOf = [.. groupOf.Select(group => joined.Contains(group) ? joined[0] : group)];
            someSet.Add(sets.Count > 0 ? sets[0] : null);
        }

        return [.. Enumerable.Range(0, groupOf.Length).GroupBy(set => groupOf[set]).Select(group => group.ToList())];
    }
}
