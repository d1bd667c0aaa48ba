using Linearize.Numbers;
using Linearize.Reducing;

namespace Linearize.Fitting;

/// <summary>Brings weights within a solver's bits: exactly where that fits, else by rounding the group of the goal's value.</summary>
internal static class Fitter
{
    private const int MaxBitsPastLimits = 256;

    public static (BigInteger[][] Weights, ReductionReport Report) Fit(
        IReadOnlyList<FitGroup> groups, int bits, ReduceOptions? options, CancellationToken cancellationToken)
    {
        if (bits < 1)
        {
            throw new ArgumentOutOfRangeException(nameof(bits), bits, "Give the bits that the solver takes: 62 for CP-SAT, 53 for doubles, 31 for ints.");
        }

        cancellationToken.ThrowIfCancellationRequested();
        var meter = new ProgressMeter(options?.Progress, groups.Count);
        var budget = new Budget(options?.TimeLimit, null, cancellationToken);
        var method = options?.Method ?? ReductionMethod.Auto;
        var room = new Room(bits, Taken: 0);
        var results = new ReducedGroup[groups.Count];
        Rational maxError = 0;
        Rational? margin = null;

        // The group that can give way comes last, and gets the room that the others leave.
        foreach (int i in Enumerable.Range(0, groups.Count).OrderBy(i => CanRound(groups[i])))
        {
            var (group, part) = (groups[i], budget.ReportingTo(meter.ListenerFor(i)));
            if (CanRound(group))
            {
                (results[i], maxError, margin) = FitOrRound(group, method, room, part);
            }
            else
            {
                results[i] = FitExactly(group, method, room, part);
            }

            room = room with { Taken = room.Taken + Room.Total(group, results[i].Weights) };
        }

        meter.Finish();
        return (Array.ConvertAll(results, result => result.Weights), new ReductionReport(results.Select(result => result.Report), maxError, margin));
    }

    private static bool CanRound(FitGroup group) => !group.MustBeExact && group.Spread is not null;

    private static ReducedGroup FitExactly(FitGroup group, ReductionMethod method, Room room, Budget budget)
    {
        var reduced = GroupReducer.Reduce(group.Group, method, budget);
        var need = room.Need(group, reduced.Weights);
        if (room.Holds(need))
        {
            return reduced;
        }

        return method != ReductionMethod.Auto
            ? FitExactly(group, ReductionMethod.Auto, room, budget)
            : throw DoesNotFit(group, need, room, "It cannot be rounded, since one flipped comparison could change the goal by any amount. "
                + (reduced.Report.TimedOut ? "Allow more time or more bits." : "Allow more bits, or round these weights yourself."));
    }

    private static (ReducedGroup, Rational MaxError, Rational? Margin) FitOrRound(FitGroup group, ReductionMethod method, Room room, Budget budget)
    {
        var exact = GroupReducer.TryReduce(group.Group, method, budget.Slice(0, 0.4), out var refusal);
        BigInteger? exactNeed = exact is null ? null : room.Need(group, exact.Weights);
        if (exact is not null && room.Holds(exactNeed!.Value))
        {
            return (exact, 0, null);
        }

        if (method != ReductionMethod.Auto)
        {
            return FitOrRound(group, ReductionMethod.Auto, room, budget);
        }

        // Weights that were too long to scale must not be rounded to nearly as long.
        var searched = exact is null ? room with { Bits = Math.Min(room.Bits, Integers.Bits(room.Taken) + MaxBitsPastLimits) } : room;
        var search = new UnitSearch(group, searched, budget.Slice(0.4, 1));
        var rounding = search.Run();
        if (!rounding.Fits)
        {
            throw DoesNotFit(group, rounding.Need, room, "Metric weights are rounded up, so no unit makes them smaller than that.");
        }

        var (unit, errors) = (Units.At(rounding.Rung), search.Errors(rounding));
        bool moved = Array.Exists(errors, error => error.Sign != 0);
        var report = rounding.Reduced.Report with
        {
            BitsBefore = exact?.Report.BitsBefore ?? refusal.LeastBits,
            BitsBeforeIsLowerBound = exact?.Report.BitsBeforeIsLowerBound ?? true,
            Method = moved ? "rounding + " + rounding.Reduced.Report.Method : rounding.Reduced.Report.Method,
            RoundingUnit = moved ? unit : 0,
            TimedOut = budget.IsOutOfTime,
            StopReason = Explain(group, exactNeed, refusal.Reason, unit, room, budget),
        };
        Rational? margin = moved && group.HasThreshold ? group.Drift!(errors) + Rational.Abs(errors[^1]) : null;
        return (rounding.Reduced with { Report = report }, group.Spread!(errors), margin);
    }

    private static string Explain(FitGroup group, BigInteger? exactNeed, string? refusal, Rational unit, Room room, Budget budget)
    {
        string cause = exactNeed is { } need ? $"Exact weights need {Wording.Count(Integers.Bits(need), "bit")}" : $"Exact weights are out of reach ({refusal})";
        return $"{cause}, so these are rounded{(group.RoundUp ? " up" : "")} to multiples of {Wording.UpperBound(unit)} to fit {Wording.Count(room.Bits, "bit")}. "
            + (budget.IsOutOfTime ? "The time limit ran out; more time may find a finer unit." : "More bits give a smaller error.");
    }

    private static ArgumentException DoesNotFit(FitGroup group, BigInteger need, Room room, string advice) =>
        new($"'{group.Group.Name}' needs {Wording.Count(Integers.Bits(need), "bit")}, and Fit was given {Wording.Number(room.Bits)}. {advice}");
}
