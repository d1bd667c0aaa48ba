using Linearize.Lattices;
using Linearize.Numbers;
using Linearize.Reducing;

namespace Linearize.Methods;

/// <summary>
/// Puts a head, whose entries are coprime, over a tail. The tail matters only where b·head = 0, so adding any multiple of the
/// head to it, or dividing it by a positive number, changes no comparison.
/// </summary>
internal sealed class Layers(BigInteger[] head, Comparisons comparisons, Budget budget)
{
    /// <summary>Beyond this many weights, the last fraction of a bit is not worth twenty more passes.</summary>
    private const int MaxPolished = 5000, PolishSteps = 10;

    /// <summary>M·head + tail, where M exceeds all that a comparison can gather from the tail.</summary>
    public BigInteger[] Over(BigInteger[] tail)
    {
        var tidy = Tidy(tail);
        var reach = comparisons.Reach(tidy);
        if (comparisons.Reach(tail) is var untidy && untidy < reach)
        {
            (tidy, reach) = (tail, untidy);
        }

        return IntegerRows.Primitive(Vectors.MultiplyAdd(reach + 1, head, tidy, budget), budget);
    }

    /// <summary>A short vector that does the tail's job: with the head, it generates every integer vector of their plane.</summary>
    public BigInteger[] Tidy(BigInteger[] tail)
    {
        var basis = IntegerRows.Primitive(Shift(tail, Coefficient(tail)), budget);
        var best = Shift(basis, IntegerRows.Nearest(IntegerRows.Dot(basis, head), IntegerRows.Dot(head, head)));
        if (head.Length > MaxPolished)
        {
            return best;
        }

        // The reach is convex in the multiple, and least squares has come close.
        var reach = comparisons.Reach(best);
        var step = (IntegerRows.Largest(best) / IntegerRows.Largest(head)) + 1;
        for (int i = 0; i < PolishSteps && !step.IsZero; i++, step /= 2)
        {
            foreach (var moved in (BigInteger[][])[Shift(best, step), Shift(best, -step)])
            {
                if (comparisons.Reach(moved) is var movedReach && movedReach < reach)
                {
                    (best, reach) = (moved, movedReach);
                }
            }
        }

        return best;
    }

    private BigInteger[] Shift(BigInteger[] tail, BigInteger multiple) => multiple.IsZero ? tail : Vectors.MultiplyAdd(-multiple, head, tail, budget);

    /// <summary>u·tail for an integer u with u·head = 1: Euclid's algorithm on the head, with the tail carried along.</summary>
    private BigInteger Coefficient(BigInteger[] tail)
    {
        var (gcd, carried) = (BigInteger.Zero, BigInteger.Zero);
        for (int i = 0; i < head.Length && !gcd.IsOne; i++)
        {
            for (var (other, otherCarried) = (head[i], tail[i]); !other.IsZero;)
            {
                budget.Check();
                var (quotient, rest) = BigInteger.DivRem(gcd, other);
                (gcd, carried, other, otherCarried) = (other, otherCarried, rest, carried - (quotient * otherCarried));
            }
        }

        return carried;
    }
}
