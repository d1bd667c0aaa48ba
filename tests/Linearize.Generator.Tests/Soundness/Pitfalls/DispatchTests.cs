namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>The object's own class decides which member runs, also where that member is a weight.</summary>
public class DispatchTests : PitfallTests<DispatchTests>
{
    // The recursion goes on with an object of another class.
    public static Pitfall RecursionOnAnotherClass => Holds("""
        class Leg
        {
            public Leg Next;
            public long Fare;
            public virtual int Riders => 1;
            public long Total() => Riders * Fare + (Next == null ? 0 : Next.Total());
        }

        class GroupLeg : Leg { public override int Riders => 3; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks) =>
            new GroupLeg { Fare = weights[picks[0]], Next = new Leg { Fare = weights[picks[1]] } }.Total();
        """);

    // Read once when reducing, the weight would stay that of the first mode.
    public static Pitfall WeightThatAnOverrideChooses => Refuses("LIN020", """
        public abstract class Job { [Weights] public abstract long Time { get; } [Solution] public int Mode; }
        public class FlexibleJob(long[] times) : Job { public override long Time => times[Mode]; }

        [Linearizable]
        public static long Cost(Job job) => job.Time;
        """);

    // The goal never names the override that reads the flag.
    public static Pitfall WeightWhoseOverrideReadsAWrite => Refuses("LIN012", """
        public class Job { [Weights] public virtual long Time { get; set; } public bool IsSkipped; }

        public class OptionalJob : Job
        {
            public override long Time { get => IsSkipped ? 0 : base.Time; set => base.Time = value; }
        }

        [Linearizable]
        public static long Cost(Job job, [Solution] int pick)
        {
            job.IsSkipped = pick > 1;
            return job.Time;
        }
        """);

    // On an object that the goal makes, the marked property is not storage.
    public static Pitfall OverriddenWeightOfANewObject => Refuses("LIN015", """
        public abstract class Job { [Weights] public abstract long Time { get; } }
        public class FixedJob(long time) : Job { public override long Time => time; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            Job job = new FixedJob(weights[picks[0]]);
            return job.Time + weights[picks[1]];
        }
        """);

    // The interface's member is the explicit one, not the public one of that name.
    public static Pitfall ExplicitStaticMember => Holds("""
        interface IVehicle { static abstract int Axles(); }
        class Truck : IVehicle { static int IVehicle.Axles() => 2; public static int Axles() => 3; }
        static long Toll<T>(long rate) where T : IVehicle => T.Axles() * rate;

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks) =>
            Toll<Truck>(weights[picks[0]]) + weights[picks[1]];
        """);

    // Named without its argument's name, the call would go to the preferred overload.
    public static Pitfall OverloadWithAPriority => Holds("""
        static class Tariff
        {
            public static int Rate(int zone) => 1;
            [System.Runtime.CompilerServices.OverloadResolutionPriority(1)] public static int Rate(long distance) => 3;
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks) =>
            Tariff.Rate(zone: picks[0]) * weights[picks[0]] + weights[picks[1]];
        """);

    // The section has two labels, and the inner switch must not be written out twice.
    public static Pitfall SwitchInADefaultSection => Holds("""
        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            long total = 0;
            switch (picks[0])
            {
                case 0:
                default:
                    switch (picks[1])
                    {
                        case 1: total += weights[1]; break;
                        case 2: total += weights[2]; break;
                    }

                    break;
            }

            return total;
        }
        """);

    // ForEach walks the list itself, while a foreach would bind to the subclass's enumerator.
    public static Pitfall ForEachOfAListThatHidesItsEnumerator => Holds("""
        public class Route : List<int> { public new IEnumerator<int> GetEnumerator() { yield return 0; } }

        [Linearizable]
        public static long Cost([Weights] long[] weights, Route route, [Solution] int[] picks)
        {
            long total = 0;
            route.ForEach(stop => { total += weights[(stop + picks[0]) % 4]; });
            return total;
        }

        static Route MakeRoute() => [1, 2];
        """);
}
