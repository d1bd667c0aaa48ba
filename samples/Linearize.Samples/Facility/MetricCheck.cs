namespace Linearize.Samples.Facility;

internal static class MetricCheck
{
    /// <summary>Whether no client reaches a site more cheaply by way of another site and another client.</summary>
    public static bool Holds<T>(T[][] service)
        where T : INumber<T>
    {
        var sites = Enumerable.Range(0, service[0].Length);
        return sites.All(a => sites.Take(a).All(b =>
            service.Max(costs => T.Abs(costs[a] - costs[b]))! <= service.Min(costs => costs[a] + costs[b])!));
    }
}
