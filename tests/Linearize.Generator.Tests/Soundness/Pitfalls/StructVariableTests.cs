namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>Whether a struct is changed in place or as a copy depends on how it is reached.</summary>
public class StructVariableTests : PitfallTests<StructVariableTests>
{
    // The getter gives a copy, so the stored enumerator never moves.
    public static Pitfall EnumeratorInAProperty => Holds("""
        class Cursor { public List<long>.Enumerator Costs { get; set; } }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var cursor = new Cursor { Costs = picks.Select(pick => weights[pick]).ToList().GetEnumerator() };
            cursor.Costs.MoveNext();
            return cursor.Costs.Current + 2 * weights[picks[0]];
        }
        """);

    // The delegate keeps one boxed copy for all its calls.
    public static Pitfall MethodGroupOfANewStruct => Holds("""
        struct Counter { int _count; public int Next() => ++_count; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            Func<int> next = new Counter().Next;
            next();
            return next() * weights[picks[0]] + weights[picks[1]];
        }
        """);

    // The initializer's receiver is the new struct, not the readonly 'this'.
    public static Pitfall CollectionInitializerInAReadonlyStruct => Holds("""
        struct Bill : System.Collections.IEnumerable
        {
            public long Total;
            public void Add(long cost) { Total += cost; }
            public System.Collections.IEnumerator GetEnumerator() => null;
        }

        readonly struct Till { public long Charge(long first, long second) => new Bill { first, second }.Total; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks) =>
            new Till().Charge(weights[picks[0]], weights[picks[1]]);
        """);

    // A readonly struct keeps its parameter in a readonly field.
    public static Pitfall ParameterOfAReadonlyStruct => Holds("""
        struct Bill { public long Total; public void Add(long cost) { Total += cost; } }
        readonly struct Till(Bill bill) { public long Charge(long cost) { bill.Add(cost); return bill.Total; } }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks) =>
            new Till(default).Charge(weights[picks[0]]) + weights[picks[1]];
        """);

    // Like a constructor, an init accessor changes a readonly field in place.
    public static Pitfall ReadonlyFieldInAnInitAccessor => Holds("""
        struct Bill { public long Total; public void Add(long cost) => Total += cost; }
        class Order { public readonly Bill Bill; public long Deposit { init { Bill.Add(value); } } }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks) =>
            new Order { Deposit = weights[picks[0]] }.Bill.Total + weights[picks[1]];
        """);

    // The switch calls the getter once for both arms.
    public static Pitfall PatternOnAGetterThatCounts => Refuses("LIN012", """
        struct Counter { int _count; public int Next => ++_count; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var counter = new Counter();
            var amount = counter switch { { Next: 5 } => 0, { Next: 1 } => 1, _ => 2 };
            return amount * weights[picks[0]];
        }
        """);

    // The filter changes its own copy of the tuple.
    public static Pitfall LambdaThatChangesItsTuple => Holds("""
        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks) => picks
            .Select(pick => (Item: pick, Amount: 1))
            .Where(line => ++line.Amount > 0)
            .Sum(line => line.Amount * weights[line.Item] + weights[0]);
        """);

    // An iterator works on a copy of its struct.
    public static Pitfall IteratorThatChangesItsStruct => Holds("""
        struct Clock
        {
            public long Now;
            public IEnumerable<long> Advance(long time) { Now += time; yield return Now; }
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var clock = new Clock();
            return clock.Advance(weights[picks[0]]).Sum() + clock.Now;
        }
        """);
}
