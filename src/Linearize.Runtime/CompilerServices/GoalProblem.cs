using System.ComponentModel;
using Linearize.Fitting;
using Linearize.Reducing;

namespace Linearize.CompilerServices;

/// <summary>
/// One call of a generated reducer: it gathers the weights into the proof's groups and hands back the new ones.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class GoalProblem(ReduceOptions? options, CancellationToken cancellationToken)
{
    private readonly List<WeightSet> _sets = [];
    private readonly List<GroupReading> _readings = [];
    private TypeLimits? _typeLimits;
    private GivenWeights? _threshold;
    private Lazy<Rational>? _reach;

    /// <summary>The new threshold, once reduced, if one was given.</summary>
    public BigInteger? Threshold { get; private set; }

    /// <summary>Once reduced: how far the new value of a true optimum can lie from the best new value.</summary>
    public BigInteger Slack { get; private set; }

    internal SolverLimits? Limits { get; private set; }

    internal long? MaxTerms { get; private set; }

    internal List<WeightSet> Sets => _sets;

    internal Rational OriginalThreshold => _threshold?.ExactAt(0, Reading) ?? 0;

    private DoubleReading Reading => options?.Doubles ?? DoubleReading.Decimal;

    /// <summary>
    /// Reads the next set of weights. <paramref name="walk"/> visits each, and builds the shape of the result.
    /// </summary>
    public WeightSet<T, TShape> Add<T, TShape>(string name, string parameter, Func<WeightWalk<T>, TShape> walk)
        where T : INumberBase<T>
    {
        var set = new WeightSet<T, TShape>(name, walk, new WeightWalk<T>(parameter, cancellationToken));
        _sets.Add(set);
        return set;
    }

    /// <summary>Reads a set that is one weight.</summary>
    public WeightSet<T, BigInteger> AddNumber<T>(string name, string parameter, T weight)
        where T : INumberBase<T> => Add(name, parameter, (WeightWalk<T> walk) => walk.Number(weight));

    /// <summary>Reads a set that is one list of weights.</summary>
    public WeightSet<T, BigInteger[]> AddNumbers<T>(string name, string parameter, IEnumerable<T>? weights)
        where T : INumberBase<T> => Add(name, parameter, (WeightWalk<T> walk) => walk.Numbers(weights));

    /// <summary>Reads a <c>MaxValue</c> or <c>MinValue</c> that the goal uses for "none", as one more weight.</summary>
    public WeightSet<T, BigInteger> AddLimit<T>(string name, T limit, bool isWidened = false)
        where T : INumberBase<T>
    {
        (_typeLimits ??= new(_sets)).Add(double.CreateSaturating(limit), isWidened);
        return AddNumber(name, name, limit);
    }

    /// <summary>Reads the threshold, if there is one.</summary>
    public GoalProblem WithThreshold<T>(T? threshold)
        where T : struct, INumberBase<T> =>
        threshold is { } given ? WithThreshold(given) : this;

    /// <summary>Reads the threshold.</summary>
    public GoalProblem WithThreshold<T>(T threshold)
        where T : INumberBase<T>
    {
        _threshold = T.IsFinite(threshold)
            ? new GivenWeights<T>([threshold])
            : throw new ArgumentException(
                FormattableString.Invariant($"threshold is {threshold}. Give a finite number, or leave it out."),
                nameof(threshold));
        return this;
    }

    /// <summary>Asks for weights that fit a number of bits.</summary>
    public GoalProblem Within(int bits) => Within(SolverLimits.Throughout(bits));

    /// <summary>Asks for weights that fit a solver's limits.</summary>
    public GoalProblem Within(SolverLimits limits)
    {
        ArgumentNullException.ThrowIfNull(limits);
        Limits = limits;
        return this;
    }

    /// <summary>Takes the caller's bound on the weights that one value adds up.</summary>
    public GoalProblem WithMaxTerms(long? maxTerms)
    {
        MaxTerms = maxTerms;
        return this;
    }

    /// <summary>Reduces exactly where <paramref name="bits"/> is null, and fits that many bits otherwise.</summary>
    public ReductionReport Solve(Proof proof, int? bits)
    {
        if (bits is { } limit)
        {
            return SolveWithin(proof, SolverLimits.Throughout(limit));
        }

        var demands = proof.Groups().ToList();
        var (weights, report) =
            GroupReducer.ReduceEach([.. demands.Select(demand => ToGroup(proof, demand))], options, cancellationToken);
        return Accept(proof, demands, weights, report);
    }

    /// <summary>Reduces exactly where that fits the <paramref name="limits"/>, and rounds otherwise.</summary>
    public ReductionReport SolveWithin(Proof proof, SolverLimits limits)
    {
        ArgumentNullException.ThrowIfNull(limits);
        var demands = proof.Groups().ToList();
        (var weights, var report, Slack) = Fitter.Fit([.. demands.Select(ToFit)], limits, options, cancellationToken);
        return Accept(proof, demands, weights, report);

        FitGroup ToFit(GroupDemand demand) => new GoalFit(proof, demand, _sets.Count).Describe(
            ToGroup(proof, demand), Array.ConvertAll(demand.Sets, set => _sets[set].Count),
            options?.RoundSafely ?? false);
    }

    /// <summary>
    /// Once reduced: a bound on the magnitude of each new weight, the value, and all that is compared.
    /// </summary>
    internal Rational Reach() => _reach!.Value;

    private ReductionReport Accept(
        Proof proof, List<GroupDemand> demands, ReducedGroup[] weights, ReductionReport report)
    {
        // A plain count does not change with the weights, so neither does its threshold.
        Threshold = proof.HasValue ? null : _threshold?.ExactAt(0, Reading).Numerator;
        foreach (var (demand, reduced) in demands.Zip(weights))
        {
            int start = 0;
            foreach (int set in demand.Sets)
            {
                _sets[set].Accept(reduced, start);
                start += _sets[set].Count;
            }

            _typeLimits?.RequirePastReduced(demand);
            Threshold = HasThreshold(demand) ? reduced[start] : Threshold;
        }

        _reach = new(() => demands.Zip(weights, (demand, reduced) => new GoalFit(proof, demand, _sets.Count)
            .Reach(reduced, Array.ConvertAll(demand.Sets, set => _sets[set].Count))).Max());
        return report.With(_readings.Zip(report.Groups, (reading, group) => reading.Annotate(group)));
    }

    private bool HasThreshold(GroupDemand demand) => demand.HoldsValue && _threshold is not null;

    private WeightGroup ToGroup(Proof proof, GroupDemand demand)
    {
        _typeLimits?.RequirePastOriginals(demand);
        var weights = Read(demand);
        var runs = demand.Caps?.Zip(demand.Sets, (cap, set) => (_sets[set].Count, cap));
        var caps = runs is null ? null : new CapList(runs.Append((HasThreshold(demand) ? 1 : 0, 1)));
        var group = new WeightGroup(
            string.Join(", ", demand.Sets.Select(set => _sets[set].Name)), weights, demand.Norm, caps);
        return caps is null
            ? group
            : new GroupComparisons(proof, demand, _sets, HasThreshold(demand), cancellationToken).Narrow(group);
    }

    private WeightList Read(GroupDemand demand)
    {
        var sets = demand.Sets.Select(set => _sets[set].Given);
        var reading =
            new GroupReading([.. HasThreshold(demand) ? sets.Append(_threshold!) : sets], Reading, cancellationToken);
        _readings.Add(reading);
        for (int k = 0; k < demand.Sets.Length; k++)
        {
            _sets[demand.Sets[k]].Reading = (reading, k);
        }

        return reading.Weights();
    }
}
