using Linearize.Lattices;
using Linearize.Methods;
using Linearize.Numbers;

namespace Linearize.Reducing;

/// <summary>
/// The strategy of <see cref="ReductionMethod.Auto"/>: tries each method that can win on one problem, and keeps the shortest
/// result. A method hands its leftovers to <see cref="Shorten"/>, which searches again. Short of a time limit, nothing depends
/// on the clock.
/// </summary>
internal sealed class Search
{
    private const int MaxDepth = 64;

    /// <summary>Bounds the weights in all leftovers together, and so the time and memory, whatever the structure.</summary>
    private const int LeftoversPerWeight = 8, LeftoversAnyway = 200_000, LeastChargePerLeftover = 200;

    private readonly IReadOnlyList<IMethod> _methods;
    private readonly Search _root;
    private readonly HashSet<Type> _succeeded = [];
    private BigInteger _bestLargest;
    private long _allowance;

    private Search(Problem problem, IReadOnlyList<IMethod> methods, Search? parent)
    {
        _methods = methods;
        (Problem, Depth, _root) = (problem, parent?.Depth + 1 ?? 0, parent?._root ?? this);
        (Best, _bestLargest) = (new Shortened(problem.Weights, []), problem.Largest);
        _allowance = LeftoversAnyway + ((long)LeftoversPerWeight * problem.Count);
    }

    /// <summary>Cheapest first.</summary>
    public static IReadOnlyList<IMethod> AllMethods { get; } = [new Tiers(), new FewGenerators(), new Peel(), new Digits(), new SieveMethod()];

    public Problem Problem { get; }

    /// <summary>Zero for the user's own weights.</summary>
    public int Depth { get; }

    public Shortened Best { get; private set; }

    public int BestBits => Integers.Bits(_bestLargest);

    public bool TimedOut { get; private set; }

    public static Search Run(Problem problem, IReadOnlyList<IMethod> methods, Budget budget)
    {
        var search = new Search(problem, methods, parent: null);
        search.TryMethods(budget);
        return search;
    }

    /// <summary>Tries one method alone, unless it has already had its turn and found its structure.</summary>
    public void TryLate(IMethod method, Budget budget)
    {
        if (!_succeeded.Contains(method.GetType()))
        {
            Consider(method, method.Reduce(new Search(Problem, [method], parent: null), budget));
        }
    }

    /// <summary>Whether that method found its structure in this problem, shorter or not.</summary>
    public bool Found<TMethod>()
        where TMethod : IMethod => _succeeded.Contains(typeof(TMethod));

    /// <summary>Any integer vector, no longer than before and with the same sign under each of the comparisons.</summary>
    public Shortened Shorten(BigInteger[] vector, Comparisons comparisons, Budget budget)
    {
        var preparing = Assembling(budget).Slice(0, 0.2);
        var magnitudes = new Magnitudes<BigInteger>(vector, preparing);
        var leftover = new Problem(IntegerRows.Primitive(magnitudes.Values, preparing), magnitudes.Merge(comparisons));
        var search = new Search(leftover, _methods, this);
        if (!leftover.IsShortest && Depth < MaxDepth && _root._allowance > 0)
        {
            _root._allowance -= Math.Max(leftover.Count, LeastChargePerLeftover);
            search.TryMethods(budget.Slice(0.2, 1));
        }

        return search.Best with { Weights = magnitudes.Expand(search.Best.Weights) };
    }

    /// <summary>The budget for putting a result together: where that is quick, the time limit must not throw the result away.</summary>
    public Budget Assembling(Budget budget) => (long)Problem.Count * Problem.Bits <= 1 << 18 ? budget.WithoutTimeLimit() : budget;

    private void TryMethods(Budget budget)
    {
        if (Problem.IsShortest || Problem.IsForced)
        {
            return;
        }

        double total = _methods.Sum(method => method.Cost(Problem)), done = 0;
        try
        {
            foreach (var method in _methods)
            {
                var share = budget.Slice(done / total, (done += method.Cost(Problem)) / total, method.Name);
                if (_bestLargest > Problem.Count && method.CanWin(this))
                {
                    budget.Check();
                    Consider(method, method.Reduce(this, share));
                }

                share.Report(1);
            }
        }
        catch (TimeoutException) when (budget.IsOutOfTime)
        {
            _root.TimedOut = true;
        }
    }

    private void Consider(IMethod method, Shortened? result)
    {
        if (result is null)
        {
            return;
        }

        _succeeded.Add(method.GetType());
        var largest = IntegerRows.Largest(result.Weights);
        if (largest < _bestLargest)
        {
            (Best, _bestLargest) = (result with { Methods = [.. result.Methods.Prepend(method.Name).Distinct()] }, largest);
        }
    }
}
