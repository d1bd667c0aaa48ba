using static Linearize.Goal;

namespace Linearize.Samples.Facility;

/// <summary>Uncapacitated Facility Location (Section 5.1): pay for the open sites, and serve each client from the cheapest.</summary>
internal static partial class FacilityGoals
{
    [Linearizable]
    public static Rational Cost([Weights] Rational[] opening, [Weights] Rational[][] service, [Solution] bool[] open) =>
        Sum(Enumerable.Range(0, opening.Length).Where(site => open[site]), site => opening[site])
        + Sum(service, costs => Min(Enumerable.Range(0, opening.Length).Where(site => open[site]), site => costs[site]));

    /// <summary>The same, and service costs that are metric stay so (Observation 5.2).</summary>
    [Linearizable]
    public static Rational MetricCost([Weights] Rational[] opening, [Weights(Metric = true)] Rational[][] service, [Solution] bool[] open) =>
        Cost(opening, service, open);
}
