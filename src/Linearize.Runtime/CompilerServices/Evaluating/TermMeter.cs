namespace Linearize.CompilerServices;

/// <summary>Watches how many weights the values of a run add up.</summary>
/// <param name="limit">The count past which a run ends. Without one the meter serves a single run.</param>
/// <param name="countsBoth">See <see cref="CountsBoth"/>.</param>
internal sealed class TermMeter(long? limit, bool countsBoth)
{
    private Rational _most = limit ?? 1;

    /// <summary>
    /// Whether a maximum or minimum has the larger count of its two sides. After rounding, the original weights may
    /// choose the other side, and the error bound must cover that too.
    /// </summary>
    public bool CountsBoth => countsBoth;

    public BigInteger Most => Rational.Ceiling(_most);

    /// <summary>What it threw, if anything.</summary>
    public PastLimitException? Passed { get; private set; }

    public void Note(Rational count)
    {
        if (count > _most)
        {
            _most = limit is null ? count : throw Interruptions.Counted(Passed = new(Rational.Ceiling(count)));
        }
    }

    internal sealed class PastLimitException(BigInteger count) : Exception
    {
        public BigInteger Count => count;
    }
}
