namespace Linearize.Methods;

/// <summary>Short weights ŵ, and the levels, coarsest first, that show them to compare as the weights w do.</summary>
internal sealed record SieveProof(BigInteger[] Reduced, SieveLevel[] Levels);

/// <summary>
/// One level of a proof, under the form Q(b) = ‖b‖² + C²(b·w)². It settles every short comparison that needs one
/// of its rows from the cut on, and hands the rows before the cut to the next level.
/// </summary>
/// <param name="Transform">Turns the rows handed down (at first the unit vectors) into this level's rows.</param>
/// <param name="Cut">The number of rows handed on.</param>
/// <param name="TailStart">The first row of the <see cref="Tail"/>, or the number of rows where none is needed.</param>
/// <param name="Scale">C = 2^Scale.</param>
/// <param name="Slope">The s for which b·ŵ is close to s·(b·w) on this level.</param>
internal sealed record SieveLevel(BigInteger[][] Transform, int Cut, int TailStart, int Scale, Slope Slope);

/// <summary>The number Mantissa · 2^Exponent.</summary>
internal readonly record struct Slope(int Mantissa, int Exponent);
