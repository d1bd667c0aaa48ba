namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>Initializers and constructors run in the order that C# gives them.</summary>
public class ConstructionTests : PitfallTests<ConstructionTests>
{
    // The base's initializer runs later, but fills a field of its own.
    public static Pitfall OverrideWithAnInitializer => Holds("""
        class Trip { public long Fare; public virtual int Riders { get; } = 1; }
        class GroupTrip : Trip { public override int Riders { get; } = 3; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var trip = new GroupTrip { Fare = weights[picks[0]] };
            return trip.Riders * trip.Fare + weights[picks[1]];
        }
        """);

    // The constructor reads the clock before the initializer advances it.
    public static Pitfall InitializerThatWritesWhatTheConstructorRead => Holds("""
        class Clock { public long Now; public long Advance(long time) => Now += time; }
        class Slot { public long Start, End; public Slot(Clock clock) { Start = clock.Now; } }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var clock = new Clock();
            return picks.Select(pick => new Slot(clock) { End = clock.Advance(weights[pick]) }).Sum(slot => slot.Start);
        }
        """);

    // Pop is a write, though it is no assignment and gives a value.
    public static Pitfall ConstructorThatPops => Holds("""
        class Pair { public long Upper, Lower; public Pair(Stack<long> pile) { Upper = pile.Pop(); } }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var pile = new Stack<long>(picks.Select(pick => weights[pick]));
            var pair = new Pair(pile) { Lower = pile.Pop() };
            return 2 * pair.Upper + pair.Lower;
        }
        """);

    // The class has no constructor to show that making it raises the counter.
    public static Pitfall FieldInitializerThatCounts => Holds("""
        static int _issued;
        class Ticket { public int Number = _issued++; public long Price; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            _issued = 0;
            var ticket = new Ticket { Price = weights[_issued + picks[0] % 2] };
            return ticket.Price * (ticket.Number + 1);
        }
        """);

    // The struct declares no such constructor, yet ': this()' runs its field initializers.
    public static Pitfall StructThatChainsToItsDefault => Holds("""
        struct Order
        {
            public int Amount = 3;
            public long Price;
            public Order(long price) : this() { Price = price; }
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var order = new Order(weights[picks[0]]);
            return order.Amount * order.Price + weights[picks[1]];
        }
        """);

    // The constructor without parameters is private, so the other one runs.
    public static Pitfall BaseConstructorWithADefault => Refuses("LIN015", """
        class Line
        {
            public int Amount;
            private Line() { Amount = 1; }
            protected Line(int amount = 3) { Amount = amount; }
        }

        class Order : Line { public long Price; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var order = new Order { Price = weights[picks[0]] };
            return order.Amount * order.Price;
        }
        """);

    // The nested initializer adds to the list that the constructor was given, which is the caller's.
    public static Pitfall NestedInitializerOfASharedList => Holds("""
        class Route(List<int> stops) { public List<int> Stops = stops; }
        List<int> _stops = [];

        [Linearizable]
        public long Cost([Weights] long[] weights, [Solution] int[] picks) =>
            weights[new Route(_stops) { Stops = { picks[0] } }.Stops[^1]];

        static Case MakeCase() => new();
        """);

    // The reducer cannot name the class, and so could not tell that it is a Bulky.
    public static Pitfall TypeTestOfAPrivateClass => Refuses("LIN018", """
        public class Parcel { public long Fee; }
        public class Bulky : Parcel { }

        static class Depot
        {
            class Pallet : Bulky { }
            public static Parcel Pack(long fee, int size) =>
                size > 1 ? new Pallet { Fee = fee } : new Parcel { Fee = fee };
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var parcel = Depot.Pack(weights[picks[0]], picks[1]);
            return parcel is Bulky ? 2 * parcel.Fee : parcel.Fee;
        }
        """);

    // Advance writes to its own 'this', which is not the new object.
    public static Pitfall ConstructorThatAdvancesAnotherObject => Holds("""
        class Clock { public long Now; public void Advance(long time) => Now += time; }
        class Visit { public long End; public Visit(Clock clock, long time) { clock.Advance(time); } }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var clock = new Clock();
            long total = 0;
            foreach (var pick in picks) total += new Visit(clock, weights[pick]) { End = clock.Now }.End;
            return total;
        }
        """);

    // The local has its value only after the constructor.
    public static Pitfall InitializerThatReadsAnOutArgument => Holds("""
        class Quote { public long Price; public Quote(long cost, out long doubled) { doubled = 2 * cost; } }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks) =>
            new Quote(weights[picks[0]], out var doubled) { Price = doubled }.Price + weights[picks[1]];
        """);

    // Now looks like the visit's own storage, but the initializer changes it.
    public static Pitfall ConstructorThatReadsThroughAProperty => Holds("""
        class Clock { public long Time; public long Advance(long time) => Time += time; }
        class Visit
        {
            public long Start, End;
            Clock _clock;
            public Visit(Clock clock) { _clock = clock; Start = Now; }
            long Now => _clock.Time;
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var clock = new Clock();
            var visit = new Visit(clock) { End = clock.Advance(weights[picks[0]]) };
            return visit.Start + visit.End + weights[picks[1]];
        }
        """);

    // The clone is made before the member's value changes the original.
    public static Pitfall WithThatChangesItsSource => Refuses("LIN012", """
        record Ticket { public int Next, Number; }
        record DayTicket : Ticket;

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var first = new DayTicket();
            var second = first with { Number = first.Next++ };
            return weights[second.Next] + weights[picks[0]];
        }
        """);

    // C# calls the getter once for each member.
    public static Pitfall NestedInitializerOfAGetterThatAdds => Refuses("LIN008", """
        class Leg { public long Toll, Fuel; }
        class Trip
        {
            public List<Leg> Legs = new();
            public Leg Next { get { Legs.Add(new Leg()); return Legs[^1]; } }
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var trip = new Trip { Next = { Toll = weights[picks[0]], Fuel = weights[picks[1]] } };
            return trip.Legs[0].Toll + 2 * trip.Legs[0].Fuel;
        }
        """);

    // The implicit base() does not call the constructor without parameters.
    public static Pitfall BaseConstructorWithAPriority => Refuses("LIN015", """
        class Trip
        {
            public int Riders;
            public Trip() { Riders = 1; }
            [System.Runtime.CompilerServices.OverloadResolutionPriority(1)]
            public Trip(int riders = 3) { Riders = riders; }
        }

        class PaidTrip : Trip { public long Fare; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var trip = new PaidTrip { Fare = weights[picks[0]] };
            return trip.Riders * trip.Fare + weights[picks[1]];
        }
        """);
}
