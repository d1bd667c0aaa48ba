namespace Linearize.Generator.Reading.Terms;

/// <summary>One run through a collection or a loop.</summary>
internal sealed class Enumeration;

/// <summary>A source of values that differ in every pass of <paramref name="Over"/>, provided that <paramref name="Condition"/> gives code that holds.</summary>
internal sealed class Distinctness(Enumeration Over, Func<string?>? Condition = null)
{
    public Enumeration Over { get; } = Over;

    public Func<string?>? Condition { get; } = Condition;
}

/// <summary>A weight whose index on <paramref name="Axis"/> comes from <paramref name="Source"/> and is below <paramref name="Extent"/>.</summary>
internal sealed record Address(Distinctness Source, int Axis, Func<Bound?> Extent);
