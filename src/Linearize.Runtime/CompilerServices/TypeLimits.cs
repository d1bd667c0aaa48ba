namespace Linearize.CompilerServices;

/// <summary>
/// The <c>MaxValue</c>s that a goal uses for "none". The caller's method keeps them, so they must lie past all that
/// they are compared with, under the old weights and under the new.
/// </summary>
internal sealed class TypeLimits(List<WeightSet> sets)
{
    private readonly Dictionary<int, (double Value, bool IsWidened)> _limits = [];

    /// <summary>Notes that the next set is a limit.</summary>
    public void Add(double value, bool isWidened) => _limits[sets.Count] = (value, isWidened);

    public void RequirePastOriginals(GroupDemand demand) => Require(
        demand, set => set.Roughly(), onlyWidened: false,
        (weights, limit) => $"The weights in {weights} can reach {limit}, which the goal uses for \"none\". They would "
            + "shrink while the constant stays. Give the constant a name, and mark it [Weights].");

    public void RequirePastReduced(GroupDemand demand) => Require(
        demand, set => Enumerable.Range(0, set.Count).Select(at => (double)set.ReducedAt(at)), onlyWidened: true,
        (weights, limit) => $"The new weights in {weights} can reach {limit}, which the goal uses for \"none\". "
            + "Use the MaxValue of the weights' own type.");

    private void Require(
        GroupDemand demand, Func<WeightSet, IEnumerable<double>> weights, bool onlyWidened,
        Func<string, string, string> message)
    {
        foreach (int at in demand.Sets.Where(_limits.ContainsKey).Where(at => !onlyWidened || _limits[at].IsWidened))
        {
            // In its own type, a sum or a difference cannot pass it without overflow.
            var (limit, isWidened) = _limits[at];
            bool Reaches(double weight) =>
                (isWidened ? Math.Abs(weight / limit) * (double)demand.Norm : weight / limit) >= 1;
            if (demand.Sets.Except(_limits.Keys).Select(set => sets[set])
                .FirstOrDefault(set => weights(set).Any(Reaches)) is { } found)
            {
                throw new ArgumentException(message(found.Name, sets[at].Name));
            }
        }
    }
}
