namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>Goals for which it is easy to generate code that does not compile.</summary>
public class CompilingTests : PitfallTests<CompilingTests>
{
    // A discard has no declaration to take its type from.
    public static Pitfall DiscardedOutArgument => Holds("""
        static void Split(long amount, out long once, out long twice) { once = amount; twice = amount + amount; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            Split(weights[picks[0]], out var once, out _);
            return once;
        }
        """);

    // The lambda must stay a Converter when its result becomes a term.
    public static Pitfall ConvertAll => Holds("""
        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks) =>
            Array.ConvertAll(picks, pick => weights[pick]).Sum();
        """);

    // A bound cannot create the object without its initializer.
    public static Pitfall RequiredMembers => Holds("""
        public class Line
        {
            public required int Quantity { get; init; }
            public required long Price { get; init; }
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var line = new Line { Quantity = picks[0], Price = weights[0] };
            return line.Price * line.Quantity;
        }
        """);

    // The copy of the struct holds a span too, so it must be a ref struct.
    public static Pitfall RefStructWithASpan => Holds("""
        public ref struct Basket(ReadOnlySpan<long> prices)
        {
            ReadOnlySpan<long> _prices = prices;
            public long Total;
            public void Add(int item) => Total += _prices[item];
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var basket = new Basket(weights);
            basket.Add(picks[0]);
            basket.Add(picks[1]);
            return basket.Total;
        }
        """);

    // The class that stands in for Bill is called BillMirror, and has members of its own.
    public static Pitfall MembersNamedLikeThoseOfAMirror => Holds("""
        public class Bill
        {
            public long Source, source, BillMirror;
            public new int ToString;
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var picked = weights[picks[0]];
            var bill = new Bill { Source = weights[0], source = picked, BillMirror = weights[1], ToString = 2 };
            return bill.Source + bill.source + bill.BillMirror * bill.ToString;
        }
        """);

    // Each set of weights becomes a property of a class that has these names already.
    public static Pitfall WeightsNamedLikeMembersOfAResult => Holds("""
        [Weights] public long Slack, Solve, Begin, MakeExactCopy;

        [Linearizable]
        public long Cost([Solution] int[] picks) => picks[0] > 1 ? Slack + Solve : Begin + MakeExactCopy;

        static Case MakeCase(long[] weights) =>
            new() { Slack = weights[0], Solve = weights[1], Begin = weights[2], MakeExactCopy = weights[3] };
        """);

    // Reduce takes a list of all jobs, so it cannot be as public as the goal.
    public static Pitfall PrivateClassInTheSolution => Holds("""
        private class Job { [Weights] public long Time; }

        [Solution] List<Job> _chosen = [];

        [Linearizable]
        public long Cost() => _chosen.Sum(job => job.Time);

        static (Rational, Rational) Probe()
        {
            List<Job> jobs = [new() { Time = 5 }, new() { Time = 70 }];
            var both = new Case { _chosen = jobs };
            return (both.Cost(), CostReducer.Reduce(new Case(), jobs, maxTerms: 2).EvaluateOriginal(both));
        }
        """);

    // The property for the new weights cannot be more public than its key.
    public static Pitfall PrivateKeyOfTheWeights => Holds("""
        private enum Mode { Foot, Bike, Bus, Rail }

        [Weights] Dictionary<Mode, long> _fares;

        [Linearizable]
        public long Cost([Solution] int[] picks) => _fares[(Mode)picks[0]];

        static Case MakeCase(long[] weights) =>
            new() { _fares = Enum.GetValues<Mode>().ToDictionary(mode => mode, mode => weights[(int)mode]) };
        """);

    // Rest is a field of the tuple but none of its elements.
    public static Pitfall RestOfALongTuple => Refuses("LIN015", """
        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var row = (1, 2, 3, 4, 5, 6, 7, weights[picks[0]], weights[1]);
            return row.Item9 + row.Rest.Item1;
        }
        """);

    // The bound holds the lambda within itself, and its inner variables must stay apart.
    public static Pitfall NestedLambdasAppliedTwice => Holds("""
        [Linearizable]
        public static long Cost([Weights] long[] weights, int[] items, [Solution] int[] picks)
        {
            Func<int, int> below = limit =>
                items.Count(item => item < limit) + items.Sum(item => limit > item ? item : 0);
            return below(below(2)) * weights[picks[0]] + weights[picks[1]];
        }
        """);

    // Its delegate type has no name.
    public static Pitfall LambdaWithADefault => Holds("""
        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var fare = (int pick, bool isReturn = false) => isReturn ? 2 * weights[pick] : weights[pick];
            return fare(picks[0]) + fare(picks[1], true);
        }
        """);
}
