using Linearize.Generator.Tests.Harness;
using static Linearize.Generator.Tests.Builds.Trial;

namespace Linearize.Generator.Tests.Builds;

/// <summary>A reducer can stand wherever a goal can.</summary>
public class PlacementTests
{
    [Theory]
    [InlineData("G", $"partial class G {{ {Cost} }}")]
    [InlineData("A.B.C.G", $"namespace A.B {{ namespace C {{ static partial class G {{ {Cost} }} }} }}")]
    [InlineData("@event.@class.@struct", $"namespace @event.@class; partial class @struct {{ {Cost} }}")]
    [InlineData("A.B.G", $"partial struct A {{ public partial record B {{ internal partial class G {{ {Cost} }} }} }}")]
    [InlineData("A<int>.G<string, int>",
        $"partial class A<T> where T : struct {{ public partial class G<U, @in> where U : class? {{ {Cost} }} }}")]
    [InlineData("G", $"sealed partial record G(int N) {{ {Cost} }}")]
    [InlineData("G", $"readonly partial record struct G(int N) {{ {Cost} }}")]
    [InlineData("G", $"readonly ref partial struct G {{ {Cost} }}")]
    [InlineData("G", $"partial interface G {{ {Cost} }}")]
    [InlineData("G",
        $"partial class Base {{ {Cost} }} partial class G : Base {{ [Linearizable] public static new decimal "
        + $"Cost({Parameters}) => -{Total}; }}")]
    [InlineData("G<System.IO.Stream>", $$"""
        using System.ComponentModel;
        using System.IO;
        [Description("x")] abstract partial class G<T> : Component where T : Stream { {{Cost}} }
        """)]
    public void A_goal_works_in_any_type(string owner, string source) => AssertWorks(Build.Of(source, Probe(owner)));

    [Theory]
    [InlineData("A.G", "B.G",
        "namespace A {{ partial class G {{ {0} }} }} namespace B {{ partial class G {{ {1} }} }}")]
    [InlineData("A.G", "B.G",
        "partial class A {{ public partial class G {{ {0} }} }} "
        + "partial class B {{ public partial class G {{ {1} }} }}")]
    [InlineData("G", "G<int>", "partial class G {{ {0} }} partial class G<T> {{ {1} }}")]
    [InlineData("Goals", "GOALS", "partial class Goals {{ {0} }} partial class GOALS {{ {1} }}")]
    [InlineData("A_B", "AB", "partial class A_B {{ {0} }} partial class AB {{ {1} }}")]
    public void Types_of_like_names_each_get_their_own_reducer(string first, string second, string template)
    {
        var source = string.Format(null, template, Cost, Cost.Replace("=> Sum", "=> -Sum"));

        AssertWorks(Build.Of(source, Probe(first)));
        AssertWorks(Build.Of(source, Probe(second)));
    }

    [Theory]
    [InlineData("public static decimal Cost(int other) => other;")]
    [InlineData("[Linearizable(ReducerName = \"Other\")] public static long Cost([Weights] long w) => w;")]
    [InlineData("[Linearizable(ReducerName = \"Proof\")] public static long Other([Weights] long w) => w;")]
    [InlineData(
        "[Linearizable] public static long cost([Weights] long w) => w; [Linearizable] public static long "
        + "COST([Weights] long w) => w;")]
    public void A_goal_may_have_namesakes(string sibling) =>
        AssertWorks(Build.Of($"partial class G {{ {sibling} {Cost} }}", Probe("G")));

    [Theory]
    [InlineData("private")]
    [InlineData("internal")]
    [InlineData("private protected")]
    public void A_reducer_is_no_more_visible_than_its_goal(string access) => AssertWorks(Build.Of(
        $$"""
        internal record Rules(int Skip);
        public partial class G
        {
            [Linearizable] {{access}} static decimal Cost(Rules rules, {{Parameters}}) => {{Total}};
            internal static decimal Call(decimal[] w, bool[] x) => Cost(new(0), w, x);
            internal static (Func<bool[], BigInteger> Evaluate, ReductionReport Report) Reduce(decimal[] w) =>
                CostReducer.Reduce(new(0), w) is var result ? (result.Evaluate, result.Report) : default;
        }
        """,
        Probe("G.Call(w, x)", "G.Reduce(w)")));

    [Fact]
    public void A_public_goal_may_use_internal_and_private_types() => AssertWorks(Build.Of(
        $$"""
        internal record Pick(int Index);
        public static partial class G
        {
            private enum Side { Left }
            private static decimal Of(decimal[] w, Pick pick, Side side) => w[pick.Index];
            [Linearizable]
            public static decimal Cost({{Parameters}}) =>
                Sum(Enumerable.Range(0, 4).Where(i => x[i]), i => Of(w, new Pick(i), Side.Left));
        }
        """,
        Probe("G")));

    [Theory]
    [InlineData($"partial class G {{ void M() {{ [Linearizable] static decimal Cost({Parameters}) => 0; }} }}")]
    [InlineData("partial class G { Func<int, int> F = [Linearizable] ([Weights] int w) => w; }")]
    [InlineData("partial class G { int P { [Linearizable] get => 0; } }")]
    [InlineData("partial class G { [Linearizable] public static int operator +(G g, [Weights] int w) => w; }")]
    [InlineData(
        "partial class G : IComparable<int> { [Linearizable] int IComparable<int>.CompareTo([Weights] int w) => w; }")]
    [InlineData(
        "static partial class G { extension(int n) { [Linearizable] public int Cost([Weights] int w) => w; } }")]
    [InlineData($"file partial class G {{ {Cost} }}")]
    [InlineData($"partial interface G<out T> {{ {Cost} }}")]
    [InlineData($"partial class G<Result> {{ {Cost} }}")]
    [InlineData(
        "partial class G { [Linearizable] static Result Cost<Result>([Weights] Result w) where Result : "
        + "INumber<Result> => w; }")]
    public void A_place_that_cannot_hold_a_reducer_is_refused(string source)
    {
        var build = Build.Of(source);

        Assert.Equal("LIN002", Assert.Single(build.Analyze()).Id);
        Assert.Empty(build.Generated);
    }
}
