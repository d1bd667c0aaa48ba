using Linearize.Lattices;
using Linearize.Reducing;

namespace Linearize.Methods;

/// <summary>
/// One step of Frank and Tardos, where a small q exists: q·w = reference·head + tail, and no comparison can gather a whole
/// reference from the tail. The head then decides a comparison unless it cancels, and the tail decides the rest.
/// </summary>
internal sealed class Peel : IMethod
{
    private const int SampleSize = 40, Rounds = 5, MisfitsPerRound = 4;

    /// <summary>On this many weights, a second opinion on what few generators has already halved costs more than it gives.</summary>
    private const int Many = 5000;

    public string Name => "peel";

    public double Cost(Problem problem) => 4.0 * problem.Count;

    public bool CanWin(Search search) =>
        !search.Found<Tiers>() && (search.Problem.Count < Many || 2 * search.BestBits > search.Problem.Bits);

    public Shortened? Reduce(Search search, Budget budget)
    {
        var problem = search.Problem;
        var sample = new Sample(problem, SampleSize);
        for (int round = 0; round < Rounds; round++)
        {
            if (UnitFinder.Coarsest(sample.Weights, sample.Comparisons, budget) is not { } unit)
            {
                break;
            }

            var (head, tail) = unit.Divide(problem.Weights, budget.Slice(0, 0.2));
            if (problem.Comparisons.Reach(tail) < unit.Reference)
            {
                return Assemble(search, IntegerRows.Primitive(head, budget), tail, budget.Slice(0.2, 1));
            }

            // The weights that the unit suits least show what the sample missed.
            var misfits = Enumerable.Range(0, problem.Count).OrderByDescending(i => BigInteger.Abs(tail[i]) * problem.Comparisons.Cap(i));
            if (!sample.AddExceptions(misfits.Take(MisfitsPerRound)))
            {
                break;
            }
        }

        return null;
    }

    private static Shortened Assemble(Search search, BigInteger[] head, BigInteger[] tail, Budget budget)
    {
        var comparisons = search.Problem.Comparisons;
        var shortHead = search.Shorten(head, comparisons, budget.Slice(0, 0.3));
        var shortTail = search.Shorten(tail, comparisons, budget.Slice(0.3, 0.9));

        // The tail is zero at the reference, which keeps deeper levels in view but spreads the reference's own noise over all
        // weights. Where the tail is nothing but noise, tidying it at once is better than shortening it.
        var assembling = search.Assembling(budget);
        var layers = new Layers(shortHead.Weights, comparisons, assembling);
        var deep = layers.Over(shortTail.Weights);
        if (shortTail.Methods.Length > 0 || shortHead.Methods.Length > 0)
        {
            var plain = layers.Over(new Layers(head, comparisons, assembling).Tidy(tail));
            if (IntegerRows.Largest(plain) <= IntegerRows.Largest(deep))
            {
                return new Shortened(plain, shortHead.Methods);
            }
        }

        return new Shortened(deep, [.. shortHead.Methods, .. shortTail.Methods]);
    }
}
