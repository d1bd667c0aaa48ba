using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Linearize.Lattices;

/// <summary>Contiguous rows of doubles, each padded with zeros to a whole number of vectors.</summary>
internal sealed class Matrix
{
    private const int CellsWorthAligning = 1024;

    private readonly double[] cells;
    private readonly int origin;

    public Matrix(int rows, int columns)
    {
        Rows = rows;
        Stride = Simd.Padded(columns);
        if (rows * Stride < CellsWorthAligning)
        {
            cells = new double[rows * Stride];
            return;
        }

        // A vector that straddles two cache lines costs two accesses.
        cells = GC.AllocateArray<double>((rows * Stride) + Simd.Lanes, pinned: true);
        origin = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(cells, 0) / sizeof(double) & (Simd.Lanes - 1));
    }

    public int Rows { get; }

    /// <summary>The length of a row with its padding.</summary>
    public int Stride { get; }

    public Span<double> Cells => cells.AsSpan(origin, Rows * Stride);

    public Span<double> this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => cells.AsSpan(origin + (row * Stride), Stride);
    }

    public ref double this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref cells[origin + (row * Stride) + column];
    }
}
