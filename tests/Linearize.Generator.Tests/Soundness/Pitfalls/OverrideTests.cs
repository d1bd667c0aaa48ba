namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>What holds of a method as it is written need not hold of its overrides.</summary>
public class OverrideTests : PitfallTests<OverrideTests>
{
    // The helper is given no terms, so no copy of it rules the override out.
    public static Pitfall ProtectedVirtualInAHelper => Holds("""
        public class Tariff { public int Units() => Base(); protected virtual int Base() => 1; }
        public class Peak : Tariff { protected override int Base() => 7; }
        static readonly Tariff Chosen = new Peak();

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks) =>
            Chosen.Units() * weights[picks[0]] + weights[picks[1]];
        """);

    // Only the base class gives a whole number.
    public static Pitfall FractionFromAnOverride => Refuses("LIN010", """
        public class Tariff { public virtual double Rate(int road) => 1; }
        public class Peak : Tariff { public override double Rate(int road) => 1.013; }

        [Linearizable]
        public static double Cost([Weights] double[] weights, Tariff tariff, [Solution] int[] picks) =>
            picks.Sum(pick => tariff.Rate(pick) * weights[pick]);
        """);

    // Only the base class gives zero, which may meet a weight.
    public static Pitfall FeeFromAnOverride => Refuses("LIN006", """
        public class Shop { public virtual long Fee(int item) => 0; }
        public class Dear : Shop { public override long Fee(int item) => 100; }
        static readonly Shop Chosen = new Dear();

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var fee = Chosen.Fee(picks[0]);
            return weights[picks[0]] + fee;
        }
        """);

    // The override hands out a list that the goal also knows by another name.
    public static Pitfall ListFromAnOverride => Holds("""
        public class Plan { public virtual List<int> Stops => []; }
        public class Route : Plan { public List<int> Own = []; public override List<int> Stops => Own; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var route = new Route();
            ((Plan)route).Stops.AddRange(picks);
            return route.Own.Sum(stop => weights[stop]);
        }
        """);

    // The base class ignores the remainder, but the override does not.
    public static Pitfall RemainderThatOnlyAnOverrideReads => Refuses("LIN007", """
        public class Rule { public virtual bool Holds((long, int) pair) => false; }
        public class Odd : Rule { public override bool Holds((long, int) pair) => pair.Item1 > 0; }
        static readonly Rule Chosen = new Odd();

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks) =>
            Chosen.Holds((weights[picks[0]] % 2, 1)) ? weights[picks[1]] : weights[0];
        """);

    // The object must be mirrored, though the static that holds it has no weights.
    public static Pitfall VirtualGivenTermsOnAStatic => Holds("""
        public class Rule { public virtual bool IsLate(long delay) => delay > 0; }
        static readonly Rule Chosen = new();

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks) =>
            Chosen.IsLate(weights[picks[0]] - weights[1]) ? weights[picks[1]] : weights[0];
        """);

    // A getter behind an interface gives another number each time.
    public static Pitfall GetterThatCounts => Holds("""
        public interface ITickets { int Next { get; } }
        public class Tickets : ITickets { int _last; public int Next => _last++; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            ITickets tickets = new Tickets();
            _ = tickets.Next + tickets.Next;
            return tickets.Next * weights[picks[0]] + weights[picks[1]];
        }
        """);

    // The two edges are equal, but their members are not.
    public static Pitfall BranchesThatAreEqual => Holds("""
        public sealed class Edge(int from, int to)
        {
            public readonly int From = from, To = to;
            public override bool Equals(object other) => other is Edge edge && edge.From + edge.To == From + To;
            public override int GetHashCode() => From + To;
        }

        static readonly Edge Out = new(0, 7), Back = new(7, 0);

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var edge = picks[0] > 1 ? Out : Back;
            return edge.From * weights[picks[1]] + weights[picks[2]];
        }
        """);

    // The stored number is not the weight that the goal reads.
    public static Pitfall ComputedOverrideOfAWeight => Refuses("LIN015", """
        public class Item { [Weights] public virtual long Price { get; set; } }
        public class Crate : Item { public override long Price { get => base.Price * 7; set => base.Price = value; } }

        [Linearizable]
        public static long Cost(Item[] items, [Solution] int pick) => items[pick].Price;
        """);

    // The base class would take the member for part of the instance.
    public static Pitfall SolutionOnAnOverride => Refuses("LIN015", """
        public class Order { public virtual int Amount { get; set; } }
        public class Chosen : Order { [Solution] public override int Amount { get; set; } }

        [Linearizable]
        public static long Cost([Weights] long[] weights, Order order, [Solution] int pick) =>
            order.Amount * weights[pick];
        """);

    // Written as Level = Max(Level, level), the setter would always run.
    public static Pitfall RunningMaximumWithAnOverriddenSetter => Holds("""
        class Gauge { public virtual int Level { get; set; } }
        class Alarm : Gauge { public int Rings; public override int Level { get => 1; set => Rings++; } }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var alarm = new Alarm();
            Gauge gauge = alarm;
            var level = picks[0];
            if (level > gauge.Level) gauge.Level = level;
            return weights[alarm.Rings];
        }
        """);

    // Only the arity tells the class of the copied method from its base.
    public static Pitfall GenericSubclassNamedLikeItsBase => Holds("""
        public class Tariff { public virtual long Charge(long fare) => fare; }
        public class Tariff<T> : Tariff { public override long Charge(long fare) => 2 * fare; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, Tariff<int> tariff, [Solution] int[] picks) =>
            tariff.Charge(weights[picks[0]]) + weights[picks[1]];

        static Tariff<int> MakeTariff() => new();
        """);

    // The override has the name and the number of parameters of the copied method.
    public static Pitfall OverrideOfAnotherOverload => Holds("""
        public class Tariff
        {
            public virtual long Charge(long fare) => fare;
            public virtual string Charge(string label) => label;
        }

        public class Quiet : Tariff { public override string Charge(string label) => ""; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, Tariff tariff, [Solution] int[] picks) =>
            tariff.Charge(weights[picks[0]]) + weights[picks[1]];

        static Tariff MakeTariff() => new Quiet();
        """);

    // Which field would take the copy depends on the object's class.
    public static Pitfall ScratchListInAnOverriddenProperty => Refuses("LIN015", """
        public class Plan { public virtual List<int> Stops { get; } = []; }
        public class Route : Plan { public override List<int> Stops { get; } = []; }
        public Plan Draft = new();

        [Linearizable]
        public long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            Draft.Stops.Clear();
            Draft.Stops.AddRange(picks);
            return Draft.Stops.Sum(stop => weights[stop]);
        }
        """);
}
