using Linearize.Lattices;

namespace Linearize.Tests.Lattices;

public class EnumerationTests
{
    private const long ManyNodes = 1L << 30;

    [Fact]
    public void The_search_rules_out_exactly_the_lengths_below_the_shortest_vector()
    {
        var random = new Random(1);
        for (int run = 0; run < 400; run++)
        {
            int rows = 1 + (run % 5), size = run % 2 == 0 ? 4 : 1 << 20;
            var search = new Enumeration(rows, Budget.Unlimited);
            for (int i = 0; i < rows; i++)
            {
                for (int j = 0; j <= i; j++)
                {
                    search.Basis[i, j] = i == j ? random.Next(size, 2 * size) : random.Next(-size / 2, (size / 2) + 1);
                }
            }

            double shortest = ShortestInBox(search.Basis, rows - 1, new double[rows]);

            Assert.True(search.RulesOut(rows, shortest, ManyNodes));
            Assert.False(search.RulesOut(rows, shortest + 1, ManyNodes));
        }
    }

    [Fact]
    public void A_search_that_is_cut_short_rules_out_nothing()
    {
        var search = new Enumeration(3, Budget.Unlimited);
        search.Basis[0, 0] = search.Basis[1, 1] = search.Basis[2, 2] = 1000;

        Assert.True(search.RulesOut(3, 20_000, ManyNodes));
        Assert.False(search.RulesOut(3, 20_000, 1));
    }

    private static double ShortestInBox(Matrix basis, int row, double[] sum) => row < 0
        ? sum.Any(x => x != 0) ? sum.Sum(x => x * x) : double.PositiveInfinity
        : Enumerable.Range(-3, 7)
            .Min(multiple => ShortestInBox(basis, row - 1, [.. sum.Select((x, j) => x + (multiple * basis[row, j]))]));
}
