using Linearize.Generator.Tests.Harness;

namespace Linearize.Generator.Tests.Effects;

public sealed class IdentityTests
{
    [Theory]
    [InlineData("chosen.Contains(sets[0]) ? cost[0] : cost[1]")]
    [InlineData("chosen[0] == sets[0] ? cost[0] : cost[1]")]
    [InlineData("ReferenceEquals(chosen[0], sets[0]) ? cost[0] : cost[1]")]
    [InlineData("Array.IndexOf(sets, chosen[0]) == 0 ? cost[0] : cost[1]")]
    [InlineData("sets.Intersect(chosen).Any() ? cost[0] : cost[1]")]
    [InlineData("Same(sets[0], chosen[0]) ? cost[0] : cost[1]")]
    [InlineData("cost[place[sets[0]]]")]
    public void A_goal_that_compares_rows_by_reference_sees_the_callers_rows(string value)
    {
        var build = Build.OfMembers($$"""
            static bool Same(int[] a, int[] b) => a == b;

            [Linearizable]
            static int Cost(int[][] sets, Dictionary<int[], int> place, [Weights] int[] cost,
                [Solution] List<int[]> chosen) => {{value}};

            static BigInteger Run()
            {
                int[][] sets = [[1], [2]];
                return CostReducer.Reduce(sets, new() { [sets[0]] = 0 }, [500, 700]).Evaluate([sets[0]]);
            }
            """);

        Assert.Equal(BigInteger.One, build.Call("Goals", "Run"));
    }
}
