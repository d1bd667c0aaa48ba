namespace Linearize.Lattices;

/// <summary>
/// LLL in integers alone, after de Weger. It is slow, but it cannot fail: each swap lowers a product of positive
/// integers. It finishes what doubles could not.
/// </summary>
internal sealed class ExactLll
{
    private const int DeltaDenominator = 1 << 20;

    private readonly BigInteger[][] rows;
    private readonly Budget budget;

    // determinants[i] is the Gram determinant of the first i rows; scaled[i][j] is μᵢⱼ · determinants[j + 1].
    private readonly BigInteger[] determinants;
    private readonly BigInteger[][] scaled;
    private int known;

    private ExactLll(BigInteger[][] rows, Budget budget)
    {
        this.rows = rows;
        this.budget = budget;
        determinants = new BigInteger[rows.Length + 1];
        determinants[0] = BigInteger.One;
        scaled = Array.ConvertAll(rows, _ => new BigInteger[rows.Length]);
    }

    public static void Reduce(BigInteger[][] rows, Budget budget, double delta) =>
        new ExactLll(rows, budget).Run((int)Math.Ceiling(delta * DeltaDenominator));

    private void Run(int deltaNumerator)
    {
        for (int k = 0; k < rows.Length;)
        {
            if (k == known)
            {
                Orthogonalise(known++);
            }

            for (int j = k - 1; j >= 0; j--)
            {
                SizeReduce(k, j);
            }

            if (k == 0)
            {
                k++;
                continue;
            }

            var swapped = ((determinants[k - 1] * determinants[k + 1]) + BigInteger.Pow(scaled[k][k - 1], 2)) / determinants[k];
            if (swapped * DeltaDenominator < determinants[k] * deltaNumerator)
            {
                Swap(k--, swapped);
            }
            else
            {
                k++;
            }
        }
    }

    private void Orthogonalise(int k)
    {
        for (int j = 0; j <= k; j++)
        {
            var product = IntegerRows.Dot(rows[k], rows[j]);
            for (int i = 0; i < j; i++)
            {
                budget.Check();
                product = ((determinants[i + 1] * product) - (scaled[k][i] * scaled[j][i])) / determinants[i];
            }

            (j < k ? ref scaled[k][j] : ref determinants[k + 1]) = product;
        }

        if (determinants[k + 1].IsZero)
        {
            throw new ArgumentException("The rows of a lattice basis must be linearly independent.");
        }
    }

    private void SizeReduce(int k, int j)
    {
        budget.Check();
        if (BigInteger.Abs(scaled[k][j]) << 1 > determinants[j + 1])
        {
            var multiple = IntegerRows.Nearest(scaled[k][j], determinants[j + 1]);
            IntegerRows.Subtract(rows[k], multiple, rows[j]);
            IntegerRows.Subtract(scaled[k], multiple, scaled[j].AsSpan(0, j));
            scaled[k][j] -= multiple * determinants[j + 1];
        }
    }

    private void Swap(int k, BigInteger newDeterminant)
    {
        var between = scaled[k][k - 1];
        (rows[k - 1], rows[k]) = (rows[k], rows[k - 1]);
        (scaled[k - 1], scaled[k]) = (scaled[k], scaled[k - 1]);
        scaled[k][k - 1] = between;
        for (int i = k + 1; i < known; i++)
        {
            budget.Check();
            var (left, right) = (scaled[i][k - 1], scaled[i][k]);
            scaled[i][k - 1] = ((between * left) + (determinants[k - 1] * right)) / determinants[k];
            scaled[i][k] = ((determinants[k + 1] * left) - (between * right)) / determinants[k];
        }

        determinants[k] = newDeterminant;
    }
}
