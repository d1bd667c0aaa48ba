using Linearize.Generator.Tests.Harness;
using static Linearize.Generator.Tests.Builds.Trial;

namespace Linearize.Generator.Tests.Builds;

/// <summary>No name that a user chooses collides with one that the generator needs.</summary>
public class NameTests
{
    public static TheoryData<string> Names =>
    [
        "@event", "@this", "重み", "_", "_1", "threshold", "options", "report", "bits", "cancellationToken", "result",
        "evaluate", "proof", "problem", "walk", "item", "row",
        "self", "term1", "factor", "rational", "exactCost", "costReducer", "Prove", "Result", "Field", "System",
        "Linearize", "toString", "var", "@global", "field", "value",
    ];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_parameter_may_have_any_name(string name) => AssertWorks(Build.Of(
        $$"""
        partial class G
        {
            [Linearizable] public static decimal Cost([Weights] decimal[] {{name}}, [Solution] bool[] x) =>
                Sum(Enumerable.Range(0, {{name}}.Length).Where(i => x[i]), i => {{name}}[i]);
            [Linearizable]
            static decimal Structure(int[][] {{name}}, [Weights] decimal[] w) =>
                Sum({{name}}, r => Sum(r, i => {{name}}.Length * w[i]));
            [Linearizable] static decimal Chosen([Weights] decimal[] w, [Solution] int {{name}}) => w[{{name}}];
        }
        """,
        Probe("G")));

    [Fact]
    public void Parameters_may_differ_only_by_case() => AssertWorks(Build.Of(
        $"partial class G {{ [Linearizable] public static decimal Cost([Weights] decimal[] W, [Weights] decimal _w, "
        + $"{Parameters}) => {Total} + W[0] + _w; }}",
        Probe("G.Cost(w, w[1], w, x)", "G.CostReducer.Reduce(w, w[1], w)")));

    [Fact]
    public void A_goal_may_be_named_by_a_keyword() => AssertWorks(Build.Of(
        $"partial class G {{ {Cost.Replace("Cost", "@event")} }}",
        Probe("G.@event(w, x)", "G.eventReducer.Reduce(w)")));

    [Theory]
    [InlineData("namespace N {{ {0} partial class G {{ {1} }} }}")]
    [InlineData("namespace N {{ partial class G {{ {0} {1} }} }}")]
    [InlineData("global using Other; namespace Other {{ {0} }} namespace N {{ partial class G {{ {1} }} }}")]
    public void The_user_may_have_types_with_the_names_of_ours(string template)
    {
        string[] names = ["Field", "System", "Linearize", "Result", "Proof", "Factor", "Exact", "Snapshot",
            "BigInteger", "Rational", "Goal", "WeightSet<T, U>", "CancellationToken", "ReduceOptions"];
        var goal =
            ($"[Linearizable] public static decimal Cost(Field? land, Result? last, {Parameters}) => "
                + $"0.5m * Max({Total}, 0);").Replace("Field?", template.Contains("Other") ? "Other.Field?" : "Field?");

        AssertWorks(Build.Of(
            string.Format(null, template, string.Concat(names.Select(name => $"public class {name} {{ }} ")), goal),
            Probe("N.G.Cost(null, null, w, x)", "N.G.CostReducer.Reduce(null, null, w)")));
    }

    [Fact]
    public void A_member_that_the_reducer_hides_is_still_found() => AssertWorks(Build.Of(
        $$"""
        partial class G
        {
            const int Alpha = 2;
            static int Norm(int i) => i;
            static int Report => 4;
            [Linearizable]
            public static decimal Cost({{Parameters}}) =>
                Sum(Enumerable.Range(0, Report).Where(i => x[i]), i => Alpha * w[Norm(i)]);
        }
        """,
        Probe("G")));
}
