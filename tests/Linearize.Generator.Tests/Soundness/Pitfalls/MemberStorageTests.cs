namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>A member's name does not always tell which storage is meant.</summary>
public class MemberStorageTests : PitfallTests<MemberStorageTests>
{
    // The setter writes the copy, so the getter must not read the caller's object.
    public static Pitfall BareGetterBesideASetter => Holds("""
        public class Plan { public int[] Picks; public long Load { get; set => field = Math.Max(value, 0); } }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] Plan plan)
        {
            plan.Load = weights[plan.Picks[0]] - weights[0];
            return plan.Load;
        }

        static (Rational, Rational) Probe() =>
            (69001, CostReducer.Reduce([1000, 70001]).EvaluateOriginal(new() { Picks = [1] }));
        """);

    public static Pitfall WeightsThatASubclassHides => Holds("""
        public class Shop { [Weights] public long[] Prices = [1000, 70001]; }
        public class Outlet : Shop { public new long[] Prices => [base.Prices[1], base.Prices[0]]; }

        [Linearizable]
        public static long Cost(Outlet shop, [Solution] int pick) => ((Shop)shop).Prices[pick];

        static (bool, bool) Probe() =>
            (true, CostReducer.Reduce(new Outlet()).ShopPrices is var prices && prices[0] < prices[1]);
        """);

    // The machine's count and the nested rows are scratch space, though the job's count is not.
    public static Pitfall ScratchWithTheNameOfAnotherMember => Holds("""
        class Machine { public int Count; public int[][] Slots = [[0]]; }
        class Job { [Weights] public long Fine = 100; public int Count = 1; public Machine On = new(); }
        readonly Job _job = new();
        [Solution] public int Pick = 2;

        [Linearizable]
        public long Cost()
        {
            _job.On.Count = _job.On.Slots[0][0] = Pick;
            return _job.On.Count > _job.Count ? _job.Fine : 0;
        }

        static (Rational, Rational) Probe()
        {
            var other = new Case();
            return (other.Cost(), CostReducer.Reduce(new Case()).EvaluateOriginal(other));
        }
        """);
}
