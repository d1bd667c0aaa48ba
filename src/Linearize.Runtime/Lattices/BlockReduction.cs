using System.Runtime.CompilerServices;

namespace Linearize.Lattices;

/// <summary>
/// Schnorr and Euchner's BKZ: makes each row in turn the shortest vector of the block that it starts. The lengths
/// then fall more slowly along the basis than LLL leaves them.
/// </summary>
internal sealed class BlockReduction(LllKernel kernel, int blockSize, double delta, Budget budget)
{
    /// <summary>Bounds the time of one search, whatever the shape of its block.</summary>
    private const int MaxNodes = 1 << 18;

    private readonly Matrix coefficients = new(blockSize, blockSize);

    // Row i holds the centres of the levels below i, given the choices at levels i and above.
    private readonly Matrix centres = new(blockSize + 1, blockSize);
    private readonly double[] squares = new double[blockSize];
    private readonly double[] shares = new double[blockSize];
    private readonly double[] choice = new double[blockSize];
    private readonly double[] best = new double[blockSize];
    private double bestSquare;
    private int nodesLeft;

    /// <summary>Runs over a block of the kernel that is already reduced.</summary>
    public void Run(int first, int end, int tours)
    {
        for (int tour = 0; tour < tours; tour++)
        {
            for (int start = first; start < end - 1 && !kernel.IsFull; start++)
            {
                budget.Check();
                int size = Math.Min(blockSize, end - start);
                kernel.Order(start + size - 1, start + size, delta);
                if (FindShorter(start, size))
                {
                    Insert(start, size);
                    kernel.Order(start, start + size, delta);
                }
            }

            kernel.Reduce(delta);
        }
    }

    private bool FindShorter(int start, int size)
    {
        for (int i = 0; i < size; i++)
        {
            double length = kernel[start + i, start + i];
            squares[i] = length * length;
            for (int j = i + 1; j < size; j++)
            {
                coefficients[j, i] = kernel[start + j, start + i] / length;
            }

            // Pruning: a short vector seldom spends much more than its share of length on the last coordinates.
            shares[i] = Math.Min(1, Slack + ((double)(size - i) / size));
        }

        double bound = bestSquare = delta * squares[0];
        nodesLeft = MaxNodes;
        centres[size].Clear();
        Search(size - 1, 0);
        return bestSquare < bound;
    }

    public static double Slack = 0.15;

    /// <summary>Tries the multiples of one row, nearest to the centre first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Search(int level, double spent)
    {
        double centre = centres[level + 1, level], multiple = Math.Round(centre);
        double step = centre >= multiple ? 1 : -1;
        while (nodesLeft-- > 0)
        {
            double square = spent + ((multiple - centre) * (multiple - centre) * squares[level]);
            if (!(square < bestSquare * shares[level]))
            {
                return;
            }

            choice[level] = multiple;
            if (level > 0)
            {
                Simd.SetSum(centres[level][..Simd.Padded(level)], centres[level + 1], -multiple, coefficients[level]);
                Search(level - 1, square);
            }
            else if (square > 0)
            {
                bestSquare = square;
                choice.CopyTo(best, 0);
            }

            // While all later multiples are zero, a vector and its negative are alike.
            multiple += spent == 0 ? 1 : step;
            step = -step - Math.CopySign(1, step);
        }
    }

    /// <summary>Euclid's algorithm on neighbouring multiples moves the vector found to the start of its block.</summary>
    private void Insert(int start, int size)
    {
        for (int i = size - 1; i > 0; i--)
        {
            while (best[i] != 0)
            {
                double quotient = Math.Round(best[i - 1] / best[i]);
                kernel.Subtract(start + i, -quotient, start + i - 1);
                kernel.Swap(start + i);
                (best[i - 1], best[i]) = (best[i], best[i - 1] - (quotient * best[i]));
            }
        }
    }
}
