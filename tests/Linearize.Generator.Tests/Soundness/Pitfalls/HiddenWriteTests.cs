namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>A write that looks like a read must be neither moved nor dropped.</summary>
public class HiddenWriteTests : PitfallTests<HiddenWriteTests>
{
    // Dequeue changes the queue, so the order of the named arguments counts.
    public static Pitfall NamedArgumentsThatDequeue => Holds("""
        class Reader(Queue<int> queue) { public int Next => queue.Dequeue(); }
        static long Leg(long[] weights, int from, int to) => 2 * weights[from] + weights[to];

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var reader = new Reader(new(picks));
            return Leg(weights, to: reader.Next, from: reader.Next);
        }
        """);

    // Evaluate prints nothing, but must still run the query.
    public static Pitfall PrintedQueryThatCounts => Holds("""
        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var load = 0;
            var loads = picks.Select(pick => load += pick).OrderBy(sum => sum);
            Console.Write(loads.Count(sum => sum > 0) > 9 ? "overloaded" : "");
            return load * weights[0] + weights[1];
        }
        """);

    // The write is a method group, so no call of it stands in the source.
    public static Pitfall PrintedMethodGroupThatRemoves => Holds("""
        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var open = new HashSet<int>(picks);
            Console.Write(picks.Count(open.Remove) > 9 ? "many" : "");
            return weights[open.Count];
        }
        """);

    // The parameter is another name for the local that the function assigns.
    public static Pitfall InParameterOfACapturedLocal => Refuses("LIN012", """
        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var current = picks[0];
            long Advance(in int stop) { current = picks[1]; return weights[stop]; }
            return Advance(in current);
        }
        """);

    // A static method of Array changes the item that the parameter stands for.
    public static Pitfall InParameterOfAReversedArray => Refuses("LIN012", """
        static long Turn(long[] weights, in int stop, int[] tour) { Array.Reverse(tour); return weights[stop]; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var tour = picks.ToArray();
            return Turn(weights, in tour[0], tour);
        }
        """);

    // The record is cloned before the delegate changes it.
    public static Pitfall DelegateInAWithExpression => Holds("""
        record Order { public long Price; public int Amount; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var first = new Order { Price = weights[picks[0]], Amount = 1 };
            Func<long> reprice = () => { first.Amount = 3; return weights[1]; };
            var second = first with { Price = reprice() };
            return second.Amount * second.Price + weights[picks[0]];
        }
        """);

    // Only the overridden method has the attribute, yet the compiler drops the call.
    public static Pitfall OverrideOfAConditionalMethod => Holds("""
        class Log
        {
            public long Total;
            [System.Diagnostics.Conditional("AUDIT")] public virtual void Note(long cost) { }
        }

        class Audit : Log { public override void Note(long cost) { Total += cost; } }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var audit = new Audit();
            audit.Note(weights[picks[0]]);
            return audit.Total + weights[picks[1]];
        }
        """);

    // The helper cannot be copied, so it would need the write on the caller's own static.
    public static Pitfall StaticThatAnUncopiedHelperReads => Refuses("LIN012", """
        static int[] _stack = new int[1];
        static int Top() { try { return _stack[0]; } finally { } }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            _stack[0] = picks[0];
            return weights[Top()];
        }
        """);

    // Any stops early, so the number of stops seen depends on the comparisons.
    public static Pitfall ConstraintOverAQueryThatCounts => RoundedSafely("stops.Any(stop => sizes[stop] <= capacity)");

    // The early return is in a helper, which sees only a sequence.
    public static Pitfall ConstraintWhoseHelperRunsSuchAQuery => RoundedSafely("HasFit(stops, sizes, capacity)");

    private static Pitfall RoundedSafely(string anyFits) => Throws("RoundSafely needs one safe direction", $$"""
        static bool HasFit(IEnumerable<int> stops, long[] sizes, long capacity)
        {
            foreach (var stop in stops) if (sizes[stop] <= capacity) return true;
            return false;
        }

        [Linearizable]
        public static bool IsAllowed([Weights] long[] sizes, [Weights] long capacity, [Solution] int[] picks)
        {
            var seen = 0;
            var stops = picks.Select(pick => { seen++; return pick; });
            return {{anyFits}} & seen > 1;
        }

        static (int, int) Probe()
        {
            var random = new Random(1);
            var sizes = Enumerable.Range(0, 300).Select(_ => random.NextInt64(1000000)).Prepend(1).ToArray();
            var rounded = IsAllowedReducer.Fit(sizes, 500000, 6, new ReduceOptions { RoundSafely = true });
            var allowed = Enumerable.Range(0, 300).Where(pick => rounded.Evaluate([pick, 0]));
            return (0, allowed.Count(pick => !IsAllowed(sizes, 500000, [pick, 0])));
        }
        """);

    // Printing runs the caller's query.
    public static Pitfall PrintedParameterThatSums => Holds("""
        static void Show(IEnumerable<string> lines, long fee) { Console.Write(string.Join("", lines)); }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            long total = 0;
            Show(picks.Select(pick => { total += weights[pick]; return ""; }), weights[0]);
            return total;
        }
        """);

    // Without the print, the pattern's variable would have no value.
    public static Pitfall PrintThatBindsAVariable => Holds("""
        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            object first = picks[0];
            Console.Write(first is int pick ? "" : throw new InvalidOperationException());
            return weights[pick];
        }
        """);

    // Sum only names the delegate, but changes what the next argument reads.
    public static Pitfall NamedArgumentThatRunsADelegate => Holds("""
        static long First(long total, int count) => total;

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            long total = 0;
            Func<int, int> charge = pick => { total += weights[pick]; return 1; };
            return First(count: picks.Sum(charge), total: total) + weights[0];
        }
        """);

    // No += shows the handler, and Evaluate raises no event.
    public static Pitfall HandlerInAnEventsInitializer => Refuses("LIN012", """
        int _last;
        event Action<Case, int> Visited = (goal, stop) => goal._last = stop;

        [Linearizable]
        public long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            _last = 0;
            Visited(this, picks[0]);
            return weights[_last];
        }
        """);
}
