namespace Linearize.Generator.Model;

/// <summary>
/// One node of a goal's tree of terms. Operands are the positions of earlier steps, so that a term which is used
/// twice is held once.
/// </summary>
internal sealed record Step(StepKind Kind, EquatableArray<int> Operands)
{
    /// <summary>For a weight: the set that it comes from.</summary>
    public int Set { get; init; }

    /// <summary>For a sum: the bound on the number of terms.</summary>
    public Bound? Count { get; init; }

    /// <summary>For a sum: the sets of which no weight occurs in two terms.</summary>
    public EquatableArray<int> OnceEach { get; init; }

    /// <summary>What the instance must satisfy for <see cref="OnceEach"/> to hold, as code.</summary>
    public string? OnceEachIf { get; init; }

    public FactorModel? Factor { get; init; }

    /// <summary>The operands that make up the value. Those of an <c>If</c> after the first only steer it.</summary>
    public IEnumerable<int> ValueOperands => Kind == StepKind.If ? Operands.Take(1) : Operands;
}

internal enum StepKind
{
    Zero,
    Weight,
    Negate,
    Add,
    Subtract,
    Scale,
    Sum,
    Either,
    MaxOrMin,
    Abs,
    Compare,
    If,
}

/// <summary><paramref name="Code"/> builds the runtime's <c>Factor</c>; <paramref name="Size"/> is how α's formula shows it.</summary>
internal sealed record FactorModel(string Code, Bound Size, bool IsFractional);
