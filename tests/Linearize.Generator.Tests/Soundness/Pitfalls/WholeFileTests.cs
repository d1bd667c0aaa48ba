using Linearize.Generator.Tests.Harness;

namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>Pitfalls that need a directive or a type at the top of their file.</summary>
public class WholeFileTests
{
    // The copy would make a call that C# omits.
    [Theory]
    [InlineData("#if NEVER\n#define TOLLS\n#endif")]
    [InlineData("#define TOLLS\n#undef TOLLS")]
    public void A_symbol_that_ends_up_undefined_keeps_no_call(string directives) => AssertHolds($$"""
        {{directives}}
        public partial class Case
        {
            [System.Diagnostics.Conditional("TOLLS")]
            static void Charge(ref long total, long toll) => total += toll;

            [Linearizable]
            public static long Cost([Weights] long[] weights, [Solution] int[] picks)
            {
                var total = weights[picks[0]];
                Charge(ref total, weights[picks[1]]);
                return total;
            }
        }
        """);

    // The generated file does not define the symbol, so a call by name would be omitted there.
    [Fact]
    public void A_symbol_that_the_file_defines_keeps_its_call() => AssertHolds("""
        #define TOLLS
        public partial class Case
        {
            [System.Diagnostics.Conditional("TOLLS")]
            public static void Count(int[] tolls) => tolls[0]++;

            [Linearizable]
            public static long Cost([Weights] long[] weights, [Solution] int[] picks)
            {
                var tolls = new int[1];
                Count(tolls);
                return weights[tolls[0]] + weights[picks[0]];
            }
        }
        """);

    // The Value of a pair is its second element, but this one is the user's.
    [Fact]
    public void An_extension_property_of_a_tuple_is_not_an_element() => AssertHolds("""
        static class Deals
        {
            extension((long Gain, long Cost) deal) { public long Value => deal.Gain - deal.Cost; }
        }

        public partial class Case
        {
            [Linearizable]
            public static long Cost([Weights] long[] weights, [Solution] int[] picks) =>
                (weights[picks[0]], weights[picks[1]]).Value;
        }
        """);

    private static void AssertHolds(string source)
    {
        var build = Build.Of(source);

        Assert.Empty(build.Analyze());
        new Oracle(build.Assembly.GetType("Case", throwOnError: true).GetMethod("Cost")).Check();
    }
}
