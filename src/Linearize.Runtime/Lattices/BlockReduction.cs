namespace Linearize.Lattices;

/// <summary>
/// Schnorr and Euchner's BKZ: makes each row in turn the shortest vector of the block that it starts. The lengths
/// then fall more slowly along the basis than LLL leaves them.
/// </summary>
internal sealed class BlockReduction(LllKernel kernel, int blockSize, double delta, Budget budget)
{
    /// <summary>Bounds the time of one search, whatever the shape of its block.</summary>
    private const int MaxNodes = 1 << 18;

    private readonly Enumeration _search = new(blockSize, budget);

    /// <summary>Passes once over the kernel's selected rows, which are already reduced.</summary>
    public void Tour(int first, int end)
    {
        for (int start = first; start < end - 1 && !kernel.IsWorn; start++)
        {
            budget.Check();
            int size = Math.Min(blockSize, end - start);
            kernel.Order(start + size - 1, start + size, delta);
            if (FindsShorter(start, size))
            {
                Insert(start, _search.Found.AsSpan(0, size));
                kernel.Order(start, start + size, delta);
            }
        }

        kernel.Reduce(delta);
    }

    private bool FindsShorter(int start, int size)
    {
        for (int j = 0; j < size; j++)
        {
            double sign = Math.CopySign(1, kernel[start + j, start + j]);
            for (int i = j; i < size; i++)
            {
                _search.Basis[i, j] = sign * kernel[start + i, start + j];
            }
        }

        return _search.FindsShort(size, delta * kernel[start, start] * kernel[start, start], MaxNodes);
    }

    /// <summary>Euclid's algorithm on neighbouring multiples moves a vector to the start of its block.</summary>
    private void Insert(int start, Span<double> multiples)
    {
        for (int i = multiples.Length - 1; i > 0; i--)
        {
            while (multiples[i] != 0)
            {
                double quotient = Math.Round(multiples[i - 1] / multiples[i]);
                kernel.Subtract(start + i, -quotient, start + i - 1);
                kernel.Swap(start + i);
                (multiples[i - 1], multiples[i]) = (multiples[i], multiples[i - 1] - (quotient * multiples[i]));
            }
        }
    }
}
