using Linearize.Lattices;
using Linearize.Numbers;
using Linearize.Reducing;

namespace Linearize.Fitting;

/// <summary>
/// Finds the finest unit at which the rounded weights, once reduced exactly, fit. Reducing after rounding is what lets ordinary
/// weights keep their digits beside a sentinel.
/// </summary>
internal sealed class UnitSearch(FitGroup group, Room room, Budget budget)
{
    private readonly Rational[] _weights = group.Group.Weights;
    private readonly Magnitudes<Rational> _magnitudes = new(group.Group.Weights, budget.Slice(0, 0).WithoutTimeLimit());
    private int _tries;

    /// <summary>The best rounding found; it does not fit only where even the coarsest unit fails.</summary>
    public Rounding Run()
    {
        var (finest, largest, median) = Scales();
        int tooFine = Units.Near(finest - room.Bits) - 1, coarsest = Units.Near(largest + 3);

        // Most distinct weights are ordinary ones, so the first guess gives the median its share of the bits.
        int rung = Units.Near(median + Integers.Bits(_weights.Length) - room.Bits);
        Rounding? best = null;
        while (true)
        {
            int fitting = best?.Rung ?? coarsest + 1;
            rung = Math.Clamp(rung, tooFine + 1, fitting - 1);
            var tried = Try(rung);
            if (tried.Fits)
            {
                (best, fitting) = (tried, rung);
            }
            else
            {
                tooFine = rung;
            }

            if (fitting - tooFine <= 1 || (best is not null && budget.IsOutOfTime))
            {
                return best ?? tried;
            }

            // Halving the unit usually doubles the need. Where that guess keeps missing, bisection bounds the search.
            double excess = tried.Need.IsZero ? -room.Bits : Floats.Log2(tried.Need) - room.Bits;
            rung = _tries > 3 && _tries % 2 == 0 && !budget.IsOutOfTime
                ? tooFine + ((fitting - tooFine) / 2)
                : rung + (int)Math.Ceiling(excess * Units.RungsPerBit);
        }
    }

    /// <summary>By how much each weight was moved.</summary>
    public Rational[] Errors(Rounding rounding)
    {
        var unit = Units.At(rounding.Rung);
        return _magnitudes.Map(i => (rounding.Multiples[i] * unit) - _weights[i], budget.Slice(1, 1).WithoutTimeLimit());
    }

    /// <summary>The base-2 logarithms of the finest detail, the largest weight and the median weight.</summary>
    private (double Finest, double Largest, double Median) Scales()
    {
        int[] exponents = [.. _magnitudes.Values.Select(w => Integers.Bits(w.Numerator) - Integers.Bits(w.Denominator))];
        Array.Sort(exponents);
        return (-_weights.Max(w => w.Denominator.GetBitLength()), exponents[^1], exponents[(exponents.Length - 1) / 2]);
    }

    private Rounding Try(int rung)
    {
        var step = budget.Slice(1 - Math.Pow(0.75, _tries), 1 - Math.Pow(0.75, ++_tries), "rounding");
        var unit = Units.At(rung);
        var multiples = _magnitudes.Map<Rational>(i => Round(_weights[i], unit), step.Slice(0, 0.3).WithoutTimeLimit());

        // The time limit must not leave a sentinel in place, for the next try would then round all the other weights to zero.
        var reduced = GroupReducer.Reduce(group.Group with { Weights = multiples }, ReductionMethod.Auto, step.Slice(0.3, 1), alwaysTiers: true);
        var need = room.Need(group, reduced.Weights);
        return new Rounding(rung, multiples, reduced, need, room.Holds(need));
    }

    private BigInteger Round(Rational weight, Rational unit)
    {
        var (numerator, denominator) = (weight.Numerator * unit.Denominator, weight.Denominator * unit.Numerator);
        return group.RoundUp ? -Integers.FloorDivide(-numerator, denominator) : IntegerRows.Nearest(numerator, denominator);
    }

    /// <summary>The weights as multiples of a rung's unit, and those multiples reduced.</summary>
    internal sealed record Rounding(int Rung, Rational[] Multiples, ReducedGroup Reduced, BigInteger Need, bool Fits);
}
