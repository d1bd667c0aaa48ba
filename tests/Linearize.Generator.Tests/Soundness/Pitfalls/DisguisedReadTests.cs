namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>Stored code reads the weights, in a way that is easily taken for something else.</summary>
public class DisguisedReadTests : PitfallTests<DisguisedReadTests>
{
    // A test for null reads no weight, but this one names the array.
    public static Pitfall PatternThatBinds =>
        Stored("Func<int, bool>", "pick => Prices is { } all && all[pick] > all[0]", "_kept(pick)");

    public static Pitfall OwnMethodNamedCount =>
        Stored("Func<int, bool>", "pick => Count(Prices) > pick", "_kept(pick)");

    public static Pitfall DelegateOfAGenericFactory =>
        Stored("Func<int, bool>", "IsDear<int>(pick => pick)", "_kept(pick)");

    public static Pitfall QueryStoredByAMethod =>
        Stored("IEnumerable<int>", "Enumerable.Range(0, 4).Where(at => Prices[at] > Prices[0])",
            "_kept.Contains(pick)");

    public static Pitfall QueryStraightOnTheWeights =>
        Stored("IEnumerable<bool>", "Prices.Select(price => price > 4)", "_kept.ElementAt(pick)");

    public static Pitfall ComparerWithinASet => Stored(
        "SortedSet<int>", "new(Comparer<int>.Create((a, b) => Prices[a].CompareTo(Prices[b])))",
        "_kept.Contains(pick)");

    public static Pitfall QueryThatWaitsInALocal => Stored(
        "IEnumerable<int>", "[]; var dear = Enumerable.Range(0, 4).Where(at => Prices[at] > 4); _kept = dear",
        "_kept.Contains(pick)");

    public static Pitfall DelegateMadeOfAnother => Stored(
        "Predicate<int>", "null; Func<int, bool> dear = at => Prices[at] > 4; _kept = new(dear)", "_kept(pick)");

    public static Pitfall GenericComparerClass => Refuses("LIN020", """
        [Weights] public long[] Prices = [3, 5];
        public IComparer<int> Order;
        class ByPrice<T>(Case shop) : IComparer<T>
        {
            public int Compare(T a, T b) => shop.Prices[(int)(object)a].CompareTo(shop.Prices[(int)(object)b]);
        }

        [Linearizable]
        public long Cost([Solution] int pick) => Order.Compare(0, pick) < 0 ? Prices[pick] : 0;
        """);

    public static Pitfall EnumeratorBehindAnInterface => Refuses("LIN020", """
        [Weights] public long[] Prices = [3, 5];
        public interface IRule { bool Allows(int pick); }
        class Dear(Case shop) { public IEnumerator<int> GetEnumerator() { yield return shop.Prices[0] > 4 ? 1 : 0; } }
        class Rule(Dear dear) : IRule
        {
            public bool Allows(int pick) { foreach (var item in dear) return item == pick; return false; }
        }

        public IRule Check;

        [Linearizable]
        public long Cost([Solution] int pick) => Check.Allows(pick) ? Prices[pick] : 0;
        """);

    public static Pitfall ListFilledByTheConstructor => Warns("LIN022", """
        [Weights] public long[] Prices = [3, 5];
        readonly List<bool> _isDear = [false, false];
        public Case() => _isDear[1] = Prices[1] > Prices[0];

        [Linearizable]
        public long Cost([Solution] int pick) => _isDear[pick] ? Prices[pick] : 0;
        """);

    private static Pitfall Stored(string type, string kept, string test) => Refuses("LIN020", $$"""
        [Weights] public long[] Prices = [3, 5, 8, 2];
        {{type}} _kept;
        public void Prepare() { _kept = {{kept}}; }
        static int Count(long[] prices) => prices.Count(price => price > prices[0]);
        {{(kept.Contains("IsDear") ? Factory : "")}}

        [Linearizable]
        public long Cost([Solution] int pick) => {{test}} ? Prices[pick] : 0;
        """);

    private static string Factory =>
        "Func<T, bool> IsDear<T>(Func<T, int> at) => item => Prices[at(item)] > Prices[0];";
}
