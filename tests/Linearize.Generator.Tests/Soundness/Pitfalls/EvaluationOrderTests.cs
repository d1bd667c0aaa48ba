namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>Side effects that the copy of a goal must make as often, and in the order, that C# does.</summary>
public class EvaluationOrderTests : PitfallTests<EvaluationOrderTests>
{
    // The initializer reads the counter after the constructor has raised it.
    public static Pitfall InitializerAfterConstructor => Holds("""
        public static int Created;

        public class Ticket
        {
            public int Number;
            public long Price;
            public Ticket() { Created++; }
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            Created = 0;
            var ticket = new Ticket { Number = Created, Price = weights[picks[0]] };
            return ticket.Price * ticket.Number + weights[0];
        }
        """);

    // The field is read both before and after it is assigned again.
    public static Pitfall AssignmentInsideAConstructorsExpression => Holds("""
        public class Quote
        {
            public long Total, Part;

            public Quote(long price)
            {
                Part = price;
                Total = Part + (Part = price * 3) + new[] { Part }.Sum();
            }
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks) => new Quote(weights[picks[0]]).Total;
        """);

    // Named arguments run in the order written, which shows through a getter that counts.
    public static Pitfall NamedArgumentsOfAMethod => Holds("""
        public class Dispenser
        {
            int _next;
            public int Next => _next++;
        }

        static long Pair(int twice, int once, long[] weights) => weights[twice] * 2 + weights[once];

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var dispenser = new Dispenser();
            return Pair(once: dispenser.Next, twice: dispenser.Next, weights: weights) + weights[picks[0]];
        }
        """);

    // The column is counted before the row.
    public static Pitfall NamedArgumentsOfAnIndexer => Refuses("LIN015", """
        public class Grid { public int this[int row, int column] => row * 2 + column; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var grid = new Grid();
            var next = 0;
            return weights[grid[column: next++, row: next++]] + weights[picks[0]];
        }
        """);

    // The setter runs only while the value is null.
    public static Pitfall CoalescingAssignment => Holds("""
        public class Cache
        {
            int? _value;
            public int Writes;
            public int? Value { get => _value; set { _value = value; Writes++; } }
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var cache = new Cache();
            cache.Value ??= 1;
            cache.Value ??= 2;
            return cache.Writes * weights[picks[0]];
        }
        """);

    // The copy does not print, but it must still run the getter.
    public static Pitfall GetterInAPrintedArgument => Holds("""
        public class Log
        {
            public int Lines;
            public string Prefix { get { Lines++; return ""; } }
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var log = new Log();
            Console.Write(log.Prefix);
            return log.Lines * weights[picks[0]];
        }
        """);

    // The compiler drops the call together with its arguments.
    public static Pitfall PartialMethodWithoutABody => Holds("""
        static partial void Trace(int pick);

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            Trace(picks[0]++);
            return weights[picks[0]];
        }
        """);

    // Each pass has its own variable, so the closures do not share one.
    public static Pitfall VariableOfALoopCondition => Holds("""
        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var prices = new List<Func<long>>();
            var waiting = new Queue<int>(picks);
            while (waiting.TryDequeue(out var pick)) prices.Add(() => weights[pick]);
            return prices.Sum(price => price());
        }
        """);

    // Leaving the loop calls Dispose, whose count the goal then uses.
    public static Pitfall DisposedEnumerator => Refuses("LIN015", """
        public class Shelf(long[] prices)
        {
            [Weights] public long Rent;
            public int Closed;
            public Cursor GetEnumerator() => new Cursor(this, prices);
        }

        public class Cursor(Shelf shelf, long[] prices) : IDisposable
        {
            int _index = -1;
            public long Current => prices[_index];
            public bool MoveNext() => ++_index < prices.Length;
            public void Dispose() { shelf.Closed++; }
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            long first = 0;
            var shelf = new Shelf(weights);
            foreach (var price in shelf) { first += price; break; }
            return first + shelf.Closed * weights[picks[0]];
        }
        """);

    // The lambda runs only for a size that fits, which makes the goal true for those that do not.
    public static Pitfall SideEffectThatTurnsAConstraintAround => Throws("RoundSafely needs one safe direction", """
        [Linearizable]
        public static bool IsAllowed([Weights] long[] sizes, [Weights] long capacity, [Solution] int pick)
        {
            var calls = 0;
            Func<bool> refuse = () => { calls++; return false; };
            return (sizes[pick] <= capacity && refuse()) || calls == 0;
        }

        static (int, int) Probe()
        {
            var random = new Random(1);
            var sizes = Enumerable.Range(0, 300).Select(_ => random.NextInt64(1000000)).ToArray();
            var rounded = IsAllowedReducer.Fit(sizes, 500000, 12, new ReduceOptions { RoundSafely = true });
            var allowed = Enumerable.Range(0, 300).Where(pick => rounded.Evaluate(pick));
            return (0, allowed.Count(pick => !IsAllowed(sizes, 500000, pick)));
        }
        """);

    // The record is cloned before its new values are computed.
    public static Pitfall WithExpression => Holds("""
        public record Tour
        {
            public int Stop;
            public long Length;
            public int Advance() => Stop++;
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var tour = new Tour { Stop = 1, Length = weights[0] };
            var longer = tour with { Length = weights[tour.Advance()] * 2 };
            return longer.Length + weights[longer.Stop] + weights[picks[0]];
        }
        """);

    // The copy raises no events, but here a handler counts something that the goal reads.
    public static Pitfall EventThatTheGoalHandles => Refuses("LIN015", """
        public class Simulation
        {
            public event Action<int> Moved;
            public long Step(long[] weights, int pick) { Moved?.Invoke(pick); return weights[pick]; }
        }

        public class Odometer
        {
            public int Distance;
            public Odometer(Simulation simulation) { simulation.Moved += step => Distance += step; }
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var simulation = new Simulation();
            var odometer = new Odometer(simulation);
            long total = 0;
            for (var i = 0; i < 2; i++) total += simulation.Step(weights, picks[i]);
            return total + odometer.Distance % 5 * weights[0];
        }
        """);

    // Without the lock, the threads lose each other's additions.
    public static Pitfall LockInAParallelLoop => Holds("""
        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            long total = 0;
            var gate = new object();
            System.Threading.Tasks.Parallel.For(0, picks.Length, i => { lock (gate) total += weights[picks[i]]; });
            return total;
        }

        static (Rational, Rational) Probe()
        {
            var picks = new int[300000];
            return (Cost([5, 70], picks), CostReducer.Reduce([5, 70], picks.Length).EvaluateOriginal(picks));
        }
        """);
}
