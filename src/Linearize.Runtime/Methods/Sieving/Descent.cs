using Linearize.Lattices;

namespace Linearize.Methods;

/// <summary>
/// The way down to one level: keeps the rows (u, C·u·w) reduced while C rises, until the last of them are too long
/// to take part in a near-tie. Every bit of C ends up in the output, so the steps shrink as that point nears.
/// </summary>
internal sealed class Descent
{
    private const double Delta = 0.99;

    /// <summary>On fewer rows, block reduction finds nothing that LLL has not.</summary>
    private const int FewestRowsForBlocks = 8;

    private readonly TrackedBasis basis;
    private readonly FloatLll lll;
    private readonly int carried;
    private readonly int weightCount;
    private readonly double logRadius;
    private readonly Budget budget;

    // The Gram–Schmidt coordinates of the axis along which C stretches, and the sums of their first k squares.
    private readonly double[] axis;
    private readonly double[] axisShare;

    public static int Block = 20, Tours = 1, Fine = 32;
    public static double Drop = 0.018, Early = 8;

    public Descent(BigInteger[][] rows, BigInteger[] values, int scale, double logRadius, Budget budget)
    {
        (this.logRadius, this.budget) = (logRadius, budget);
        weightCount = rows[0].Length;

        // The first level starts from the unit vectors, so its rows are their own transform.
        carried = rows.Length == weightCount ? 0 : rows.Length;
        basis = new TrackedBasis(rows.Length, carried, weightCount, scaled: 1) { Scale = scale };
        for (int i = 0; i < rows.Length; i++)
        {
            budget.Check();
            basis.SetRow(i, i, [BigInteger.One]);
            basis.SetRow(i, carried, [.. rows[i], values[i]]);
        }

        lll = new FloatLll(basis, Delta, budget);
        axis = new double[rows.Length];
        axisShare = new double[rows.Length + 1];
    }

    private int Count => basis.Count;

    /// <summary>The bits by which the least Gram–Schmidt length falls short of their mean, after block reduction.</summary>
    public static double ExpectedDrop(int count) => Drop * count;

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
                if (!lll.RaiseLastLengths(first, Block, Tours))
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

    public (BigInteger[][] Rows, BigInteger[] Values) RowsBefore(int cut) =>
        (Rows(cut, carried..^1), Array.ConvertAll(Rows(cut, ^1..), row => row[0]));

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

    private FoundLevel? TryClose()
    {
        LocateAxis();
        int cut = Count;
        double shortest = double.PositiveInfinity, roomSquared = 0;
        for (int k = Count - 1; k >= 0 && lll.Shape.LogLengths[k] > logRadius; k--)
        {
            shortest = Math.Min(shortest, lll.Shape.LogLengths[k]);
            double room = 1 - Floats.Exp2(2 * (logRadius - shortest));

            // With less room, one more bit of C would save more than a bit of slope. And the rows handed on must
            // hardly feel C, or no slope could suit both this level and the next.
            if (room * (Count - k) >= 0.5 && 4 * axisShare[k] < room)
            {
                (cut, roomSquared) = (k, room);
            }
        }

        return cut == Count ? null : new FoundLevel(Rows(Count, ..Count), cut, basis.Scale, lll.Shape, Math.Sqrt(roomSquared));
    }

    private void LocateAxis()
    {
        for (int i = 0; i < Count; i++)
        {
            var row = lll.Shape.Factor[i];
            double rest = lll.Shape.LastCoordinates[i];
            for (int j = 0; j < i; j++)
            {
                rest -= row[j] * axis[j];
            }

            axis[i] = rest / row[i];
            axisShare[i + 1] = axisShare[i] + (axis[i] * axis[i]);
        }
    }

    /// <summary>The rows before this one are so close to ties that raising C does not lengthen them yet.</summary>
    private int FirstActiveRow() => Array.FindLastIndex(axisShare, Count - 1, share => share <= axisShare[Count] / 4096);

    /// <summary>The bits of C that the active rows lack; each bit doubles the product of their lengths.</summary>
    private double Shortfall(int first)
    {
        double shortfall = 0;
        foreach (double length in lll.Shape.LogLengths.AsSpan(first))
        {
            shortfall += logRadius + ExpectedDrop(Count - first) - length;
        }

        return shortfall;
    }

    private bool IsNearlyDone(int first) => Shortfall(first) <= 2 + ((Count - first) / Early);

    private int NextStep()
    {
        if (axisShare[Count] < 1.0 / 16)
        {
            return IdleBits();
        }

        int first = FirstActiveRow(), active = Count - first;
        double shortfall = Shortfall(first), longest = double.NegativeInfinity;
        foreach (double length in lll.Shape.LogLengths.AsSpan(first))
        {
            longest = Math.Max(longest, length);
        }

        double done = 1 - (shortfall / (active * (logRadius + ExpectedDrop(active))));
        budget.Report((weightCount - Count + (active * Math.Clamp(done, 0, 1))) / weightCount);

        // No level can close before some row is longer than the radius. Beyond that, a step may pass over a narrow
        // gap between two levels, so it stays short beside the bits that the active rows cost anyway.
        double step = Math.Max(logRadius - longest, Math.Min(shortfall / 3, active / 4.0));
        return (int)Math.Clamp(step, 1 + (active / Fine), Math.Max(lll.MaxStep, 1 + (active / Fine)));
    }

    /// <summary>The bits by which C can rise before any row feels it.</summary>
    private int IdleBits()
    {
        if (axisShare[Count] > 1e-60)
        {
            return -Floats.Exponent(axisShare[Count]) / 2;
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
