using Linearize.Generator.Tests.Builds;
using Linearize.Generator.Tests.Harness;

namespace Linearize.Generator.Tests.Emitting;

public class WeightShapeTests
{
    private const string Chosen = "Enumerable.Range(0, 4).Where(i => x[i])";

    /// <summary>
    /// A parameter's type, how to make it of <c>w</c>, the place of weight <c>i</c>, and the type of the result.
    /// </summary>
    public static TheoryData<string, string, string, Type> Shapes => new()
    {
        { "decimal[]", "w", "[i]", typeof(BigInteger[]) },
        { "decimal[,]", "new[,] { { w[0], w[1] }, { w[2], w[3] } }", "[i / 2, i % 2]", typeof(BigInteger[,]) },
        { "decimal[,,]", "new[,,] { { { w[0], w[1] } }, { { w[2], w[3] } } }", "[i / 2, 0, i % 2]",
            typeof(BigInteger[,,]) },
        { "decimal[][]", "[w[..3], w[3..], []]", "[i / 3][i % 3]", typeof(BigInteger[][]) },
        { "decimal[][,]", "[new[,] { { w[0], w[1], w[2], w[3] } }]", "[0][0, i]", typeof(BigInteger[][,]) },
        { "decimal[,][]", "new[,] { { w } }", "[0, 0][i]", typeof(BigInteger[,][]) },
        { "List<decimal>", "[.. w]", "[i]", typeof(BigInteger[]) },
        { "IList<decimal>", "w", "[i]", typeof(BigInteger[]) },
        { "IReadOnlyList<decimal>", "w", "[i]", typeof(BigInteger[]) },
        { "System.Collections.Immutable.ImmutableArray<decimal>", "[.. w]", "[i]", typeof(BigInteger[]) },
        { "IReadOnlyList<IReadOnlyList<decimal>>", "[w]", "[0][i]", typeof(BigInteger[][]) },
        { "List<decimal[]>", "[w]", "[0][i]", typeof(BigInteger[][]) },
        { "Dictionary<int, decimal>", "w.Index().ToDictionary()", "[i]", typeof(Dictionary<int, BigInteger>) },
        { "IDictionary<int, decimal>", "w.Index().ToDictionary()", "[i]", typeof(Dictionary<int, BigInteger>) },
        { "IReadOnlyDictionary<(int From, int To), decimal>", "w.Index().ToDictionary(p => (p.Index, 0), p => p.Item)",
            "[(i, 0)]", typeof(Dictionary<(int, int), BigInteger>) },
        { "Dictionary<string, decimal[]>", "new(StringComparer.OrdinalIgnoreCase) { [\"a\"] = w }", "[\"A\"][i]",
            typeof(Dictionary<string, BigInteger[]>) },
    };

    [Theory]
    [InlineData("sbyte", "(int)v / 100")]
    [InlineData("byte", "(int)v / 100")]
    [InlineData("short", "(int)v / 100")]
    [InlineData("ushort", "v * 4")]
    [InlineData("int", "v * -4")]
    [InlineData("uint", "v * 4")]
    [InlineData("long", "v * 4")]
    [InlineData("ulong", "v * 4")]
    [InlineData("nint", "v * 4")]
    [InlineData("nuint", "v * 4")]
    [InlineData("Int128", "v * 4")]
    [InlineData("UInt128", "v * 4")]
    [InlineData("BigInteger", "v * 4")]
    [InlineData("decimal", "v")]
    [InlineData("double", "v")]
    [InlineData("float", "v")]
    [InlineData("Half", "(int)v / 100")]
    [InlineData("Rational", "v")]
    public void Every_number_type_is_reduced_as_itself_and_as_a_type_argument(string type, string value)
    {
        // Small types get 10, 20, 30 and 31, whose sum still fits.
        var weights =
            $"w.Select(v => {type}.CreateChecked({value}{(value.Contains('/') ? " + (v > 3000.9m ? 1 : 0)" : "")}"
            + ")).ToArray()";
        var goals = $$"""
            partial class G
            {
                [Linearizable]
                public static {{type}} Cost([Weights] {{type}}[] w, [Solution] bool[] x) => {{Trial.Total}};
                [Linearizable]
                public static T Any<T>([Weights] T[] w, [Solution] bool[] x) where T : INumber<T> => {{Trial.Total}};
            }
            """;

        Trial.AssertWorks(
            Build.Of(goals, Trial.Probe(
                $"G.Cost({weights}, x)", $"G.CostReducer.Reduce({weights}, threshold: {weights}[2])", $$"""
            var generic = G.AnyReducer.Reduce({{weights}}, threshold: {{weights}}[2]);
            if (!generic.W.SequenceEqual(reduced.W) || generic.Threshold != reduced.W[2])
                throw new Exception("The generic goal differs.");
            """)));
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Every_shape_comes_back_in_that_shape(string type, string make, string place, Type result)
    {
        var build = Of(type, make, place, $$"""
            for (var i = 0; i < 4; i++)
                if (reduced.P{{place}} != reduced.Evaluate([i == 0, i == 1, i == 2, i == 3]))
                    throw new Exception("A weight is out of place.");
            """);

        Trial.AssertWorks(build);
        Assert.Equal(result, build.Assembly.GetType("G+CostReducer+Result").GetProperty("P").PropertyType);
    }

    [Theory]
    [InlineData("decimal[]", "w", "[i]")]
    [InlineData("decimal[,]", "new[,] { { w[0], w[1] }, { w[2], w[3] } }", "[i / 2, i % 2]")]
    [InlineData("decimal[][]", "[w]", "[0][i]")]
    [InlineData("IList<decimal>", "w", "[i]")]
    [InlineData("List<List<decimal>>", "[[.. w]]", "[0][i]")]
    [InlineData("Dictionary<int, decimal[]>", "new() { [0] = w }", "[0][i]")]
    public void Changing_the_weights_afterwards_changes_no_result(string type, string make, string place) =>
        Trial.AssertWorks(
            Of(type, make, place, $"for (var i = 0; i < 4; i++) {{ given{place} = 7; reduced.P{place} = 7; }}"));

    [Theory]
    [InlineData("decimal[,][]", "new[,] { { w } }", "[0, 0][i]")]
    [InlineData("System.Collections.Immutable.ImmutableArray<decimal[]>", "[w]", "[0][i]")]
    [InlineData("SortedDictionary<int, decimal>", "new(w.Index().ToDictionary())", "[i]")]
    [InlineData("IDictionary<int, decimal>", "new SortedList<int, decimal>(w.Index().ToDictionary())", "[i]")]
    public void What_is_not_copied_is_named_on_hover_and_a_new_weight_in_it_is_noticed(
        string type, string make, string place)
    {
        var build = Of(type, make, place, $$"""
            var i = 0;
            given{{place}} = 7;
            try { reduced.EvaluateOriginal(all[1]); throw new Exception("The change went unnoticed."); }
            catch (InvalidOperationException error) when (error.Message.Contains("Reduce again")) { }
            """);

        Assert.Contains("may share objects with <c>p</c>", Assert.Single(build.Generated), StringComparison.Ordinal);
        Trial.AssertWorks(build);
    }

    [Theory]
    [InlineData("int[]", "given[0] = 3;")]
    [InlineData("List<int>", "given.Clear();")]
    [InlineData("HashSet<int>", "given.Clear();")]
    public void Changing_the_structure_afterwards_changes_no_result(string type, string change) =>
        Trial.AssertWorks(Build.Of(
            $"partial class G {{ public static {type} Kept = [0, 1, 2, 3]; "
                + $"[Linearizable] public static decimal Cost({type} items, {Trial.Parameters}) => Sum(items.Where(i "
                + $"=> x[i]), i => w[i]); }}",
            Trial.Probe("G.Cost(G.Kept, w, x)", "G.CostReducer.Reduce(G.Kept, w)", $"var given = G.Kept; {change}")));

    [Fact]
    public void Scalars_are_weights_too() => Trial.AssertWorks(Build.Of(
        """
        partial class G
        {
            [Linearizable]
            public static decimal Cost(
                [Weights] decimal a, [Weights] long b, [Weights] in decimal c, [Solution] ReadOnlySpan<bool> x) =>
                (x[0] ? a : 0) + (x[1] ? b : 0) + (x[2] ? c : 0);
        }
        """,
        Trial.Probe("G.Cost(w[0], 2001, w[3], x)", "G.CostReducer.Reduce(w[0], 2001, w[3])")));

    private static Build Of(string type, string make, string place, string then) => Build.Of(
        $$"""
        partial class G
        {
            public static {{type}} Last = default!;
            public static {{type}} Make(decimal[] w) => Last = {{make}};
            [Linearizable]
            public static decimal Cost([Weights] {{type}} p, [Solution] bool[] x) => Sum({{Chosen}}, i => p{{place}});
        }
        """,
        Trial.Probe("G.Cost(G.Make(w), x)", "G.CostReducer.Reduce(G.Make(w))", $"var given = G.Last; {then}"));
}
