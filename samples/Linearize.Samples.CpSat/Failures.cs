using Linearize.Samples.Cliques;
using Linearize.Samples.Facility;
using Linearize.Samples.Knapsack;

namespace Linearize.Samples.CpSat;

/// <summary>One model, solved once with the weights made into integers the usual way and once through <c>Fit</c>.</summary>
internal sealed record Failure(string Problem, string UsualWay, Attempt Usual, Solved Cured);

internal static class Failures
{
    public static Failure Overflow(Models models)
    {
        var (graph, weights) = VertexSetCommand.BuiltIn;
        var verdict = models.Clique(graph, Scaled(weights, 1));
        return new(
            "Heaviest clique, with three priorities packed into each weight",
            "Each weight fits a long: pass it as it is",
            new(verdict, chosen => VertexSetGoal.Total(weights, chosen)),
            Recipes.Clique(VertexSetCommand.BuiltIn, models));
    }

    public static Failure Rounding(Models models)
    {
        var (values, sizes, capacity) = KnapsackCommand.BuiltIn;
        var verdict = models.Knapsack(Scaled(values, 1000), Scaled(sizes, 1000), Scaled([capacity], 1000)[0]);
        return new(
            "Most valuable knapsack, with twelve decimals",
            "Multiply by 1000 and round",
            new(verdict, packed => KnapsackGoals.Value(values, packed)),
            Recipes.Knapsack(KnapsackCommand.BuiltIn, models));
    }

    public static Failure Sentinel(Models models)
    {
        var (opening, service) = FacilityCommand.BuiltIn;
        var factor = Exact.Number("1e-14");
        var verdict = models.Facility(Scaled(opening, factor), Array.ConvertAll(service, costs => Scaled(costs, factor)));
        return new(
            "Cheapest facilities, with 1e32 for forbidden routes",
            "Scale down until the sentinels fit, which makes every real cost zero",
            new(verdict, open => FacilityGoals.Cost(opening, service, open)),
            Recipes.Facility(FacilityCommand.BuiltIn, models));
    }

    private static long[] Scaled(Rational[] weights, Rational factor) => Array.ConvertAll(weights, weight => (long)Exact.Round(weight * factor));
}
