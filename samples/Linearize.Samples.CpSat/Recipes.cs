using Google.OrTools.Sat;
using Linearize.Samples.Cliques;
using Linearize.Samples.Facility;
using Linearize.Samples.Graphs;
using Linearize.Samples.Knapsack;

namespace Linearize.Samples.CpSat;

/// <summary>CP-SAT's status, and the value of its solution in the original units if it found one.</summary>
internal sealed record Attempt(CpSolverStatus Status, Rational? Value)
{
    // CP-SAT's own objective value is a rounded double in the reduced units, so the goal is called instead.
    public Attempt(Verdict verdict, Func<bool[], Rational> goal)
        : this(verdict.Status, verdict.Chosen is { } chosen ? goal(chosen) : null)
    {
    }
}

/// <summary>An attempt on fitted weights, with the report of the objective.</summary>
internal sealed record Solved(Attempt Attempt, ReductionReport Report);

/// <summary>Fit the weights, convert them, solve, and value the solution with the original weights.</summary>
internal static class Recipes
{
    /// <summary>CP-SAT refuses a sum whose terms could reach 2^62.</summary>
    public const int Bits = 62;

    public static Solved Knapsack(KnapsackInstance instance, Models models)
    {
        var worth = KnapsackGoals.ValueReducer.Fit(instance.Values, Bits);
        var fit = KnapsackGoals.FitsReducer.Fit(instance.Sizes, instance.Capacity, Bits);
        var verdict = models.Knapsack(worth.Value.ToInt64(), fit.Size.ToInt64(), fit.Capacity.ToInt64());
        return new(new(verdict, packed => KnapsackGoals.Value(instance.Values, packed)), worth.Report);
    }

    public static Solved Clique(VertexWeightedGraph instance, Models models)
    {
        var fitted = VertexSetGoal.TotalReducer.Fit(instance.Weights, Bits);
        var verdict = models.Clique(instance.Graph, fitted.Weight.ToInt64());
        return new(new(verdict, chosen => VertexSetGoal.Total(instance.Weights, chosen)), fitted.Report);
    }

    public static Solved Facility(FacilityInstance instance, Models models)
    {
        var fitted = FacilityGoals.CostReducer.Fit(instance.Opening, instance.Service, Bits);
        var verdict = models.Facility(fitted.Opening.ToInt64(), fitted.Service.ToInt64());
        return new(new(verdict, open => FacilityGoals.Cost(instance.Opening, instance.Service, open)), fitted.Report);
    }
}
