using Linearize.Numbers;

namespace Linearize.Methods;

/// <summary>Writes a weight as a·θ with a short, by Babai's rounding in the lattice of θ's modular relations.</summary>
internal sealed class FactorFinder
{
    /// <summary>Factors are rounded in doubles, which leaves them this many bits.</summary>
    public const int MaxBits = 42;

    /// <summary>A factor may be this many bits longer than any in the sample before its weight counts as a misfit.</summary>
    private const int Leeway = 3;

    private const int Guard = 16;

    private readonly BigInteger[] _generators;
    private readonly BigInteger _modulus, _half;
    private readonly (BigInteger Phase, int Shift, double[] Direction)[] _rows;
    private readonly double _limit;

    private FactorFinder(GeneratorGuess guess, ModularRelations lattice, Budget budget)
    {
        (_generators, _modulus, _half) = (guess.Generators, lattice.Modulus, lattice.Modulus >> 1);
        _limit = Math.ScaleB(1, guess.FactorBits + Leeway);

        // weight·One is a long answer. Its coordinates in the basis are weight·phase/modulus, and their fractions a short one.
        var transposed = lattice.Basis.Select((_, j) => lattice.Basis.Select(row => row[j]));
        var phases = LinearSystem.Solve(transposed, Array.ConvertAll(lattice.One, entry => entry * _modulus), budget);
        _rows = [.. lattice.Basis.Select((row, j) =>
        {
            int shift = Math.Max(Integers.Bits(_modulus) - Vectors.Bits(row) - Guard, 0);
            var phase = phases[j].Numerator - (Rational.Floor(phases[j] / _modulus) * _modulus);
            return (phase, shift, Array.ConvertAll(row, entry => (double)new Rational(entry << shift, _modulus)));
        })];
    }

    public static FactorFinder? For(GeneratorGuess guess, Budget budget) =>
        ModularRelations.Of(guess.Generators, guess.FactorBits + Guard, budget) is { } lattice ? new(guess, lattice, budget) : null;

    /// <summary>True only where the factors give exactly the weight, which is positive.</summary>
    public bool TryFind(BigInteger weight, Span<long> factors)
    {
        Span<double> estimate = stackalloc double[factors.Length];
        var residue = weight % _modulus;
        foreach (var (phase, shift, direction) in _rows)
        {
            var fraction = residue * phase % _modulus;
            double coordinate = (double)((fraction > _half ? fraction - _modulus : fraction) >> shift);
            for (int j = 0; j < estimate.Length; j++)
            {
                estimate[j] += coordinate * direction[j];
            }
        }

        for (int j = 0; j < factors.Length; j++)
        {
            if (!(Math.Abs(estimate[j]) < _limit))
            {
                return false;
            }

            factors[j] = (long)Math.Round(estimate[j]);
            weight -= factors[j] * _generators[j];
        }

        return weight.IsZero;
    }
}
