using Linearize.Generator.Tests.Harness;
using static Linearize.Generator.Tests.Builds.Trial;

namespace Linearize.Generator.Tests.Builds;

/// <summary>The copy of a body means the same in the generated file, which has none of the user's usings.</summary>
public class BodyTests
{
    private const string Library = """
        namespace Tools
        {
            public enum Mode { Off, On }
            public record Box(int Index) { public Box? Inner { get; init; } }
            public class Bag : List<int> { }
            public static class Help
            {
                public const int Four = 4;
                public static int Same(int i) => i;
                public static int Itself(this int i) => i;
                public static T Echo<T>(this T value) => value;
                public static decimal At(this decimal[] w, int i) => w[i];
                public static void Deconstruct(this int i, out int same, out int twice) => (same, twice) = (i, 2 * i);
                public static void Add(this Bag bag, string text) { }
                public static IEnumerator<int> GetEnumerator(this Range range) =>
                    Enumerable.Range(0, range.End.Value).GetEnumerator();
                extension(int i) { public int Again => i; }
            }
        }
        """;

    [Theory]
    [InlineData("using M = System.Math;", "M.Abs(w[M.Abs(i)])")]
    [InlineData("using Money = decimal;", "Money.Max(w[i], (Money)0)")]
    [InlineData("using Pair = (int A, int B);", "w[new Pair(i, 0).A]")]
    [InlineData("using T = Tools;", "w[T.Help.Same(T::Help.Same(i))]")]
    [InlineData("using Numbers = System.Collections.Generic.List<int>;", "w[new Numbers { i }[0]]")]
    [InlineData("using static System.Math;", "w[Clamp(i, 0, 3)]")]
    [InlineData("using static Tools.Help;", "Four * w[Same(i)]")]
    [InlineData("using static Tools.Mode;", "On != Off ? w[i] : 0")]
    [InlineData("using Tools;", "w.At(i.Itself())")]
    [InlineData("using Tools;", "w[i.Echo<int>()]")]
    [InlineData("using Tools;", "w[new Box(i)?.Index.Itself() ?? 0]")]
    [InlineData("using Tools;", "w[new Func<Box>(new Box(i).Echo)().Index]")]
    [InlineData("using Tools;", "w[i.Again]")]
    [InlineData("using Tools;", "w[new Bag { i, \"text\" }[0]]")]
    [InlineData("using Tools;", "{ var (same, _) = i; return w[same]; }")]
    [InlineData("using Tools;", "w[i is var (same, _) ? same : 0]")]
    [InlineData("using Tools;", "{ var last = 0; foreach (var k in ..(i + 1)) { last = k; } return w[last]; }")]
    [InlineData("using Tools;", "(new Box(0) with { Inner = new(i) }) is { Inner.Index: < Help.Four } ? w[i] : 0")]
    [InlineData("using Tools;", "w[new { Help.Four, Index = i }.Index]")]
    [InlineData("using System.Collections.Immutable;", "w[new[] { i }.ToImmutableList()[0]]")]
    [InlineData("using System.Text;", "w[new StringBuilder().Append('a', i).Length]")]
    public void A_body_may_rely_on_usings(string usings, string term) => AssertWorks(Of(usings, term));

    [Theory]
    [InlineData(""" "a\"{b}\\ // <c> & */".Length == 18 """)]
    [InlineData(""" @"a""b\".Length == 4 """)]
    [InlineData(" @\"a\r\n  b\".Length == 6 ")]
    [InlineData(" \"\"\"\n    a \"b\"\n      {c}\n    \"\"\".Length == 11 ")]
    [InlineData(""" $"{{{i,3:D2}}}\"{Math.PI > 3}".Length == 10 """)]
    [InlineData("""" $$"""{{{i}}} "a" """.Length == 8 """")]
    [InlineData(""" '"' + "global::Linearize.Rational".Length == 60 """)]
    [InlineData(""" "ä"u8.Length + i - i == 2 """)]
    [InlineData(""" "\u2028\0".Length == 2 """)]
    [InlineData(" nameof(Cost).Length + nameof(x).Length == 5 ")]
    [InlineData(" i >= 0 // \"\n /* } */ \n#if NEVER\n && false\n#endif\n ")]
    public void Literals_and_comments_are_copied_faithfully(string truth) =>
        AssertWorks(Of("",
            $"({truth}) ? Sum(Enumerable.Range(0, 1).Where(_ => {truth}), _ => (({truth}) ? 1 : 0) * w[i]) : throw new "
            + "Exception()"));

    [Fact]
    public void A_body_may_use_a_primary_constructor_parameter() => AssertWorks(Build.Of(
        $"partial class G(int times) {{ [Linearizable] public decimal Cost({Parameters}) => times * {Total}; }}",
        Probe("new G(3).Cost(w, x)", "G.CostReducer.Reduce(new G(3), w)")));

    private static Build Of(string usings, string term) => Build.Of(
        Library,
        $"{usings}\npartial class G {{ [Linearizable] public static decimal Cost({Parameters}) => "
        + $"Sum(Enumerable.Range(0, 4).Where(i => x[i]), i => {term}); }}",
        Probe("G"));
}
