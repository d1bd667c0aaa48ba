using System.ComponentModel;

namespace Linearize.CompilerServices;

/// <summary>One step of a <see cref="Proof"/>: a value that is linear in the weights, piece by piece.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Term
{
    internal Term()
    {
    }

    internal int Index { get; set; }

    internal TermSize Size { get; init; }

    internal bool IsFractional { get; init; }

    /// <summary>For each set of weights that occurs, the range of any one weight's coefficient.</summary>
    internal IReadOnlyDictionary<int, Interval> Coefficients { get; init; } = new Dictionary<int, Interval>();

    /// <summary>α, given that of the earlier steps. It is put off, as over ℚ it is often too long to write down.</summary>
    internal Func<Func<Term, BigInteger>, BigInteger> Alpha { get; init; } = _ => 0;

    /// <summary>The range of the value, given that of the earlier steps and of each set of weights.</summary>
    internal Func<Func<Term, Interval>, Interval[], Interval> Range { get; init; } = (_, _) => default;
}
