using Linearize.Samples.Knapsack;
using Linearize.Samples.Tests;
using Linearize.Tests;

namespace Linearize.Samples.CpSat.Tests;

public class RecipeTests
{
    [DataTheory]
    [InlineData("facility", "facility/cap71.txt", "932615.75")]
    [InlineData("facility", "facility/cap131.txt", "793439.5625")]
    [InlineData("clique", "graphs/kidney-018.wclq", "137539616772")]
    [InlineData("knapsack", "knapsack/f5_l-d_kp_15_375", "481.069368")]
    [InlineData("knapsack", "knapsack/n_400_c_10000000000_g_2_f_0.1_eps_0.0001_s_100.in", "5001001990")]
    public async Task Benchmark_files_give_their_known_values(string problem, string file, string optimum)
    {
        var run = await Run.Of(CpSatCommand.RunAsync, problem, TestFiles.Data($"real/{file}"), "--json");

        Assert.Equal(optimum, run.Json.GetProperty("optimum").GetString());
    }

    [Fact]
    public void Values_too_rich_for_62_bits_are_rounded_within_the_reported_error()
    {
        var random = new Random(1);
        Rational[] values = [.. Enumerable.Range(0, 200).Select(_ => new Rational(((BigInteger)random.NextInt64() << 63) + random.NextInt64(), BigInteger.Pow(10, 35)))];
        var instance = new KnapsackInstance(values, [.. values.Select(_ => (Rational)1)], Capacity: 10);
        var best = values.OrderDescending().Take(10).Aggregate((a, b) => a + b);

        var (attempt, report) = Recipes.Knapsack(instance, new Models(seconds: 600));

        Assert.False(report.IsExact);
        Assert.InRange(attempt.Value!.Value, best - report.MaxError, best);
        Assert.True(report.MaxError < Exact.Number("1e-9"));
    }

    [Fact]
    public async Task A_missing_file_gets_one_line()
    {
        var run = await Run.Of(CpSatCommand.RunAsync, "facility", "absent.txt");

        Assert.Equal("absent.txt: there is no such file.", run.OneLineError);
    }
}
