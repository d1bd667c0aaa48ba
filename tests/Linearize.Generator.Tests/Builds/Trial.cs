using Linearize.Generator.Tests.Harness;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Linearize.Generator.Tests.Builds;

/// <summary>Runs a goal and its reducer on every solution of a small instance, and compares the two rankings.</summary>
internal static class Trial
{
    /// <summary>A goal's parameters and body, for tests of what stands around them.</summary>
    public const string Parameters = "[Weights] decimal[] w, [Solution] bool[] x";

    public const string Total = "Sum(Enumerable.Range(0, w.Length).Where(i => x[i]), i => w[i])";

    public const string Cost = $"[Linearizable] public static decimal Cost({Parameters}) => {Total};";

    // With a tie (the first two make the third) and a near tie, and short enough for a float.
    private static readonly decimal[] Weights = [1000.25m, 2000.5m, 3000.75m, 3001m];

    /// <summary>
    /// Code that calls <paramref name="goal"/> and <paramref name="reduce"/>, which may use <c>decimal[] w</c> and
    /// <c>bool[] x</c>.
    /// </summary>
    public static string Probe(string goal, string reduce, string then = "") => $$"""
        static class Probe
        {
            static object Run(decimal[] w, bool[][] all)
            {
                var before = global::System.Array.ConvertAll(all, x =>
                    global::Linearize.Rational.CreateChecked({{goal}}));
                var reduced = {{reduce}};
                {{then}}
                var after = global::System.Array.ConvertAll(all, x => (global::Linearize.Rational)reduced.Evaluate(x));
                return (before, after, reduced.Report);
            }
        }
        """;

    public static string Probe(string owner) => Probe($"{owner}.Cost(w, x)", $"{owner}.CostReducer.Reduce(w)");

    public static void AssertWorks(Build build)
    {
        Assert.Empty(build.Analyze());
        bool[][] all = [.. Enumerable.Range(0, 16)
            .Select(set => Enumerable.Range(0, 4).Select(item => (set >> item & 1) == 1).ToArray())];

        var (before, after, report) =
            ((Rational[], Rational[], ReductionReport))build.Call("Probe", "Run", Weights.Clone(), all);

        Assert.True(before.Distinct().Count() > 2, "The goal must tell solutions apart.");
        Assert.Equal(Ranks(before), Ranks(after));
        Assert.True(report.BitsAfter < report.BitsBefore, report.ToString());
        AssertDocumentationIsWellFormed(build);
    }

    private static int[] Ranks(Rational[] values) => [.. values.Select(value => values.Count(other => other < value))];

    // Generated files turn warnings off, so the compiler would drop a malformed comment without a word.
    private static void AssertDocumentationIsWellFormed(Build build) => Assert.Empty(build.Generated.SelectMany(code =>
        CSharpSyntaxTree.ParseText(code.Replace("#pragma warning disable", ""),
            new(documentationMode: DocumentationMode.Diagnose)).GetDiagnostics()));
}
