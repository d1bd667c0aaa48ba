using Linearize.Generator.Reading.Declarations;
using Linearize.Generator.Reading.Terms;

namespace Linearize.Generator.Reading.Values;

/// <summary>What the reader knows of an expression's value, whatever the solution.</summary>
internal abstract record Value
{
    /// <summary>Most values never bound anything, so how to compute them is worked out on demand.</summary>
    public Lazy<Known?>? Recipe { get; init; }

    public Known? Known => Recipe?.Value;

    /// <summary>Whether it stays the same when the weights are replaced.</summary>
    public virtual bool IsPlain => false;

    /// <summary>Whether it holds a computed term, whose type in the exact copy of the goal is no longer the user's.</summary>
    public virtual bool HoldsExact => false;
}

internal sealed record Plain : Value
{
    public static Plain Unknown { get; } = new();

    /// <summary>The value of a <c>throw</c>, which fits any branch.</summary>
    public static Plain Never { get; } = new() { IsNever = true };

    public bool IsZero { get; init; }

    public bool IsNever { get; private init; }

    public Distinctness? Distinctness { get; init; }

    /// <summary>For an integer without a recipe: a bound on its magnitude.</summary>
    public Func<Bound?>? Magnitude { get; init; }

    public Drift? Drift { get; init; }

    public override bool IsPlain => true;

    public static Plain From(Func<Known?> recipe) => new() { Recipe = Known.Later(recipe) };
}

/// <summary>An integer differs by at most <paramref name="Distance"/> from what it was at <paramref name="Start"/>, the start of a loop's pass.</summary>
internal sealed record Drift(object Start, Lazy<Bound?> Distance);

/// <summary>A weight-valued number. <paramref name="RawSet"/> is set while it is one weight, read and not yet computed with.</summary>
internal sealed record Weighted(Term Term, int? RawSet = null) : Value
{
    public override bool HoldsExact => RawSet is null;
}

/// <summary>A collection or query. Each call of <paramref name="Next"/> stands for any one of its items.</summary>
internal sealed record Items(Func<Enumeration?, Value> Next, Func<Bound?> Count) : Value
{
    public Value Sample { get; } = Next(null);

    /// <summary>For weights as the caller stored them: the item at these indices or this key.</summary>
    public Func<IReadOnlyList<Value>, Lazy<Known?>?, Value>? At { get; init; }

    public override bool IsPlain => Sample.IsPlain;

    public override bool HoldsExact => Sample.HoldsExact;
}

/// <summary>A local array of running totals. One term covers all its cells.</summary>
internal sealed record Cells(Term Term, Func<Bound?> Count) : Value
{
    public override bool HoldsExact => true;
}

/// <summary>A tuple, a key with its value, or an anonymous object.</summary>
internal sealed record Parts(ImmutableArray<Value> Fields) : Value
{
    public override bool IsPlain => Fields.All(part => part.IsPlain);

    public override bool HoldsExact => Fields.Any(part => part.HoldsExact);

    public static Parts Of(params Value[] fields) => new(fields.ToImmutableArray());
}

/// <summary>An object of the user's that has weights among its members.</summary>
internal sealed record Carrier(Shape.Object Shape, ImmutableList<Address> Addresses, int Axis) : Value;

/// <summary>A lambda or method group that is an argument of a call whose meaning is known.</summary>
/// <param name="Arity">The number of its parameters.</param>
/// <param name="Call">Reads its body. With the flag, a weight that it returns is made a term.</param>
internal sealed record Closure(int Arity, Func<IReadOnlyList<Value>, bool, Value> Call) : Value;
