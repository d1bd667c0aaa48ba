namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>A call on a struct changes the variable or a copy, just as it does in C#.</summary>
public class StructReceiverTests : PitfallTests<StructReceiverTests>
{
    // The variable cannot be assigned, yet its method changes it in place.
    public static Pitfall LoopVariable => Holds("""
        struct Machine { public long Load; public void Run(long time) => Load += time; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            long longest = 0;
            foreach (var machine in new Machine[2])
            {
                foreach (var pick in picks) machine.Run(weights[pick]);
                longest = Math.Max(longest, machine.Load);
            }

            return longest;
        }
        """);

    // Unlike a loop's variable, it is copied for the call.
    public static Pitfall RangeVariable => Holds("""
        struct Bill { public long Total; public long Add(long cost) => Total += cost; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks) =>
            (from bill in new Bill[2] select bill.Add(weights[picks[0]]) + bill.Total).Sum() + weights[picks[1]];
        """);

    // Only the constructors of its own class change it in place.
    public static Pitfall ReadonlyFieldOfABaseClass => Holds("""
        struct Bill { public long Total; public void Add(long cost) => Total += cost; }
        class Order { public readonly Bill Bill; }
        class RushOrder : Order { public RushOrder(long fee) { Bill.Add(fee); } }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks) =>
            new RushOrder(weights[picks[0]]).Bill.Total + weights[picks[1]];
        """);

    // The method never assigns 'this', but sees the write under the other name.
    public static Pitfall ItemThatIsChangedThroughItsArray => Holds("""
        struct Node
        {
            public long Depth;
            public long Measure(Node[] nodes, long[] lengths) { Fill(nodes, lengths); return Depth; }
        }

        static void Fill(Node[] nodes, long[] lengths) { for (var i = 0; i < 4; i++) nodes[i].Depth = lengths[i]; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var nodes = new Node[4];
            return nodes[picks[0]].Measure(nodes, weights);
        }
        """);

    // Only the extension's receiver shows that Charge changes its struct.
    public static Pitfall ExtensionThatTakesAReference => Holds("""
        public struct Bill { public long Total; public void Charge(long cost) { this.Add(cost); } }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var bill = new Bill();
            bill.Charge(weights[picks[0]]);
            return bill.Total + weights[picks[1]];
        }
        """ + Extension("""
        extension(ref Case.Bill bill) { public void Add(long cost) { bill.Total += cost; } }
        """));

    // The implicit indexer could run on the wrong one of the struct and its copy.
    public static Pitfall IndexerFromTheEndThatCharges => Refuses("LIN012", """
        struct Meter
        {
            public long Rate, Total;
            public int Count => 1;
            public long this[int index] => Total += Rate;
            public long Last() => this[^1];
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var meter = new Meter { Rate = weights[picks[0]] };
            meter.Last();
            return meter.Total + weights[picks[1]];
        }
        """);

    // The receiver is copied before the argument changes it.
    public static Pitfall ExtensionThatTakesAValue => Holds("""
        public struct Bill { public long Total; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var bill = new Bill();
            return bill.Plus(bill.Total = weights[picks[0]]) + bill.Total + weights[picks[1]];
        }
        """ + Extension("""
        extension(Case.Bill bill) { public long Plus(long cost) => bill.Total += cost; }
        """));

    // A struct without terms runs as it is, so the same indexer is safe there.
    public static Pitfall IndexerFromTheEndThatCounts => Holds("""
        struct Tape
        {
            public int Reads;
            public int Count => 1;
            public int this[int index] => ++Reads;
            public int Last() => this[^1];
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var tape = new Tape();
            tape.Last();
            return weights[tape.Reads] + weights[picks[0]];
        }
        """);

    // An extension cannot be nested, so this closes the case's class and leaves its own to be closed.
    private static string Extension(string block) => $"\n}}\nstatic class Extensions\n{{\n{block}";
}
