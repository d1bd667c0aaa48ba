namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>Evaluate is given a solution in an object whose other members differ from the reduced one's.</summary>
public class OtherHolderTests : PitfallTests<OtherHolderTests>
{
    // The goal overwrites the items, so the reduced array's length bounds nothing.
    public static Pitfall LongerScratchArray => Holds("""
        [Solution] public int Pick;
        public bool[] Seen = new bool[1];

        [Linearizable]
        public long Cost([Weights] long[] weights)
        {
            long total = 0;
            for (var i = 0; i < Seen.Length; i++) { Seen[i] = true; total += weights[Pick]; }
            return total;
        }

        static (int, int) Probe()
        {
            long[] weights = [1000003, 7000001];
            Case many = new() { Seen = new bool[6] }, dear = new() { Pick = 1 };
            var reduced = CostReducer.Reduce(new Case(), weights, maxTerms: 6);
            return (
                many.Cost(weights).CompareTo(dear.Cost(weights)),
                reduced.Evaluate(many).CompareTo(reduced.Evaluate(dear)));
        }
        """);

    // The goal resets each vehicle, so the reduced fleet's size bounds nothing.
    public static Pitfall LargerFleet => Holds("""
        public class Vehicle { public int Load; }

        [Solution] public int Pick;
        public List<Vehicle> Fleet = [new()];

        [Linearizable]
        public long Cost([Weights] long[] weights)
        {
            long total = 0;
            foreach (var vehicle in Fleet) { vehicle.Load = 0; total += weights[Pick]; }
            return total;
        }

        static (int, int) Probe()
        {
            long[] weights = [1000003, 7000001];
            Case many = new() { Fleet = [new(), new(), new(), new(), new(), new()] }, dear = new() { Pick = 1 };
            var reduced = CostReducer.Reduce(new Case(), weights, maxTerms: 6);
            return (
                many.Cost(weights).CompareTo(dear.Cost(weights)),
                reduced.Evaluate(many).CompareTo(reduced.Evaluate(dear)));
        }
        """);

    // The reduced object's shorter array must not stand in for it.
    public static Pitfall LongerArrayOfTerms => Holds("""
        [Solution] public int Pick;
        public long[] Loads = new long[1];

        [Linearizable]
        public long Cost([Weights] long[] weights)
        {
            long total = 0;
            for (var i = 0; i < Loads.Length; i++) { Loads[i] = weights[Pick]; total += Loads[i]; }
            return total;
        }

        static (Rational, Rational) Probe()
        {
            var other = new Case { Loads = new long[6] };
            var reduced = CostReducer.Reduce(new Case(), [5, 70], maxTerms: 6);
            return (other.Cost([5, 70]), reduced.EvaluateOriginal(other));
        }
        """);

    // That the goal writes to the weights does not make them scratch.
    public static Pitfall OtherWeightsThatTheGoalWrites => Throws("is not what it was", """
        [Solution] public int Pick = 1;
        [Weights] public long[] Loads = [5, 70];

        [Linearizable]
        public long Cost()
        {
            Loads[0] += Loads[1];
            return Loads[Pick];
        }

        static (Rational, Rational) Probe() => (
            new Case { Loads = [70, 5] }.Cost(),
            CostReducer.Reduce(new Case()).EvaluateOriginal(new Case { Loads = [70, 5] }));
        """);

    // The two orders differ in a field that the goal never names.
    public static Pitfall OtherObjectBehindAnInterface => Holds("""
        public interface IOrder { int Quantity { get; } }
        public class Order : IOrder { public int Quantity { get; set; } = 1; }

        [Solution] public int Pick;
        public IOrder Ordered = new Order();

        [Linearizable]
        public long Cost([Weights] long[] weights) => weights[Pick] * Ordered.Quantity;

        static (Rational, Rational) Probe()
        {
            var other = new Case { Ordered = new Order { Quantity = 6 } };
            var reduced = CostReducer.Reduce(new Case(), [5, 70], maxTerms: 6);
            return (other.Cost([5, 70]), reduced.EvaluateOriginal(other));
        }
        """);

    // Two delegates of one type need not do the same.
    public static Pitfall OtherDelegate => Holds("""
        [Solution] public int Pick;
        public Func<int, int> Next = pick => 0;

        [Linearizable]
        public long Cost([Weights] long[] weights) => weights[Next(Pick)];

        static (Rational, Rational) Probe()
        {
            var other = new Case { Pick = 1, Next = pick => pick };
            return (other.Cost([5, 70]), CostReducer.Reduce(new Case(), [5, 70]).EvaluateOriginal(other));
        }
        """);

    // The reduced slots point to the reduced machines, which the copy's choice never equals.
    public static Pitfall ComparedObjectsAreCopies => Throws("holds a copy of a Machine", Slots("[new(), new()]"));

    public static Pitfall ComparedObjectsAreShared => Holds(Slots("machines"));

    // The keys are the copy's jobs, but the mirrors stand for the reduced ones.
    public static Pitfall KeysAreCopies => Throws("holds a copy of a Job", """
        public class Job { [Solution] public bool IsTaken; }
        public Job[] Jobs;
        public Dictionary<Job, int> Kinds;

        [Linearizable]
        public long Cost([Weights] long[] weights) =>
            Jobs.Sum(job => job.IsTaken ? weights[Kinds.GetValueOrDefault(job)] : 0);

        static Case With(Job job) => new() { Jobs = [job], Kinds = new() { [job] = 1 } };

        static (Rational, Rational) Probe() =>
            (70001, CostReducer.Reduce(With(new()), [1000, 70001]).EvaluateOriginal(With(new() { IsTaken = true })));
        """);

    // No pairing reaches the subclass's member, so the reduced value would stand in for it.
    public static Pitfall SolutionInASubclass => Refuses("LIN015", """
        public class Job { [Weights] public long Price; }
        public class Batch : Job { [Solution] public int Size; }
        public List<Job> Jobs;
        [Solution] public int Rounds;

        [Linearizable]
        public long Cost() => Jobs.Sum(job => (job is Batch batch ? batch.Size : Rounds) * job.Price);
        """);

    // A pair is declared among the collections, but has no items to take in step.
    public static Pitfall SolutionInAPair => Holds("""
        public class Gene { [Solution] public int Pick; }
        public List<KeyValuePair<string, Gene>> Genes;

        [Linearizable]
        public long Cost([Weights] long[] weights) => weights[Genes[0].Value.Pick];

        static Case With(int pick) => new() { Genes = [new("first", new() { Pick = pick })] };

        static (Rational, Rational) Probe() =>
            (70001, CostReducer.Reduce(With(0), [1000, 70001]).EvaluateOriginal(With(1)));
        """);

    // Key and value have one type, but the key must not be given the value's solution.
    public static Pitfall SolutionInKeyAndValue => Throws("is not what it was", """
        public class Gene { [Solution] public int Pick; }
        public Dictionary<Gene, Gene> Links;

        [Linearizable]
        public long Cost([Weights] long[] weights) =>
            Links.Sum(link => weights[link.Key.Pick] + 2 * weights[link.Value.Pick]);

        static Case With(int key) => new() { Links = new() { [new() { Pick = key }] = new() } };

        static (Rational, Rational) Probe() =>
            (72001, CostReducer.Reduce(With(0), [1000, 70001]).EvaluateOriginal(With(1)));
        """);

    // Both fields of a tuple belong to one item, so the arrays must advance once for the two.
    public static Pitfall SolutionsInBothFieldsOfATuple => Holds("""
        public class Gene { [Solution] public int Pick; }
        public (Gene From, Gene To)[] Legs;

        [Linearizable]
        public long Cost([Weights] long[] weights) =>
            Legs.Sum(leg => weights[leg.From.Pick] + 2 * weights[leg.To.Pick]);

        static Case With(int from, int to) => new() { Legs = [(new() { Pick = from }, new() { Pick = to })] };

        static (Rational, Rational) Probe() =>
            (72001, CostReducer.Reduce(With(0, 1), [1000, 70001]).EvaluateOriginal(With(1, 0)));
        """);

    private static string Slots(string machinesOfOther) => $$"""
        public class Machine { }
        public class Slot { [Weights] public long Price; public Machine On; }
        public Slot[] Slots;
        [Solution] public Machine Pick;

        [Linearizable]
        public long Cost() => Slots.Where(slot => slot.On == Pick).Sum(slot => slot.Price);

        static Case With(Machine[] all, int pick) => new()
        {
            Pick = all[pick], Slots = [new() { Price = 1000, On = all[0] }, new() { Price = 70001, On = all[1] }],
        };

        static (Rational, Rational) Probe()
        {
            Machine[] machines = [new(), new()];
            var other = With({{machinesOfOther}}, 1);
            return (other.Cost(), CostReducer.Reduce(With(machines, 0)).EvaluateOriginal(other));
        }
        """;
}
