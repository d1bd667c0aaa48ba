using System.Runtime.CompilerServices;

namespace Linearize.Lattices;

/// <summary>
/// An exact basis whose rows read (carried | plain | scaled). A row's length counts the plain columns as they are
/// and the scaled ones times 2^<see cref="Scale"/>; the carried columns only follow the row operations.
/// </summary>
internal sealed class TrackedBasis
{
    /// <summary>With more rows, a sum of products of limbs could round.</summary>
    public const int MaxRows = 512;

    /// <summary>Stands for the exponent of zero, and leaves room for subtraction.</summary>
    public const int ZeroExponent = int.MinValue / 4;

    private readonly LimbColumn[] _columns;
    private readonly int _firstPlain;
    private readonly int _firstScaled;
    private readonly Matrix?[] _digits = new Matrix?[3];
    private readonly int[] _shifts;
    private Matrix _scratch;

    public TrackedBasis(int count, int carried, int plain, int scaled)
    {
        Count = count;
        (_firstPlain, _firstScaled) = (carried, carried + plain);
        _columns = new LimbColumn[carried + plain + scaled];
        for (int c = 0; c < _columns.Length; c++)
        {
            _columns[c] = new LimbColumn(count);
        }

        _shifts = new int[Dimension];
        _scratch = new Matrix(8, count);
    }

    public int Count { get; }

    /// <summary>The number of columns that count towards a length.</summary>
    public int Dimension => _columns.Length - _firstPlain;

    public int Scale { get; set; }

    public BigInteger[] GetRow(int row, Range range) => Array.ConvertAll(_columns[range], column => column[row]);

    public void SetRow(int row, int firstColumn, ReadOnlySpan<BigInteger> entries)
    {
        for (int c = 0; c < entries.Length; c++)
        {
            _columns[firstColumn + c][row] = entries[c];
        }
    }

    /// <summary>The exponents of a row's largest plain entry and of its largest scaled entry, once scaled.</summary>
    public (int Plain, int Scaled) Exponents(int row) =>
        (LargestExponent(row, _firstPlain, _firstScaled), LargestExponent(row, _firstScaled, _columns.Length) + Scale);

    /// <summary>Writes each row as a column of the target, divided by the power of two that brings it near 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Approximate(Matrix transposed, int[] exponents)
    {
        for (int row = 0; row < Count; row++)
        {
            int largest = ZeroExponent;
            for (int c = 0; c < _shifts.Length; c++)
            {
                double mantissa = transposed[c, row] = _columns[_firstPlain + c].Approximate(row, out int shift);
                _shifts[c] = mantissa == 0 ? ZeroExponent : shift + (_firstPlain + c < _firstScaled ? 0 : Scale);
                largest = Math.Max(largest, _shifts[c] + Floats.Exponent(mantissa));
            }

            exponents[row] = largest;
            for (int c = 0; c < _shifts.Length; c++)
            {
                transposed[c, row] *= Floats.PowerOfTwo(_shifts[c] - largest);
            }
        }
    }

    /// <summary>Replaces the basis by the kernel's transform times the basis.</summary>
    public void Apply(LllKernel kernel, Budget budget)
    {
        var low = _digits[0] ??= new Matrix(Count, Count);
        kernel.CopyTransposedTransform(low);
        int used = 1;
        if (Simd.MaxAbs(low.Cells) * Count >= 1L << (52 - LimbColumn.LimbBits))
        {
            for (; Simd.MaxAbs(low.Cells) > LimbColumn.Radix / 2; used++)
            {
                var high = _digits[used] ??= new Matrix(Count, Count);
                high.Cells.Clear();
                Simd.Carry(low.Cells, high.Cells, LimbColumn.Radix);
                low = high;
            }
        }

        foreach (var column in _columns)
        {
            column.Multiply(_digits.AsSpan(0, used)!, ref _scratch);
            budget.Check();
        }
    }

    private int LargestExponent(int row, int first, int end)
    {
        int largest = ZeroExponent;
        for (int c = first; c < end; c++)
        {
            double mantissa = _columns[c].Approximate(row, out int shift);
            largest = mantissa == 0 ? largest : Math.Max(largest, shift + Floats.Exponent(mantissa));
        }

        return largest;
    }
}
