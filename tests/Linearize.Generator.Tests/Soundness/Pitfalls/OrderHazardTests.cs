namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>The copy evaluates operands once and in order. What could show that is refused, and no more.</summary>
public class OrderHazardTests : PitfallTests<OrderHazardTests>
{
    // The call would change a copy of the struct.
    public static Pitfall CallThroughAReturnedReference => Refuses("LIN012", """
        struct Counter { public int Count; public void Raise() => Count++; }
        static ref Counter At(Counter[] counters, int index) => ref counters[index];

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var counters = new Counter[4];
            foreach (var pick in picks) At(counters, pick).Raise();
            return weights[counters[0].Count];
        }
        """);

    public static Pitfall ReturnedReferenceThatIsOnlyRead => Holds("""
        struct Counter { public int Count; }
        static ref Counter At(Counter[] counters, int index) => ref counters[index];

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var counters = new Counter[4];
            foreach (var pick in picks) counters[pick].Count++;
            return weights[At(counters, 0).Count];
        }
        """);

    // C# finds the last item before the helper adds another.
    public static Pitfall LastItemOfAListThatGrows => Refuses("LIN012", """
        static long Open(List<long> legs, long cost) { legs.Add(0); return cost; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var legs = new List<long> { 0 };
            foreach (var pick in picks) legs[^1] += Open(legs, weights[pick]);
            return legs[0];
        }
        """);

    public static Pitfall LastItemOfAListThatStays => Holds("""
        static long RoundTrip(long cost) => 2 * cost;

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var legs = new List<long> { weights[0], 0 };
            foreach (var pick in picks) legs[^1] += RoundTrip(weights[pick]);
            return legs[0] + 2 * legs[1];
        }
        """);

    // The spread must have run the clock before the last element reads it.
    public static Pitfall ElementAfterASpreadThatWrites => Refuses("LIN012", """
        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            long clock = 0;
            List<long> ends = [.. picks.Select(pick => clock += weights[pick]), clock + weights.Sum()];
            return ends[^1];
        }
        """);

    public static Pitfall ElementAfterASpreadThatReads => Holds("""
        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            List<long> costs = [.. picks.Select(pick => weights[pick]), weights.Sum()];
            return costs[1] + 2 * costs[^1];
        }
        """);

    // The method gets the item's address, so it sees what its argument did.
    public static Pitfall ArgumentThatChangesTheReceiver => Refuses("LIN012", """
        struct Counter
        {
            int _count;
            public int Next() => ++_count;
            public int Plus(int amount) => _count + amount;
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var counters = new Counter[1];
            return weights[counters[0].Plus(counters[0].Next())] + weights[picks[0]];
        }
        """);

    public static Pitfall ArgumentThatReadsTheReceiver => Holds("""
        struct Bill { public long Total; public void Add(long cost) => Total += cost; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var bills = new Bill[2];
            bills[0].Add(weights[picks[0]]);
            bills[0].Add(bills[0].Total + weights[picks[1]]);
            return bills[0].Total;
        }
        """);

    // The first parameter shows the total after the second has raised it.
    public static Pitfall InArgumentThatALaterOneChanges => Refuses("LIN012", """
        static long Add(in long first, long second) => first + second;

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var total = weights[0];
            return Add(in total, total += weights[picks[0]]);
        }
        """);

    public static Pitfall InArgumentThatALaterOneReads => Holds("""
        static long Add(in long first, long second) => first + second;

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var total = weights[picks[1]];
            return Add(in total, total + weights[picks[0]]);
        }
        """);

    // C# reads Tries once, so the second arm does not see the guard's change.
    public static Pitfall GuardThatChangesAMatchedMember => Refuses("LIN012", """
        class Attempt { public int Tries; public bool Succeeds() { Tries++; return false; } }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var attempt = new Attempt();
            return weights[attempt switch
            {
                { Tries: 0 } when attempt.Succeeds() => 0, { Tries: 1 } => 1, _ => picks[0],
            }];
        }
        """);

    public static Pitfall GuardThatReadsAMatchedMember => Holds("""
        class Attempt { public int Tries; public bool IsLate() => Tries > 2; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var attempt = new Attempt { Tries = picks[0] };
            return weights[attempt switch
            {
                { Tries: > 0 } when attempt.IsLate() => 0, { Tries: 1 } => 1, _ => picks[1],
            }];
        }
        """);

    // C# reads Count after the operand of ^.
    public static Pitfall IndexThatChangesTheCount => Refuses("LIN012", """
        static int Push(List<int> stops, int stop) { stops.Add(stop); return 1; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var stops = new List<int> { picks[0] };
            return weights[stops[^Push(stops, picks[1])]];
        }
        """);

    public static Pitfall IndexThatAHelperComputes => Holds("""
        static int Depth(int pick) => 1 + pick % 2;

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var costs = new List<long> { weights[picks[0]], weights[picks[1]] };
            return costs[^Depth(picks[2])];
        }
        """);

    // The item is located before the next argument moves the index.
    public static Pitfall NamedRefArgumentWhoseIndexMoves => Refuses("LIN012", """
        static void Charge(int times, ref long total, long cost) => total += cost;

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            long[] totals = [weights[0], weights[1]];
            var next = 0;
            Charge(total: ref totals[next], times: next++, cost: weights[picks[0]]);
            return totals[0];
        }
        """);

    public static Pitfall NamedRefArgumentWhoseIndexStays => Holds("""
        static void Charge(long cost, ref long total) => total += cost;

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            long[] totals = [weights[0], weights[1]];
            Charge(total: ref totals[picks[1] % 2], cost: weights[picks[0]]);
            return totals[0];
        }
        """);

    // C# formats each hole before it evaluates the next.
    public static Pitfall HoleThatChangesAnEarlierOne => Refuses("LIN012", """
        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var stops = new System.Text.StringBuilder();
            return weights[$"{stops}{stops.Append('x')}".Length] + weights[picks[0]];
        }
        """);

    public static Pitfall HoleThatReadsAnEarlierOne => Holds("""
        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var stops = new System.Text.StringBuilder().Append('x', picks[0] % 3);
            return weights[$"{stops}{stops.Length}".Length] + weights[picks[1]];
        }
        """);

    // The result is the old bill, though the operand has replaced the variable.
    public static Pitfall ValueOfAnInstanceOperator => Refuses("LIN012", """
        class Bill { public int Count; public void operator +=(int count) => Count += count; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var bill = new Bill();
            var charged = bill += (bill = new Bill()).Count + picks[0];
            return weights[charged.Count];
        }
        """);

    public static Pitfall InstanceOperatorAsAStatement => Holds("""
        class Bill { public long Total; public void operator +=(long cost) => Total += cost; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var bill = new Bill();
            foreach (var pick in picks) bill += weights[pick];
            return bill.Total;
        }
        """);
}
