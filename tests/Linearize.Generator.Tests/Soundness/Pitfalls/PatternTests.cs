namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>A pattern calls the members that C# chose, as often and on the same object.</summary>
public class PatternTests : PitfallTests<PatternTests>
{
    // C# goes on testing the object that it read first.
    public static Pitfall DeconstructThatReplacesTheTestedVariable => Refuses("LIN012", """
        class Stop
        {
            public int Zone;
            public Route Route;
            public void Deconstruct(out int x, out int y) { x = y = 1; Route.Current = new Stop { Zone = 2 }; }
        }

        class Route { public Stop Current; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var route = new Route();
            route.Current = new Stop { Zone = picks[0], Route = route };
            return route.Current is (1, 1) { Zone: var zone } ? weights[zone] : weights[0];
        }
        """);

    // C# calls it on the variable itself, not on a copy.
    public static Pitfall DeconstructThatChangesItsStruct => Refuses("LIN012", """
        struct Meter
        {
            public long Cost;
            public int Reads;
            public void Deconstruct(out long cost, out int reads) { cost = Cost; reads = ++Reads; }
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var meter = new Meter { Cost = weights[picks[0]] };
            return (meter is (var cost, 1) ? cost : 0) + weights[meter.Reads];
        }
        """);

    // It assigns its out parameters, which no arm can see.
    public static Pitfall SwitchOverAWrittenDeconstruct => Holds("""
        class Leg(int start, int end) { public void Deconstruct(out int from, out int to) { from = start; to = end; } }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks) => new Leg(picks[0], picks[1]) switch
        {
            (0, var to) => weights[to],
            (var from, 1) => 2 * weights[from],
            _ => weights[3],
        };
        """);

    // The pattern takes the indexer of Index, but route[0] takes the other.
    public static Pitfall ListPatternWithTwoIndexers => Refuses("LIN015", """
        class Route(int[] stops)
        {
            public int Count => stops.Length;
            public int this[int position] => stops[position];
            public int this[Index position] => 3;
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks) =>
            new Route(picks) is [var first, ..] ? weights[first] : 0;
        """);

    // The pattern reads Count once, but route[^1] would read it again.
    public static Pitfall ListPatternWhoseCountCounts => Refuses("LIN012", """
        class Route
        {
            public int Reads;
            public int Count { get { Reads++; return 2; } }
            public int this[int position] => position;
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var route = new Route();
            return (route is [0, .., var last] ? weights[last] : 0) + weights[route.Reads] + weights[picks[0]];
        }
        """);

    // C# folds the test to false, but the runtime would say true.
    public static Pitfall UnsignedArrayTestedAsSigned => Refuses("LIN015", """
        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var counts = new uint[1];
            return counts is int[] ? weights[0] : weights[picks[0]];
        }
        """);
}
