using System.Runtime.CompilerServices;
using Linearize.Lattices;

namespace Linearize.Methods;

/// <summary>Rigorous bounds on the geometry of the rows (u, C·u·w), from doubles whose every rounding is accounted for.</summary>
/// <remarks>
/// Let A hold the exact rows, each divided by a power of two 2^kᵢ so that its entries are below 1. Take any lower
/// triangular X for which every singular value of X·A is at least σ > 0; a guess at the inverse Gram–Schmidt factor
/// makes σ nearly 1, and a bad guess can only lose the bound. A combination b = z·A equals c·(X·A) with z = c·X, so
/// ‖b‖ ≥ σ‖c‖. Both bounds below follow from that.
/// </remarks>
internal sealed class FormBounds
{
    /// <summary>
    /// Far more than the relative error of any sum, product or root of positive terms here (under 2⁻⁴⁰), and than
    /// all that underflow can lose.
    /// </summary>
    public const double Slack = 1.0 / (1 << 24);

    /// <summary>No guess with a larger row sum could succeed; below it, nothing overflows and underflow is harmless.</summary>
    private const double LargestGuess = 1L << 52;

    private readonly Matrix guess;
    private readonly int[] exponents;
    private readonly double sigma;

    private FormBounds(Matrix guess, int[] exponents, double sigma) => (this.guess, this.exponents, this.sigma) = (guess, exponents, sigma);

    /// <summary>Null where the rows are too close to dependent for doubles to bound them.</summary>
    public static FormBounds? Find(BigInteger[][] rows, BigInteger[] values, int scale)
    {
        int count = rows.Length, width = rows[0].Length + 1;
        var entries = new Matrix(count, width);
        var exponents = new int[count];
        var hint = new GramSchmidt(count, width);
        for (int i = 0; i < count; i++)
        {
            int plain = Floats.BitLength(IntegerRows.Largest(rows[i]));
            int k = exponents[i] = values[i].IsZero ? plain : Math.Max(plain, Floats.BitLength(values[i]) + scale);
            for (int c = 0; c < width; c++)
            {
                hint.Transposed[c, i] = entries[i, c] = c < width - 1 ? Floats.ToDouble(rows[i][c], -k) : Floats.ToDouble(values[i], scale - k);
            }
        }

        if (!hint.Triangulate())
        {
            return null;
        }

        var guess = hint.InvertFactor(0);
        double sigma = LeastSingularValue(guess, entries, width);
        return sigma > 0.5 ? new FormBounds(guess, exponents, sigma) : null;
    }

    /// <summary>
    /// An upper bound on R²/Q(b) over the integer combinations b that need a row from the cut on. If row h is the
    /// last that b needs, then |cₕ| = |zₕ/Xₕₕ| ≥ 2^kₕ/|Xₕₕ|.
    /// </summary>
    public double ShareOfShortest(BigInteger radiusSquared, int cut)
    {
        double share = 0;
        for (int h = cut; h < exponents.Length; h++)
        {
            share = Math.Max(share, Floats.ToDouble(radiusSquared, -2 * exponents[h]) * guess[h, h] * guess[h, h]);
        }

        return share / (sigma * sigma) * (1 + Slack);
    }

    /// <summary>
    /// An upper bound on |f(b)|/√Q(b), for the linear f that is numerators[i] · 2^exponent on row i. With f scaled
    /// as the rows of A are, f(b) = c·(X·f) ≤ ‖c‖·‖X·f‖.
    /// </summary>
    public double DualLength(BigInteger[] numerators, int exponent)
    {
        var f = new double[exponents.Length];
        double square = 0;
        for (int i = 0; i < f.Length; i++)
        {
            f[i] = Floats.ToDouble(numerators[i], exponent - exponents[i]);
            double sum = 0, magnitude = 0;
            for (int j = 0; j <= i; j++)
            {
                sum += guess[i, j] * f[j];
                magnitude += Math.Abs(guess[i, j] * f[j]);
            }

            double bound = Math.Abs(sum) + (magnitude * DotError(f.Length));
            square += bound * bound;
        }

        return ((Math.Sqrt(square) / sigma) + Slack) * (1 + Slack);
    }

    /// <summary>
    /// A dot product of n terms errs by less than this times the sum of their magnitudes, even where one factor of
    /// each was itself rounded by 2⁻⁵². It is about twice Higham's γₙ.
    /// </summary>
    private static double DotError(int terms) => (terms + 4.0) / (1L << 52);

    /// <summary>A lower bound for the exact X·A: Gershgorin's circles for the computed product, less its distance from the exact one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double LeastSingularValue(Matrix guess, Matrix entries, int width)
    {
        int count = guess.Rows;
        var product = new Matrix(count, width);
        var transposed = new Matrix(width, count);
        double distanceSquared = 0;
        for (int i = 0; i < count; i++)
        {
            double rowSum = 0;
            for (int j = 0; j <= i; j++)
            {
                Simd.AddMultiple(product[i], guess[i, j], entries[j]);
                rowSum += Math.Abs(guess[i, j]);
            }

            if (!(rowSum < LargestGuess))
            {
                return 0;
            }

            double entryError = rowSum * DotError(count);
            distanceSquared += width * entryError * entryError;
            for (int c = 0; c < width; c++)
            {
                transposed[c, i] = product[i, c];
            }
        }

        var gram = new double[transposed.Stride];
        double deviation = 0;
        for (int i = 0; i < count; i++)
        {
            Array.Clear(gram);
            gram[i] = -1;
            for (int c = 0; c < width; c++)
            {
                Simd.AddMultiple(gram, product[i, c], transposed[c]);
            }

            double rowSum = 0;
            foreach (double entry in gram)
            {
                rowSum += Math.Abs(entry);
            }

            deviation = Math.Max(deviation, rowSum);
        }

        // Below a deviation of 1 no row's square reaches 3, so each entry of the Gram matrix errs by under 4 · DotError.
        deviation = (deviation + (count * 4 * DotError(width + 1))) * (1 + Slack);
        return deviation < 1 ? Math.Sqrt(1 - deviation) - (Math.Sqrt(distanceSquared) * (1 + Slack)) - Slack : 0;
    }
}
