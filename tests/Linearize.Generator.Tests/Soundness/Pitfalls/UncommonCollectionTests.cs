namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>A collection behind an interface may index or search in a way that a plain copy would lose.</summary>
public class UncommonCollectionTests : PitfallTests<UncommonCollectionTests>
{
    public static Pitfall ListThatCountsFromOne => Throws("which Evaluate cannot copy", OwnList(first: 1));

    public static Pitfall ListThatCountsFromZero => Holds(OwnList(first: 0));

    public static Pitfall KeysThatIgnoreCase => Holds("""
        [Linearizable]
        public static long Cost([Weights] long[] weights, IList<string> names, [Solution] int[] picks) =>
            names.Contains("a") ? weights[picks[0]] : weights[picks[1]];

        static IList<string> MakeNames() =>
            new SortedList<string, int>(StringComparer.OrdinalIgnoreCase) { ["A"] = 1 }.Keys;
        """);

    public static Pitfall BuilderOfASortedSet => Holds("""
        [Linearizable]
        public static long Cost([Weights] long[] weights, ICollection<int> seen, [Solution] int[] picks)
        {
            seen.Clear();
            foreach (var pick in picks) seen.Add(pick);
            return weights[seen.First()];
        }

        static ICollection<int> MakeSeen() => System.Collections.Immutable.ImmutableSortedSet.CreateBuilder<int>();
        """);

    private static string OwnList(int first) => $$"""
        class Prices(long[] all) : IReadOnlyList<long>
        {
            public long this[int at] => all[at - {{first}}];
            public int Count => all.Length;
            public IEnumerator<long> GetEnumerator() => all.AsEnumerable().GetEnumerator();
            System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();
        }

        [Linearizable]
        public static long Cost([Weights] IReadOnlyList<long> prices, [Solution] int pick) => prices[pick + {{first}}];

        static (Rational, Rational) Probe() =>
            (1000, CostReducer.Reduce(new Prices([1000, 70001])).EvaluateOriginal(0));
        """;
}
