using Linearize.Tests;

namespace Linearize.Samples.Tests;

public class BenchmarkFileTests
{
    [DataTheory]
    [InlineData("knapsack", "knapsack/f1_l-d_kp_10_269", "295")]
    [InlineData("knapsack", "knapsack/f5_l-d_kp_15_375", "481.069368")]
    [InlineData("knapsack", "knapsack/knapPI_1_100_1000_1", "9147")]
    [InlineData("knapsack", "knapsack/knapPI_3_1000_1000_1", "14390")]
    [InlineData("knapsack", "knapsack/n_400_c_10000000000_g_2_f_0.1_eps_0.0001_s_100.in", "5001001990")]
    [InlineData("facility", "facility/cap71.txt", "932615.75")]
    [InlineData("facility --metric", "facility/cap71.txt", "932615.75")]
    [InlineData("facility", "facility/cap131.txt", "793439.5625")]
    public async Task Known_optima_come_out_exactly(string command, string file, string optimum) =>
        Assert.Equal(optimum, (await RunAsync(command, file)).Json.GetProperty("optimum").GetString());

    [DataTheory]
    [InlineData("clique", "graphs/kidney-009.wclq", "275028926465", 14)]
    [InlineData("clique", "graphs/kidney-018.wclq", "137539616772", 24)]
    [InlineData("bottleneck", "points/berlin52.tsp", "365", 11)]
    public async Task Structured_weights_shrink_and_keep_their_optimum(
        string command, string file, string optimum, int bits)
    {
        var json = (await RunAsync(command, file)).Json;

        Assert.Equal(optimum, json.GetProperty("optimum").GetString());
        Assert.InRange(json.GetProperty("bitsAfter").GetInt32(), 1, bits);
    }

    private static Task<Run> RunAsync(string command, string file) =>
        Sample.RunAsync(command, TestFiles.Data($"real/{file}"), "--json");
}
