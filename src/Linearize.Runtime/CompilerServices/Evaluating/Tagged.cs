using System.Runtime.CompilerServices;

namespace Linearize.CompilerServices;

/// <summary>
/// An integer with a bound on its count of weights, which may also be infinite or left over. It is the quick way to
/// what <see cref="General"/> does, and gives up wherever it cannot be sure of the same answer.
/// </summary>
internal readonly struct Tagged<T> : ITerm<Tagged<T>>
    where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
{
    // Both flags lie above every limit, so one test finds them and a count that is too large.
    private const int MaxLimit = (1 << 27) - 1, IsInfinite = 1 << 28, IsLeftOver = 1 << 29;
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly T _number;
    private readonly int _count, _limit;

    [MethodImpl(Inline)]
    private Tagged(T number, int count, int limit) => (_number, _count, _limit) = (number, count, limit);

    public static Tagged<T> LeftOver => new(T.Zero, IsLeftOver, 0);

    public static Tagged<T> Endless => new(T.MaxValue, IsInfinite, 0);

    public int Infinity => _count is >= IsInfinite and < IsLeftOver ? T.Sign(_number) : 0;

    public Rational Value => _count < IsLeftOver ? BigInteger.CreateChecked(_number) : throw GiveUp();

    /// <summary>Without a limit nothing is counted.</summary>
    public static Tagged<T> Weight(Rational value, long? limit) =>
        new(Whole<T>.Narrow(value), limit is null ? 0 : 1, (int)Math.Min(limit ?? 0, MaxLimit));

    [MethodImpl(Inline)]
    public Tagged<T> Plus(Tagged<T> other)
    {
        int count = _count + other._count, limit = _limit | other._limit;
        return count <= limit ? new(checked(_number + other._number), count, limit) : SumPastLimit(this, other);
    }

    [MethodImpl(Inline)]
    public Tagged<T> Minus(Tagged<T> other) => Plus(new(checked(-other._number), other._count, other._limit));

    [MethodImpl(Inline)]
    public Tagged<T> Times(long factor)
    {
        long count = checked(_count * Math.Abs(factor));
        return count <= _limit && _count < IsInfinite
            ? new(checked(_number * T.CreateTruncating(factor)), (int)count, _limit)
            : ProductPastLimit(this, factor);
    }

    public Tagged<T> Times(Rational factor) => Times(Whole<long>.Narrow(factor));

    [MethodImpl(Inline)]
    public Tagged<T> Abs() => new(T.Abs(_number), _count, _limit);

    [MethodImpl(Inline)]
    public Tagged<T> Max(Tagged<T> other) => _number >= other._number ? Over(other) : other.Over(this);

    [MethodImpl(Inline)]
    public Tagged<T> Min(Tagged<T> other) => _number <= other._number ? Over(other) : other.Over(this);

    [MethodImpl(Inline)]
    public bool IsBelow(Tagged<T> other) =>
        (_count | other._count) < IsLeftOver ? _number < other._number : throw GiveUp();

    [MethodImpl(Inline)]
    public bool IsAbove(Tagged<T> other) => other.IsBelow(this);

    public int CompareTo(Tagged<T> other) => IsBelow(other) ? -1 : IsAbove(other) ? 1 : Infinity - other.Infinity;

    public bool Equals(Tagged<T> other) => CompareTo(other) == 0;

    public override bool Equals(object? obj) => obj is Tagged<T> other && Equals(other);

    public override int GetHashCode() => _count < IsLeftOver ? _number.GetHashCode() : throw GiveUp();

    private static Exception GiveUp() => Interruptions.Counted(new OverflowException());

    private static Tagged<T> SumPastLimit(Tagged<T> a, Tagged<T> b) =>
        (a._count | b._count) >= IsLeftOver || a.Infinity + b.Infinity == 0 ? throw GiveUp()
        : a.Infinity != 0 ? a
        : b;

    private static Tagged<T> ProductPastLimit(Tagged<T> term, long factor) => term.Infinity != 0 && factor != 0
        ? new(factor > 0 ? term._number : -term._number, IsInfinite, 0)
        : throw GiveUp();

    /// <summary>This number with the larger count of the two, which is never less than the true one.</summary>
    [MethodImpl(Inline)]
    private Tagged<T> Over(Tagged<T> other) => new(
        _number,
        Math.Max(_count & ~IsInfinite, other._count & ~IsInfinite) | (_count & IsInfinite),
        _limit | other._limit);
}
