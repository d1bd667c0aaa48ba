using Linearize.Lattices;
using Linearize.Numbers;

namespace Linearize.Methods;

/// <summary>
/// The way down to one level: keeps the rows (u, C·u·w) reduced while C rises, until the last of them are too long
/// to take part in a near-tie. Every bit of C ends up in the output, so the steps shrink as that point nears.
/// </summary>
internal sealed class Descent
{
    private const double Delta = 0.99;
    private const int BlockSize = 30;
    private const int Tours = 3;

    /// <summary>Fewer rows are searched quickly enough without block reduction.</summary>
    private const int FewestRowsForBlocks = 24;

    private readonly TrackedBasis basis;
    private readonly FloatLll lll;
    private readonly CutFinder cuts;
    private readonly int carried;
    private readonly int weightCount;
    private readonly int droppedBits;
    private readonly double logRadius;
    private readonly Budget budget;

    public Descent(BigInteger[][] rows, BigInteger[] values, int scale, double logRadius, double margin, Budget budget)
    {
        (this.logRadius, this.budget) = (logRadius, budget);
        weightCount = rows[0].Length;

        // The first level starts from the unit vectors, so its rows are their own transform.
        carried = rows.Length == weightCount ? 0 : rows.Length;

        // A level closes before C has uncovered this many bits, so the time does not depend on the length of the rest.
        int keptBits = (int)(2 * rows.Length * (logRadius + 4)) + 256;
        droppedBits = Math.Max(0, Vectors.Bits(values) - keptBits);
        basis = new TrackedBasis(rows.Length, carried, weightCount, scaled: 1) { Scale = scale + droppedBits };
        for (int i = 0; i < rows.Length; i++)
        {
            budget.Check();
            basis.SetRow(i, i, [BigInteger.One]);
            basis.SetRow(i, carried, [.. rows[i], values[i].Sign * (BigInteger.Abs(values[i]) >> droppedBits)]);
        }

        lll = new FloatLll(basis, Delta, budget);
        cuts = new CutFinder(lll.Shape, logRadius, margin, budget);
    }

    private int Count => basis.Count;

    /// <summary>Null if doubles are not precise enough for these rows.</summary>
    public FoundLevel? FindLevel()
    {
        while (lll.Reduce())
        {
            if (TryClose() is { } level)
            {
                return level;
            }

            int first = FirstActiveRow();
            if (Count - first >= FewestRowsForBlocks && IsNearlyDone(first))
            {
                if (!lll.ReduceBlocks(first, BlockSize, Tours))
                {
                    break;
                }

                if (TryClose() is { } raised)
                {
                    return raised;
                }
            }

            basis.Scale += NextStep();
        }

        return null;
    }

    public BigInteger[][] RowsBefore(int cut) => Rows(cut, carried..^1);

    private BigInteger[][] Rows(int count, Range columns)
    {
        var rows = new BigInteger[count][];
        for (int i = 0; i < count; i++)
        {
            budget.Check();
            rows[i] = basis.GetRow(i, columns);
        }

        return rows;
    }

    private FoundLevel? TryClose() => cuts.Find() is var (cut, tailStart, room)
        ? new FoundLevel(new SieveLevel(Rows(Count, ..Count), cut, tailStart, basis.Scale - droppedBits, default), lll.Shape, room)
        : null;

    /// <summary>The rows before this one are so close to ties that raising C does not lengthen them yet.</summary>
    private int FirstActiveRow() => Array.FindLastIndex(cuts.AxisShare, Count - 1, share => share <= cuts.AxisShare[Count] / 4096);

    /// <summary>The bits of C that the active rows lack; each bit doubles the product of their lengths.</summary>
    private double Shortfall(int first)
    {
        double shortfall = 0;
        foreach (double length in lll.Shape.LogLengths.AsSpan(first))
        {
            shortfall += logRadius + Tail.ExpectedDrop(Count - first) - length;
        }

        return shortfall;
    }

    private bool IsNearlyDone(int first) => Shortfall(first) <= 2 + ((Count - first) / 8.0);

    private int NextStep()
    {
        if (cuts.AxisShare[Count] < 1.0 / 16)
        {
            return IdleBits();
        }

        int first = FirstActiveRow(), active = Count - first;
        double shortfall = Shortfall(first), longest = double.NegativeInfinity;
        foreach (double length in lll.Shape.LogLengths.AsSpan(first))
        {
            longest = Math.Max(longest, length);
        }

        double done = 1 - (shortfall / (active * (logRadius + Tail.ExpectedDrop(active))));
        budget.Report((weightCount - Count + (active * Math.Clamp(done, 0, 1))) / weightCount);

        // No level can close before some row is longer than the radius. Beyond that, a step may pass over a narrow
        // gap between two levels, so it stays short beside the bits that the active rows cost anyway.
        double step = Math.Max(logRadius - longest, Math.Min(shortfall / 3, active / 4.0));
        return (int)Math.Clamp(step, 1 + (active / 64), lll.MaxStep);
    }

    /// <summary>The bits by which C can rise before any row feels it.</summary>
    private int IdleBits()
    {
        if (cuts.AxisShare[Count] > 1e-60)
        {
            return -Floats.Exponent(cuts.AxisShare[Count]) / 2;
        }

        int idle = int.MaxValue;
        for (int i = 0; i < Count; i++)
        {
            var (plain, scaled) = basis.Exponents(i);
            idle = Math.Min(idle, plain - scaled);
        }

        return Math.Max(1, idle - 64);
    }
}
