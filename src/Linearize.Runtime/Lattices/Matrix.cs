using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Linearize.Lattices;

/// <summary>Contiguous rows of doubles, each padded with zeros to a whole number of vectors.</summary>
internal sealed class Matrix
{
    private const int CellsWorthAligning = 1024;

    private readonly double[] _cells;
    private readonly int _origin;

    public Matrix(int rows, int columns)
    {
        Rows = rows;
        Stride = Simd.Padded(columns);
        if (rows * Stride < CellsWorthAligning)
        {
            _cells = new double[rows * Stride];
            return;
        }

        // A vector that straddles two cache lines costs two accesses.
        _cells = GC.AllocateArray<double>((rows * Stride) + Simd.Lanes, pinned: true);
        _origin = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(_cells, 0) / sizeof(double) & (Simd.Lanes - 1));
    }

    public int Rows { get; }

    /// <summary>The length of a row with its padding.</summary>
    public int Stride { get; }

    public Span<double> Cells => _cells.AsSpan(_origin, Rows * Stride);

    public Span<double> this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _cells.AsSpan(_origin + (row * Stride), Stride);
    }

    public ref double this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref _cells[_origin + (row * Stride) + column];
    }
}
