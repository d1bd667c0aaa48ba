using Linearize.Lattices;
using Linearize.Tests.Oracles;

namespace Linearize.Tests.Lattices;

public class LllTests
{
    public static TheoryData<string> Kinds =>
        ["knapsack", "relations", "approximation", "dense", "uneven rows", "uneven columns", "scrambled"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_result_is_a_reduced_basis_of_the_same_lattice(string kind) =>
        AssertReduces(kind, 25, rows => Lll.Reduce(rows, Budget.Unlimited));

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_exact_fallback_reduces_on_its_own(string kind) =>
        AssertReduces(kind, 6, rows => ExactLll.Reduce(rows, Budget.Unlimited, 0.99));

    [Theory]
    [InlineData(30, 600)]
    [InlineData(100, 1000)]
    public void Doubles_suffice_for_a_large_knapsack(int count, int bits)
    {
        var random = new Random(count);
        BigInteger[] weights = [.. Enumerable.Range(0, count).Select(_ => random.Bits(bits))];
        var rows = Knapsack(weights);

        Assert.True(Lll.TryReduceInDoubles(rows, Budget.Unlimited, 0.99));

        Assert.All(rows, row => Assert.Equal(row[^1], IntegerRows.Dot(weights, row)));
        Assert.True(Unimodular.Is([.. rows.Select(row => row[..^1])], Budget.Unlimited));
        BigInteger[][] again = [.. rows.Select(row => row.ToArray())];
        ExactLll.Reduce(again, Budget.Unlimited, 0.98);
        Assert.Equal(rows[0], again[0]);
        Assert.InRange(Oracle.Bits(rows[0]), 1, (bits / count) + 4);
    }

    [Fact]
    public void A_small_basis_reduces_to_its_successive_minima()
    {
        BigInteger[][] rows = [[1, 1, 1], [-1, 0, 2], [3, 5, 6]];
        Lll.Reduce(rows, Budget.Unlimited, 0.75);
        Assert.Equal([1, 2, 5], rows.Select(row => (int)IntegerRows.Dot(row, row)));
    }

    [Fact]
    public void The_judge_of_these_tests_rejects_a_bad_basis()
    {
        Assert.False(new ExactShape([[5, 0], [0, 1]]).IsReduced(0.75m));
        Assert.False(new ExactShape([[2, 0], [3, 9]]).IsReduced(0.75m));
        Assert.False(new ExactShape([[2, 0], [0, 1]]).Contains([1, 0]));
    }

    [Fact]
    public void Dependent_rows_are_refused()
    {
        var big = BigInteger.Pow(7, 100);
        Assert.Throws<ArgumentException>(() =>
            Lll.Reduce([[big, 1, 3], [5, big, 1], [big + 5, big + 1, 4]], Budget.Unlimited));
        Assert.Throws<ArgumentException>(() => Lll.Reduce([[0, 0], [1, 2]], Budget.Unlimited));
        Assert.Throws<ArgumentException>(() => Lll.Reduce([[big], [big + 2]], Budget.Unlimited));
    }

    private static void AssertReduces(string kind, int runs, Action<BigInteger[][]> reduce)
    {
        var random = new Random(runs);
        for (int run = 0; run < runs; run++)
        {
            var original = Basis(kind, random, count: 1 + (run % 7), bits: random.Next(2, run % 5 == 1 ? 1500 : 150));
            BigInteger[][] rows = [.. original.Select(row => row.ToArray())];

            reduce(rows);

            var shape = new ExactShape(rows);
            Assert.True(shape.IsReduced(0.9899m), $"Run {run} is not reduced.");
            Assert.All(original, row => Assert.True(shape.Contains(row)));
            Assert.Equal(new ExactShape(original).SquaredVolume, shape.SquaredVolume);
        }
    }

    private static BigInteger[][] Basis(string kind, Random random, int count, int bits)
    {
        BigInteger[] prices = [random.Bits(bits), random.Bits(bits)];
        var top = random.Bits(bits);
        return kind switch
        {
            "knapsack" => Knapsack(Row(_ => random.Bits(bits))),
            "relations" => Knapsack(Row(_ => random.Combination(prices, -9, 9) << (2 * bits))),
            "approximation" => Square((i, j) => i == 0 ? (j == 0 ? 1 : random.Bits(bits)) : i == j ? top : 0),
            "dense" => Square((_, _) => random.Bits(bits + 20) - random.Bits(bits + 20)),
            "uneven rows" => Square((i, _) => random.Bits(20 + ((count - i) * bits / count))),
            "uneven columns" => Square((_, j) => random.Bits(20 + (j * bits / count))),
            _ => Scrambled(Square((i, j) => i == j ? random.Bits(random.Next(1, bits)) : 0)),
        };

        BigInteger[] Row(Func<int, BigInteger> entry) => [.. Enumerable.Range(0, count).Select(entry)];

        BigInteger[][] Square(Func<int, int, BigInteger> entry) =>
            [.. Enumerable.Range(0, count).Select(i => Row(j => entry(i, j)))];

        BigInteger[][] Scrambled(BigInteger[][] rows)
        {
            for (int step = 0; step < 4 * (count - 1); step++)
            {
                IntegerRows.Subtract(rows[step % count], random.Bits(30), rows[(step + random.Next(1, count)) % count]);
            }

            return rows;
        }
    }

    private static BigInteger[][] Knapsack(BigInteger[] weights) =>
        [.. IntegerRows.Identity(weights.Length).Select((row, i) => row.Append(weights[i]).ToArray())];
}
