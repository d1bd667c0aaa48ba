namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>A write within an operand matters only where it can reach what another operand reads.</summary>
public class OperandWriteTests : PitfallTests<OperandWriteTests>
{
    // The row is the stop before the assignment, for the read and for the write.
    public static Pitfall IndexThatALaterIndexAssigns => Holds("""
        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var flows = new long[4, 4];
            var stop = 0;
            foreach (var pick in picks) flows[stop, stop = pick] += weights[pick];
            return flows[0, 1] + 2 * flows[1, 2] + weights[0];
        }
        """);

    // The helper names neither the list nor the lambda that adds to it.
    public static Pitfall ListGrownByAStoredDelegate => Refuses("LIN012", """
        class Hooks { public Action Opened; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var legs = new List<long> { weights[0] };
            var fee = weights[1];
            var hooks = new Hooks { Opened = () => legs.Add(fee) };
            long Open() { hooks.Opened(); return weights[picks[0]]; }
            legs[^1] += Open();
            return legs[0] + 2 * legs[1];
        }
        """);

    // The local starts as a new list, but does not stay one.
    public static Pitfall ListGrownUnderAReassignedLocal => Refuses("LIN012", """
        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var legs = new List<long> { weights[0] };
            long Open() { var open = new List<long>(); open = legs; open.Add(weights[1]); return weights[picks[0]]; }
            legs[^1] += Open();
            return legs[0] + 2 * legs[1];
        }
        """);

    // Neither the counter nor the helper's parameter can move the list's end.
    public static Pitfall LastItemBesideWritesToNumbers => Holds("""
        static long Fare(long[] fares, int zone) { if (zone > 2) zone = 2; return fares[zone]; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var legs = new List<long> { 0 };
            var next = 0;
            while (next < picks.Length) legs[^1] += Fare(weights, picks[next++]);
            return legs[0];
        }
        """);

    // Only the depot follows the spread, and no write can change that.
    public static Pitfall SpreadThatWritesBeforeAConstant => Holds("""
        static int[] Reversed(int[] stops) { var copy = stops.ToArray(); Array.Reverse(copy); return copy; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            int[] tour = [0, .. Reversed(picks), 0];
            return weights[tour[1]];
        }
        """);

    // The number that is written cannot lie in the struct that is read.
    public static Pitfall InArgumentBesideAnOutArgument => Holds("""
        readonly record struct Stop(int Zone);

        static bool TryFare(in Stop stop, long[] fares, out long fare)
        {
            fare = fares[stop.Zone];
            return stop.Zone > 0;
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var stop = new Stop(picks[0]);
            return TryFare(stop, weights, out var fare) ? fare : weights[1];
        }
        """);

    // The argument writes to a struct of the receiver's type, but to its own.
    public static Pitfall StructReceiverBesideAFilledLocal => Holds("""
        struct Load
        {
            public long Mass;
            public Load Plus(Load other) { var sum = this; sum.Mass += other.Mass; return sum; }
        }

        static Load Of(long mass) { Load load = default; load.Mass = mass; return load; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var trucks = new Load[1];
            foreach (var pick in picks) trucks[0] = trucks[0].Plus(Of(weights[pick]));
            return trucks[0].Mass;
        }
        """);

    // The arguments are out of order, but the call changes nothing.
    public static Pitfall NamedOutArgumentBeforeAPureCall => Holds("""
        static void Book(long time, out long slot) => slot = time;
        static long Time(long[] times, int job) => times[job];

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var slots = new long[2];
            foreach (var pick in picks) Book(slot: out slots[pick % 2], time: Time(weights, pick));
            return slots.Max();
        }
        """);
}
