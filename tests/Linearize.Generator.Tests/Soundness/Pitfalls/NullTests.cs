namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>A null or a nullable value can hide a call of the caller's, or a step that is not linear.</summary>
public class NullTests : PitfallTests<NullTests>
{
    // The lifted operator is the only reader of the stored remainder.
    public static Pitfall RemainderInANullableMember => Refuses("LIN007", """
        long? _parity;

        [Linearizable]
        public long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            _parity = weights[picks[0]] % 2;
            return -_parity < 0 ? weights[0] : weights[1];
        }
        """);

    // Tuple equality is the only reader of the comparisons with a plain number.
    public static Pitfall ComparisonsInATupleMember => Refuses("LIN006", """
        (bool, bool) _areLate;

        [Linearizable]
        public long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            _areLate = (weights[picks[0]] > 500000, weights[picks[1]] > 500000);
            return _areLate == (true, true) ? weights[0] : weights[1];
        }
        """);

    // The conversion runs for null too, and gives no default.
    public static Pitfall ConversionOfNull => Holds("""
        struct Zone
        {
            public int Rate;
            public static implicit operator Zone(string name) => new Zone { Rate = name?.Length ?? 3 };
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            Zone zone = null;
            return zone.Rate * weights[picks[0]] + weights[picks[1]];
        }
        """);

    // A struct is never null, but its own operator may say that it is.
    public static Pitfall StructThatEqualsNull => Holds("""
        static System.Collections.Immutable.ImmutableArray<int> Detours() => default;

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks) =>
            Detours() == null ? weights[picks[0]] : weights[picks[1]];
        """);
}
