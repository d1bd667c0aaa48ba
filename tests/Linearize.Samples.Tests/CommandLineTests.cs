using Linearize.Samples.CommandLine;

namespace Linearize.Samples.Tests;

public class CommandLineTests
{
    public static TheoryData<string> BuiltIns =>
    [
        .. SamplesCommand.Problems()
            .Select(problem => problem.Name == "min-power" ? "min-power --sensors" : problem.Name),
        "facility --metric", "makespan --machines 2", "tardiness --unrelated", "tardy-jobs --precedence 1-2-3,6-2",
        "completion-time --machines 3 --unrelated --precedence 3-1", "max-tardiness --machines 2 --take 5",
        "postman -k 1", "committee -k 9",
    ];

    [Theory]
    [MemberData(nameof(BuiltIns))]
    public async Task Built_in_weights_shrink_and_the_optimum_is_the_best_threshold_met(string command)
    {
        var json = (await Sample.RunAsync(command, "--json")).Json;
        var optimum = Exact.Number(json.GetProperty("optimum").GetString());
        var hair = Exact.Number("1e-40");

        Assert.True(json.GetProperty("bitsAfter").GetInt32() < json.GetProperty("bitsBefore").GetInt32());
        Assert.True(await IsMet(optimum));
        Assert.NotEqual(await IsMet(optimum - hair), await IsMet(optimum + hair));

        async Task<bool> IsMet(Rational threshold) =>
            (await Sample.RunAsync(command, "--json", "--threshold", threshold.ToDecimalString()))
                .Json.GetProperty("thresholdMet").GetBoolean();
    }

    [Theory]
    [InlineData("auto")]
    [InlineData("textbook")]
    public async Task The_network_of_Figure_2_has_optimum_9(string method)
    {
        var json = (await Sample.RunAsync("min-power --json --method", method)).Json;

        Assert.Equal("9", json.GetProperty("optimum").GetString());
        Assert.Equal(8, json.GetProperty("alpha").GetInt32());
        Assert.Equal(
            ["u-v", "v-x", "v-y"], json.GetProperty("solution").EnumerateArray().Select(link => link.GetString()));
    }

    [Fact]
    public async Task The_tour_shows_every_problem_and_a_rounding_that_fails()
    {
        var run = await Sample.RunAsync("");

        Assert.Equal(0, run.ExitCode);
        Assert.All(SamplesCommand.Problems(), problem => Assert.Contains(problem.Name, run.Output));
        Assert.Matches(@"True value packed\W+68\.938238095238\W+68\.938327561328", run.Output);
    }

    [Fact]
    public async Task Text_output_shows_alpha_the_bits_the_optimum_and_the_verdict() =>
        Assert.Matches(@"(?s)α .*= 8.*Bits +5 → \d.*Optimum +9 .*Threshold +8\.5 .* is not met",
            (await Sample.RunAsync("min-power --threshold 8.5")).Output);

    [Fact]
    public async Task An_instance_beyond_the_solver_is_still_reduced()
    {
        var json = (await Sample.RunOnAsync(
            "matrix.tsp", string.Join('\n', Enumerable.Range(1, 40).Select(i => $"{i} {i}e9 0")))).Json;

        Assert.Null(json.GetProperty("optimum").GetString());
        Assert.Contains("at most 30 sensors", json.GetProperty("whyUnsolved").GetString());
        Assert.Equal(6, json.GetProperty("bitsAfter").GetInt32());
    }

    [Theory]
    [InlineData("knapsak", "knapsak")]
    [InlineData("knapsack absent.txt", "absent.txt: there is no such file")]
    [InlineData("knapsack .", "this is a folder")]
    [InlineData("knapsack --jsn", "no option '--jsn'")]
    [InlineData("knapsack --threshold 1,5", "--threshold is '1,5'")]
    [InlineData("knapsack --threshold", "--threshold")]
    [InlineData("knapsack --method fast", "'fast'")]
    [InlineData("committee -k 0", "must be a whole number from 1")]
    [InlineData("makespan --instance 4", "need instance 4, but the last is 3")]
    [InlineData("makespan --precedence 1-2-1", "has a cycle")]
    [InlineData("makespan --precedence 1-7", "not a job from 1 to 6")]
    public async Task A_bad_command_line_gets_one_line(string command, string cause) =>
        Assert.Contains(cause, (await Sample.RunAsync(command)).OneLineError);

    [Fact]
    public async Task Help_lists_a_problems_own_flags() =>
        Assert.Contains("--unrelated", (await Sample.RunAsync("tardiness --help")).Output);
}
