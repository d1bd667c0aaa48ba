namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>.NET runs code of the user's that the goal never calls by name.</summary>
public class ImplicitCallTests : PitfallTests<ImplicitCallTests>
{
    // Max calls the real CompareTo, which would not see Evaluate's copy of the static.
    public static Pitfall CompareToReadsAnAssignedStatic => Refuses("LIN012", """
        static int Today;

        class Shift : IComparable<Shift>
        {
            public int Day;
            public int CompareTo(Shift other) => ((Day + Today) % 4).CompareTo((other.Day + Today) % 4);
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            Today = picks[0];
            return weights[Enumerable.Range(0, 4).Select(day => new Shift { Day = day }).Max().Day];
        }
        """);

    // The constructor behind new T() must count on from where the goal has reset the static.
    public static Pitfall GenericConstructionCountsInAStatic => Holds("""
        static int Issued;
        class Ticket { public int Number = Issued++; }
        static T Create<T>() where T : new() => new T();

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            Issued = 0;
            return picks.Sum(pick => Create<Ticket>().Number < 2 ? weights[pick] : 0);
        }
        """);

    // The record's == reads the original cursor, while Evaluate moves a clone.
    public static Pitfall RecordEqualityReadsAnAssignedObject => Throws("'Current' uses your own 'Zone'", """
        public record Cursor { public int Zone; }
        public record State(Cursor At);
        public Cursor Truck;
        public State Current, Target = new(new Cursor { Zone = 1 });

        [Linearizable]
        public long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            Truck.Zone = picks[0];
            return Current == Target ? weights[0] : weights[1];
        }

        static Cursor MakeTruck() => new();
        static Case MakeCase(Cursor truck) => new() { Truck = truck, Current = new(truck) };
        """);

    // The clone shares the lease, so its finalizer would release what the original still holds.
    public static Pitfall FinalizerOfAClone => Holds("""
        public class Truck
        {
            public bool[] IsLeased = [true];
            public int Zone;
            ~Truck() => IsLeased[0] = false;
        }

        public Truck Lead = new();

        [Linearizable]
        public long Cost([Weights] long[] weights, [Solution] int pick)
        {
            Lead.Zone = pick;
            return Lead.IsLeased[0] ? weights[Lead.Zone] : 0;
        }

        // In a frame of its own, so that nothing keeps the clone alive.
        [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]
        static void EvaluateOnce(Case fleet) => CostReducer.Reduce(fleet, [5, 70]).Evaluate(1);

        static (bool, bool) Probe()
        {
            var fleet = new Case();
            EvaluateOnce(fleet);
            GC.Collect();
            GC.WaitForPendingFinalizers();
            var isLeased = fleet.Lead.IsLeased[0];
            GC.KeepAlive(fleet);
            return (true, isLeased);
        }
        """);
}
