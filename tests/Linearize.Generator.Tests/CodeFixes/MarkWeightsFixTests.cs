using Linearize.CodeFixes;
using static Linearize.Generator.Tests.CodeFixes.Change;

namespace Linearize.Generator.Tests.CodeFixes;

public class MarkWeightsFixTests
{
    [Theory]
    [InlineData("decimal Cost(int[] next, «[Weights] »decimal[] w, [Solution] int i) => w[next[i]];")]
    [InlineData("decimal Cost(int[] amount, «[Weights] »Dictionary<int, decimal> w, [Solution] int i) => amount[i] * w[i];")]
    [InlineData("bool Fits(«[Weights] »long[] size, «[Weights] »long room, [Solution] int i) => size[i] <= room;")]
    [InlineData("double Cost([Weights] double[] w, «[Weights] »double fee, [Solution] int i) => w[i] + fee;")]
    [InlineData("double Cost([Weights] double[] w, «[Weights] »double[][] due, «[Weights] »double fee, [Solution] int i) => w[i] - due[i][0] + fee;")]
    [InlineData("double Cost([Weights] double[] w, int n, «[Weights] »double[] fees) { var all = fees.Sum(); return w[n] + all; }")]
    [InlineData("double Cost([Weights] double w, «[Weights] »double fee) => Add(w, fee); static double Add(double a, double b) => a + b;")]
    public Task All_that_must_shrink_together_is_marked(string goal) => AssertAsync(new MarkWeightsFix(), InGoals($"[Linearizable] static {goal}"));

    [Fact]
    public async Task Indices_and_unused_numbers_are_not_offered() => Assert.Equal(
        ["Mark 'w' as [Weights]"],
        await Editor.Open(InGoals("[Linearizable] static int Cost(int unused, int[] next, int[] w, [Solution] int i) => w[next[i]];")).TitlesAsync(new MarkWeightsFix()));

    [Fact]
    public async Task The_attribute_is_qualified_where_it_is_not_imported()
    {
        var source = InGoals("[Linearize.Linearizable] static long Cost(«[Linearize.Weights] »long w) => w;");

        await (await Editor.OpenWithUsings("", Before(source)).ApplyAsync(new MarkWeightsFix())).AssertMendedAsync(After(source));
    }

    [Theory]
    [InlineData("long Cost([Weights] long[] w, long unused) => w[0] + 5;")]
    [InlineData("long Cost([Weights] long[] w, [Solution] long x) => w[0] + x;")]
    [InlineData("long Cost([Weights] long[] w, int n) => w[0] + n + w[n];")]
    [InlineData("double Cost(double[] w) => Math.Sqrt(w[0]);")]
    public async Task Nothing_is_offered_where_a_mark_does_not_help(string goal) =>
        Assert.Empty(await Editor.Open(InGoals($"[Linearizable] static {goal}")).TitlesAsync(new MarkWeightsFix()));
}
