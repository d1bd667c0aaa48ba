using System.Globalization;
using Linearize.Lattices;

namespace Linearize.Methods;

/// <summary>
/// Frank and Tardos's algorithm as published (Theorem 2.7), with every step checked in exact arithmetic.
/// </summary>
internal static class Textbook
{
    private const double Delta = 0.99;

    private const long Unit = 1L << 32;

    /// <summary>The most work that is attempted, in the unit of <see cref="Work"/>: about half an hour.</summary>
    private const double MaxWork = 1e12;

    /// <summary>Integers with the same sign(b·w) for every integer b with ‖b‖₁ ≤ norm.</summary>
    public static BigInteger[] Reduce(BigInteger[] weights, BigInteger norm, Budget budget)
    {
        norm = BigInteger.Max(norm, 1);
        var layers = new Stack<BigInteger[]>();
        var rest = IntegerRows.Primitive(weights, budget);
        int count = rest.Count(weight => !weight.IsZero);
        for (int left = count; left > 0; left = rest.Count(weight => !weight.IsZero))
        {
            var (layer, remainders) = Split(rest, norm, budget.Slice(Done(left), Done(left - 1)));
            layers.Push(layer);
            rest = IntegerRows.Primitive(remainders, budget);
        }

        // Each layer outweighs all that a comparison can gather from the finer ones.
        var reduced = new BigInteger[weights.Length];
        foreach (var layer in layers)
        {
            budget.Check();
            IntegerRows.Subtract(reduced, -((norm * IntegerRows.Largest(reduced)) + 1), layer);
        }

        return IntegerRows.Primitive(reduced, budget);

        // The first layers, with the most weights left, take nearly all the time.
        double Done(int left) => 1 - Math.Pow((double)left / count, 6);
    }

    /// <summary>Why a run could never finish, or null if it can.</summary>
    public static string? WhyOutOfReach(int count, long inputBits, BigInteger norm)
    {
        double work = Work(count, inputBits, (double)norm.GetBitLength());
        return work <= MaxWork ? null : string.Create(
            CultureInfo.InvariantCulture,
            $"The textbook method cannot finish on {count:N0} weights of {inputBits:N0} bits with a norm of "
            + $"{norm.GetBitLength():N0} bits: it would need about {work / MaxWork:G2} times the work that "
            + $"is allowed. Use ReductionMethod.Auto.");
    }

    /// <summary>
    /// Up to one lattice reduction for each weight. Each takes passes in proportion to the length of its entries,
    /// and a pass multiplies matrices of such entries. Exact steps on the long input come on top.
    /// </summary>
    private static double Work(double count, double inputBits, double normBits)
    {
        double entryBits = (count + 1) * (normBits + (count / 4));
        return (Math.Pow(count * (count + 8) * entryBits, 2) / 1e4)
            + (count * inputBits * (inputBits + (count * entryBits)) / 100);
    }

    /// <summary>
    /// Finds q > 0 and integers v with |q·wᵢ − vᵢ·top| &lt; top/norm, and returns v and those remainders. So b·v
    /// decides a comparison unless it is zero, and then the remainders do. The largest weight leaves none.
    /// </summary>
    private static (BigInteger[] Layer, BigInteger[] Remainders) Split(
        BigInteger[] weights, BigInteger norm, Budget budget)
    {
        var top = IntegerRows.Largest(weights);
        var support = Array.FindAll(weights, weight => !weight.IsZero);
        int d = support.Length;

        // LLL's guarantee keeps q below this, and Theorem 2.7's bound follows from that.
        var limit = BigInteger.Pow(norm + 1, d) << ((d * (d + 1) / 4) + 1);
        var basis = ApproximationLattice(support, top, limit * (norm + 1));

        Lll.TryReduceInDoubles(basis, budget, Delta);
        if (TrySplit(BigInteger.Abs(basis[0][0]) / Unit) is { } split)
        {
            return split;
        }

        ExactLll.Reduce(basis, budget, Delta);
        return TrySplit(BigInteger.Abs(basis[0][0]) / Unit)
            ?? throw new InvalidOperationException(
                "A reduced basis gave no simultaneous approximation. This is a fault in Linearize.");

        (BigInteger[], BigInteger[])? TrySplit(BigInteger q)
        {
            var (layer, remainders) = (new BigInteger[weights.Length], new BigInteger[weights.Length]);
            for (int i = 0; i < weights.Length; i++)
            {
                budget.Check();
                var scaled = q * weights[i];
                layer[i] = IntegerRows.Nearest(scaled, top);
                remainders[i] = scaled - (layer[i] * top);
            }

            return q > 0 && q <= limit && IntegerRows.Largest(remainders) * norm < top ? (layer, remainders) : null;
        }
    }

    /// <summary>
    /// The lattice of all Unit · (q, stretch·(q·wᵢ/top − vᵢ)). Rounding its entries moves each coordinate by less
    /// than q, which is nothing beside the first; so the reduction does not slow down on long weights.
    /// </summary>
    private static BigInteger[][] ApproximationLattice(BigInteger[] weights, BigInteger top, BigInteger stretch)
    {
        var whole = Unit * stretch;
        var basis = IntegerRows.Identity(weights.Length + 1);
        basis[0][0] = Unit;
        for (int i = 0; i < weights.Length; i++)
        {
            basis[0][i + 1] = IntegerRows.Nearest(weights[i] * whole, top);
            basis[i + 1][i + 1] = whole;
        }

        return basis;
    }
}
