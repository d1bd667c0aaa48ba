namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>Calls that the copy of a goal must bind to the same member as C# does.</summary>
public class BindingTests : PitfallTests<BindingTests>
{
    // Through a type parameter or base, the member is the base class's and not the one that hides it.
    public static Pitfall HiddenMember => Holds("""
        public class Stop
        {
            public int Zone = 0;
            public int Lane() => 0;
        }

        public class Depot : Stop
        {
            public new int Zone = 2;
            public new int Lane() => 1;
            public long Toll(long[] weights) => weights[base.Zone] + weights[base.Lane()];
        }

        static long Toll<T>(T stop, long[] weights) where T : Stop => weights[stop.Lane()] + weights[stop.Zone];

        [Linearizable]
        public static long ThroughATypeParameter([Weights] long[] weights, [Solution] int[] picks) =>
            Toll(new Depot(), weights) + weights[picks[0]];

        [Linearizable]
        public static long ThroughBase([Weights] long[] weights, [Solution] int[] picks) =>
            new Depot().Toll(weights) + weights[picks[0]];
        """);

    // Without the modifier, the call goes to the other overload.
    public static Pitfall OverloadChosenByIn => Holds("""
        public static class Lanes
        {
            public static int Of(in int pick) => pick;
            public static int Of(int pick) => 0;
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var pick = picks[0];
            return weights[Lanes.Of(in pick)];
        }
        """);

    // A checked context has operators of its own.
    public static Pitfall CheckedOperators => Holds("""
        public struct Money
        {
            public long Cents;
            public static explicit operator long(Money money) => money.Cents;
            public static explicit operator checked long(Money money) => money.Cents * 2;
            public static Money operator -(Money money) => money;
            public static Money operator checked -(Money money) => new Money { Cents = money.Cents * 5 };
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var money = new Money { Cents = weights[picks[0]] };
            return checked((long)money) + checked(-money).Cents;
        }
        """);

    // The body uses the parameters of the implementing part, not those of the declaring one.
    public static Pitfall PartialConstructor => Holds("""
        public partial class Quote
        {
            public long Total;
            public partial Quote(long price);
            public partial Quote(long price) : this(price, 2) { Total += price; }
            Quote(long price, int quantity) { Total = price * quantity; }
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks) => new Quote(weights[picks[0]]).Total;
        """);

    // The subclass only adds a method of the same name, which is no reason to refuse it.
    public static Pitfall OverloadThatIsNoOverride => Holds("""
        public class Named : Case { public virtual long Price(string name) => 0; }

        [Weights] public long[] Prices;

        public virtual long Price(int item) => Prices[item];

        [Linearizable]
        public long Cost([Solution] int[] picks) => Price(picks[0]);

        static Case MakeCase(long[] weights) => new Named { Prices = weights };
        """);

    // The method is not virtual, and yet a subclass replaces it for calls through the interface.
    public static Pitfall ReimplementedInterface => Refuses("LIN008", """
        public interface ITariff { long Charge(long price); }
        public class Standard : ITariff { public long Charge(long price) => price; }
        public class Express : Standard, ITariff { long ITariff.Charge(long price) => price * 3; }

        static long Charge<T>(T tariff, long price) where T : ITariff => tariff.Charge(price);

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks) =>
            Charge<Standard>(new Express(), weights[picks[0]]);
        """);

    // The property and its override are two fields, and only one is set.
    public static Pitfall OverriddenAutoProperty => Refuses("LIN015", """
        public class Account { public virtual long Balance { get; set; } }

        public class Savings : Account
        {
            public override long Balance { get; set; }
            public long Both() => base.Balance + Balance;
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var savings = new Savings();
            savings.Balance = weights[picks[0]];
            return savings.Both();
        }
        """);

    // The getter is that of a plain field, but a subclass stores another value than it is given.
    public static Pitfall OverriddenSetter => Refuses("LIN008", """
        public class Track
        {
            [Weights] public long[] Lengths;
            public virtual int Position { get; set; }
        }

        public class ReversedTrack : Track { public override int Position { set => base.Position = 3 - value; } }

        [Linearizable]
        public static long Cost(Track track, [Solution] int[] picks)
        {
            track.Position = picks[0];
            return track.Lengths[track.Position];
        }
        """);

    // The two objects are never equal, though tuples of their values can be.
    public static Pitfall AnonymousTypesOfOneShape => Refuses("LIN015", """
        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            object first = new { Row = picks[0] }, second = new { Column = picks[1] };
            return first.Equals(second) ? weights[0] : weights[1];
        }
        """);

    // For a short, CompareTo gives the difference and not its sign.
    public static Pitfall CompareToOfShorts => Refuses("LIN008", """
        [Linearizable]
        public static int Cost([Weights] short[] sizes, [Solution] int[] picks) =>
            sizes[picks[0]].CompareTo(sizes[picks[1]]);
        """);

    // The inner and the outer call each have their own parameters.
    public static Pitfall LambdaAppliedToItsOwnResult => Holds("""
        [Linearizable]
        public static long Cost([Weights] long[] weights, int[] items, [Solution] int[] picks)
        {
            Func<int, int, int> add = (left, right) => (right + 1) switch { var next => left + next };
            return add(add(1, 0), items.Length * 3) * weights[picks[0]] + weights[picks[1]];
        }
        """);

    // Two copies of a method group are not equal, so the rule would stay.
    public static Pitfall RemovedMethodGroup => Refuses("LIN015", """
        static bool IsCustomer(int stop) => stop > 0;

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var rules = new List<Func<int, bool>> { IsCustomer };
            rules.Remove(IsCustomer);
            return picks.Where(pick => rules.All(rule => rule(pick))).Sum(pick => weights[pick]);
        }
        """);

    // The shift is a long's, though its right operand is an int.
    public static Pitfall ShiftThroughAConversion => Holds("""
        struct Mask
        {
            public long Bits;
            public static implicit operator long(Mask mask) => mask.Bits;
            public static implicit operator Mask(long bits) => new() { Bits = bits };
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            Mask mask = 1;
            mask <<= 32 + picks[0];
            return weights[(int)(mask.Bits >> 32) & 3];
        }
        """);

    // No cast in the source shows which of the two operators runs.
    public static Pitfall CheckedConversionInALoop => Refuses("LIN015", """
        struct Slot
        {
            public int Index;
            public static explicit operator Slot(int index) => new() { Index = 0 };
            public static explicit operator checked Slot(int index) => new() { Index = index };
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            long total = 0;
            checked { foreach (Slot slot in picks) total += weights[slot.Index]; }
            return total;
        }
        """);

    // Each pass has its own 'pick', which the step reads too.
    public static Pitfall CapturedVariableOfALoopsCondition => Refuses("LIN015", """
        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var costs = new List<Func<long>>();
            var queue = new Queue<int>(picks);
            for (var sum = 0; queue.TryDequeue(out var pick); sum += pick) costs.Add(() => weights[pick]);
            return costs.Sum(cost => cost());
        }
        """);
}
