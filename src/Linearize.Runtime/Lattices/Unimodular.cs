using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Linearize.Numbers;

namespace Linearize.Lattices;

/// <summary>
/// Exact determinants and solutions for square integer matrices, by elimination modulo enough primes to pass
/// Hadamard's bound. Residues are integers held in doubles, and no operation on them rounds.
/// </summary>
internal sealed class Unimodular
{
    /// <summary>An entry gathers one product of at most about 2⁴⁴ for each row, and must stay below 2⁵³.</summary>
    public const int MaxRows = 256;

    /// <summary>Every prime lies between 2²² and 2²³, where there are over 268,000.</summary>
    private const int PrimeBits = 22;
    private const int MaxPrimes = 268_000;

    private static readonly ConcurrentDictionary<int, int> PrimeBelow = new();

    private readonly BigInteger[][] rows;
    private readonly Matrix work;
    private readonly int[] order;
    private readonly Budget budget;
    private int prime = 2 << PrimeBits;
    private double reciprocal;

    private Unimodular(BigInteger[][] rows, Budget budget)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(rows.Length, MaxRows);
        (this.rows, this.budget) = (rows, budget);
        work = new Matrix(rows.Length, rows.Length + 1);
        order = new int[rows.Length];
    }

    /// <summary>Whether the determinant is 1 or −1, so that the rows generate every integer vector.</summary>
    public static bool Is(BigInteger[][] rows, Budget budget)
    {
        var system = new Unimodular(rows, budget);
        double first = system.EliminateWithNextPrime(null);
        bool holds = Math.Abs(first) == 1;
        for (int left = system.PrimesNeeded(0) - 1; holds && left > 0; left--)
        {
            holds = system.EliminateWithNextPrime(null) == first;
        }

        return holds;
    }

    /// <summary>The x with rows · x = values, for a unimodular matrix.</summary>
    public static BigInteger[] Solve(BigInteger[][] rows, BigInteger[] values, Budget budget)
    {
        var system = new Unimodular(rows, budget);
        var solution = new BigInteger[rows.Length];
        var modulus = BigInteger.One;
        for (int left = system.PrimesNeeded(Integers.Bits(IntegerRows.Largest(values) * rows.Length)); left > 0; left--)
        {
            system.EliminateWithNextPrime(values);
            double[] residues = system.SubstituteBack();
            double inverse = system.Invert(system.Residue(modulus));
            for (int i = 0; i < solution.Length; i++)
            {
                // Garner's form of the Chinese remainder theorem; signed digits give a signed result.
                solution[i] += modulus * (long)system.Residue((residues[i] - system.Residue(solution[i])) * inverse);
            }

            modulus *= system.prime;
        }

        return solution;
    }

    private static int FindPrimeBelow(int bound)
    {
        for (int candidate = (bound - 2) | 1; ; candidate -= 2)
        {
            int divisor = 3;
            while (divisor * divisor <= candidate && candidate % divisor != 0)
            {
                divisor += 2;
            }

            if (divisor * divisor > candidate)
            {
                return candidate;
            }
        }
    }

    /// <summary>Their product exceeds 2^extraBits times four times the product of the rows' lengths.</summary>
    private int PrimesNeeded(int extraBits)
    {
        long squareBits = 0;
        foreach (var row in rows)
        {
            budget.Check();
            squareBits += IntegerRows.Dot(row, row).GetBitLength();
        }

        long needed = (((squareBits / 2) + 3 + extraBits) / PrimeBits) + 1;
        ArgumentOutOfRangeException.ThrowIfGreaterThan(needed, MaxPrimes);
        return (int)needed;
    }

    /// <summary>Leaves a unit upper triangle in the rows that <see cref="order"/> lists, and returns the determinant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double EliminateWithNextPrime(BigInteger[]? values)
    {
        prime = PrimeBelow.GetOrAdd(prime, FindPrimeBelow);
        reciprocal = 1.0 / prime;
        Load(values);
        int count = rows.Length;
        double determinant = 1;
        for (int c = 0; c < count; c++)
        {
            int found = c;
            while (Residue(work[order[found], c]) == 0)
            {
                if (++found == count)
                {
                    return 0;
                }
            }

            (order[c], order[found]) = (order[found], order[c]);
            var pivotRow = work[order[c]];
            double pivot = Residue(pivotRow[c]), inverse = Invert(pivot);
            determinant = Residue(found == c ? determinant * pivot : -determinant * pivot);
            int start = c & -Simd.Lanes;
            pivotRow[start..c].Clear();
            foreach (ref double entry in pivotRow[c..(count + 1)])
            {
                entry = Residue(Residue(entry) * inverse);
            }

            foreach (int other in order.AsSpan(c + 1))
            {
                Simd.AddMultiple(work[other][start..], -Residue(work[other, c]), pivotRow[start..]);
            }
        }

        return determinant;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Load(BigInteger[]? values)
    {
        for (int i = 0; i < rows.Length; i++)
        {
            budget.Check();
            order[i] = i;
            for (int j = 0; j < rows.Length; j++)
            {
                work[i, j] = Residue(rows[i][j]);
            }

            work[i, rows.Length] = values is null ? 0 : Residue(values[i]);
        }
    }

    private double[] SubstituteBack()
    {
        var solution = new double[rows.Length];
        for (int i = rows.Length - 1; i >= 0; i--)
        {
            var row = work[order[i]];
            double rest = row[rows.Length];
            for (int j = i + 1; j < rows.Length; j++)
            {
                rest -= row[j] * solution[j];
            }

            solution[i] = Residue(rest);
        }

        return solution;
    }

    /// <summary>A congruent integer of at most about half the prime.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Residue(double value) => value - (prime * Math.Round(value * reciprocal));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Residue(BigInteger value) =>
        Residue((double)(int)(value.CompareTo(int.MaxValue) < 0 && value.CompareTo(int.MinValue) > 0 ? value : value % prime));

    private double Invert(double residue)
    {
        var (remainder, next, multiple, nextMultiple) = (prime, (int)(residue < 0 ? residue + prime : residue), 0, 1);
        while (next != 0)
        {
            int quotient = remainder / next;
            (remainder, next) = (next, remainder - (quotient * next));
            (multiple, nextMultiple) = (nextMultiple, multiple - (quotient * nextMultiple));
        }

        return Residue((double)multiple);
    }
}
