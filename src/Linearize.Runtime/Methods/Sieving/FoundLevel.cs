using Linearize.Lattices;

namespace Linearize.Methods;

/// <summary>A <see cref="SieveLevel"/> that still lacks its slope, with what the search knows of its geometry.</summary>
/// <param name="Transform">Turns the rows handed down into this level's rows.</param>
/// <param name="Cut">The number of rows handed on.</param>
/// <param name="Scale">C = 2^Scale.</param>
/// <param name="Shape">The rows (u, C·u·w), made triangular.</param>
/// <param name="Room">√(1 − R²/μ²), where μ is the least Gram–Schmidt length from the cut on.</param>
internal sealed record FoundLevel(BigInteger[][] Transform, int Cut, int Scale, GramSchmidt Shape, double Room);
