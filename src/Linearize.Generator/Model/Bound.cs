namespace Linearize.Generator.Model;

/// <summary>An upper bound, never negative, that the reducer works out on the instance.</summary>
internal abstract record Bound
{
    public static Bound? Combine(BoundOperator kind, Bound? left, Bound? right) =>
        left is null || right is null ? (kind == BoundOperator.Min ? left ?? right : null)
        : left == right && kind is (BoundOperator.Min or BoundOperator.Max) ? left
        : new Combined(kind, left, right);

    public sealed record Number(long Value) : Bound;

    /// <summary><paramref name="Code"/> is a <c>BigInteger</c> expression; <paramref name="Display"/> says the same in the user's names.</summary>
    public sealed record Measured(string Code, string Display) : Bound;

    public sealed record Combined(BoundOperator Kind, Bound Left, Bound Right) : Bound;

    public sealed record OneLess(Bound Of) : Bound;
}

internal enum BoundOperator
{
    Add,
    Multiply,
    Min,
    Max,
}
