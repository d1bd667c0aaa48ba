namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>An unmarked member that follows the solution would be taken for a fixed part of the instance.</summary>
public class SharedSolutionTests : PitfallTests<SharedSolutionTests>
{
    private const string SharesPicks = "'Rules.Kept' counts as part of the instance, but it shares the [Solution] 'Picks'";

    public static Pitfall View => Throws(SharesPicks, Storing(
        "IReadOnlyList<int>", "picks.AsReadOnly()", "Rules.Kept[0]"));

    public static Pitfall Query => Throws(SharesPicks, Storing(
        "IEnumerable<int>", "picks.Where(pick => pick > 0)", "Rules.Kept.Count()"));

    public static Pitfall Comparer => Throws(SharesPicks, Storing(
        "IComparer<int>", "new ByKey(picks)", "Enumerable.Range(0, 3).Max(Rules.Kept)"));

    public static Pitfall Delegate => Throws(SharesPicks, Storing(
        "Func<int, int>", "picks.IndexOf", "Rules.Kept(1) + 1"));

    // It captures the goal's object, but reads no part of the solution.
    public static Pitfall DelegateOverOtherMembers => Holds(Storing(
        "Func<int, int>", "stop => stop ^ goal.Depot", "Rules.Kept(Picks[1])"));

    // The list reaches the helper's field as a constructor's argument.
    public static Pitfall HelperThatKeepsTheList => Throws("'_route.Stops' counts as part of the instance", """
        public class Route(List<int> stops) { public List<int> Stops = stops; }
        [Solution] public List<int> Picks = [];
        Route _route;
        public Case() { _route = new Route(Picks); }

        [Linearizable]
        public long Cost([Weights] long[] weights) => _route.Stops.Sum() * weights[0] + weights[Picks[0]];

        static Case MakeCase() { var goal = new Case(); goal.Picks.Add(1); return goal; }
        """);

    // A solver that picks one of the listed routes does not change it.
    public static Pitfall SolutionPickedFromAListedArray => Holds("""
        public int[][] Routes;
        [Solution] public int[] Route;

        [Linearizable]
        public long Cost([Weights] long[] weights) => 2 * weights[Route[0]] + weights[Routes[0][1]];

        static (Rational, Rational) Probe()
        {
            int[][] routes = [[0, 1], [1, 0]];
            Case first = new() { Routes = routes, Route = routes[0] };
            Case second = new() { Routes = routes, Route = routes[1] };
            return (second.Cost([5, 70]), CostReducer.Reduce(first, [5, 70]).EvaluateOriginal(second));
        }
        """);

    // The tuples are not Equal, as their arrays are two objects.
    public static Pitfall OtherHolderWithEqualWeightsInATuple => Holds("""
        [Weights] public (long[] Prices, long Fee) Tariff = ([1000, 70001], 5);
        [Solution] public int Pick;

        [Linearizable]
        public long Cost() => Tariff.Prices[Pick] + Tariff.Fee;

        static (Rational, Rational) Probe() =>
            (70006, CostReducer.Reduce(new Case()).EvaluateOriginal(new Case { Pick = 1 }));
        """);

    private static string Storing(string type, string kept, string index) => $$"""
        [Solution] public List<int> Picks = [0, 0, 0];
        public int Depot = 1;
        public class RuleBook { public {{type}} Kept; }
        public RuleBook Rules = new();

        class ByKey(IEnumerable<int> keys) : IComparer<int>
        {
            public int Compare(int a, int b) => keys.ElementAt(a) - keys.ElementAt(b);
        }

        [Linearizable]
        public long Cost([Weights] long[] weights) => weights[{{index}}] + weights[Picks[0]];

        static (Rational, Rational) Probe()
        {
            long[] weights = [5, 70, 900, 11000];
            var goal = new Case();
            var picks = goal.Picks;
            goal.Rules.Kept = {{kept}};
            var reduced = CostReducer.Reduce(goal, weights);
            (picks[0], picks[1]) = (1, 2);
            return (goal.Cost(weights), reduced.EvaluateOriginal(goal));
        }
        """;
}
