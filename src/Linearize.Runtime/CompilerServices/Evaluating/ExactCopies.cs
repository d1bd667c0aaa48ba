namespace Linearize.CompilerServices;

/// <summary>Makes the exact copies of one result as they are needed, each on the quickest terms that will do.</summary>
internal sealed class ExactCopies
{
    private readonly GoalResult _result;
    private readonly GoalProblem _problem;
    private readonly Proof? _proof;
    private readonly Needs _needs;
    private readonly bool _isMade;
    private object? _quick, _general, _original;

    public ExactCopies(GoalResult result, GoalProblem problem, Proof? proof, Needs needs)
    {
        (_result, _problem, _proof, _needs) = (result, problem, proof, needs);
        _quick = proof is not null && needs.HasFlag(Needs.CallersObjects) ? MakeQuick() : null;
        _isMade = proof is not null;
    }

    // Two threads may each make one, which does no harm.
    public object Quick => _quick ??= MakeQuick();

    public object General => _general ??= MakeGeneral(isOriginal: false, MaxTerms is null ? null : Meter(MaxTerms));

    public object Original => _original ??= MakeGeneral(isOriginal: true, null);

    public long? MaxTerms => _problem.MaxTerms;

    /// <summary>The type of the terms that <c>Evaluate</c> starts with.</summary>
    internal Type TermType => Quick.GetType().GetGenericArguments()[^1];

    public bool IsGeneral(object copy) => copy == _general;

    /// <summary>Called once the quick copy has given up on a solution that has a value.</summary>
    public void StayGeneral() => _quick = General;

    public (object Copy, TermMeter Meter) Counting()
    {
        var meter = Meter(limit: null);
        return (MakeGeneral(isOriginal: true, meter), meter);
    }

    /// <summary>A copy for one run, whose meter shows even a count that the caller's code kept from showing.</summary>
    public (object Copy, TermMeter? Meter) Watched()
    {
        var meter = MaxTerms is null ? null : Meter(MaxTerms);
        return (MakeGeneral(isOriginal: false, meter), meter);
    }

    private TermMeter Meter(long? limit) => new(limit, countsBoth: _proof is not null && !_result.Report.IsExact);

    private object MakeQuick()
    {
        long bits = _proof!.Steps.Any(step => step.IsFractional)
            ? -1
            : Rational.Ceiling(_problem.Reach()).GetBitLength();
        bool isTagged = MaxTerms is not null || _needs.HasFlag(Needs.SpecialTerms);
        return (bits, isTagged) switch
        {
            ( < 0, _) or ( > 126, true) => General,
            ( <= 63, false) => MakeWhole<long>(),
            ( <= 127, false) => MakeWhole<Int128>(),
            (_, false) => MakeWhole<BigInteger>(),

            // The largest number of the type stands for infinity.
            _ => _problem.Reach() < long.MaxValue ? MakeTagged<long>() : MakeTagged<Int128>(),
        };
    }

    private object MakeWhole<T>()
        where T : struct, IBinaryInteger<T> =>
        Make<Whole<T>>(weight => new(Whole<T>.Narrow(weight)), default, default);

    private object MakeTagged<T>()
        where T : struct, IBinaryInteger<T>, IMinMaxValue<T> =>
        Make(weight => Tagged<T>.Weight(weight, MaxTerms), Tagged<T>.Endless, Tagged<T>.LeftOver);

    private object MakeGeneral(bool isOriginal, TermMeter? meter) => Make(
        weight => CompilerServices.General.Weight(weight, meter),
        CompilerServices.General.Endless,
        CompilerServices.General.LeftOver,
        isOriginal);

    private object Make<TTerm>(Func<Rational, TTerm> weight, TTerm infinity, TTerm leftOver, bool isOriginal = false)
        where TTerm : struct, ITerm<TTerm>
    {
        if (_isMade && _needs.HasFlag(Needs.CallersObjects))
        {
            _problem.Sets.ForEach(set => set.RequireUnchanged());
        }

        return _result.NewCopy(new TermSource<TTerm>(weight, isOriginal, () => Beyond(isOriginal))
        {
            Infinity = infinity,
            LeftOver = leftOver,
        });
    }

    /// <summary>
    /// No value has a larger norm than a comparison of two, so this is past them all and the threshold.
    /// </summary>
    private Rational Beyond(bool isOriginal)
    {
        var largest = _problem.Sets
            .SelectMany(set =>
                Enumerable.Range(0, set.Count).Select(at => isOriginal ? set.ExactAt(at) : set.ReducedAt(at)))
            .Append(isOriginal ? _problem.OriginalThreshold : _result.Threshold ?? 0)
            .Max(Rational.Abs);
        return Rational.Ceiling(largest * (_proof?.Norm() ?? 1)) + 1;
    }
}
