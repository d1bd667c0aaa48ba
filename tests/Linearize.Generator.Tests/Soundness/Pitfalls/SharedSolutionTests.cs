namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>An unmarked member that follows the solution would be taken for a fixed part of the instance.</summary>
public class SharedSolutionTests : PitfallTests<SharedSolutionTests>
{
    private const string SharesPicks =
        "'Rules.Kept' counts as part of the instance, but it shares the [Solution] 'Picks'";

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

    // The lead is not the marked array, but one of its items.
    public static Pitfall PartOfTheSolution => Throws("it shares the [Solution] 'Fleet.Stops'", """
        public class Vehicle { public List<int> Stops = [1]; }
        [Solution] public Vehicle[] Fleet = [new(), new()];
        public Vehicle Lead;

        [Linearizable]
        public long Cost([Weights] long[] weights) =>
            Lead.Stops.Sum(stop => weights[stop]) + weights[Fleet[1].Stops[0]];

        static Case MakeCase() { var goal = new Case(); goal.Lead = goal.Fleet[0]; return goal; }
        """);

    // The solution is a struct, but a solver writes through it.
    public static Pitfall ArrayBehindAMemory => Throws("'Amounts' counts as part of the instance", """
        [Solution] public Memory<int> Picks;
        public int[] Amounts = [1];

        [Linearizable]
        public long Cost([Weights] long[] weights) => Amounts[0] * weights[1] + weights[Picks.Span[0]];

        static Case MakeCase() { var goal = new Case(); goal.Picks = goal.Amounts; return goal; }
        """);

    // The solver picks the home city, and does not change it.
    public static Pitfall PickedObjectWithASetter => Holds("""
        public class City { public int Id { get; set; } }
        public City Home;
        [Solution] public City Hub;

        [Linearizable]
        public long Cost([Weights] long[] weights) => 2 * weights[Hub.Id] + weights[Home.Id];

        static (Rational, Rational) Probe()
        {
            var goal = new Case { Home = new() };
            goal.Hub = goal.Home;
            var reduced = CostReducer.Reduce(goal, [5, 70]);
            goal.Hub = new() { Id = 1 };
            return (goal.Cost([5, 70]), reduced.EvaluateOriginal(goal));
        }
        """);

    // All immutable lists share one empty node.
    public static Pitfall TwoImmutableLists => Holds(Beside(
        "System.Collections.Immutable.ImmutableList<int>", "[1, 0]"));

    // All empty read-only collections are one object.
    public static Pitfall TwoEmptyReadOnlyLists => Holds(Beside(
        "IReadOnlyList<int>", "System.Collections.ObjectModel.ReadOnlyCollection<int>.Empty"));

    // The delegate captures the tour, but never enumerates it.
    public static Pitfall EnumeratorThatNothingCalls => Holds("""
        public class Tour : IEnumerable<int>
        {
            [Solution] public int[] Stops = [0, 1];
            public int Depot = 1;
            public Func<int, bool> IsCustomer;
            public Tour() { IsCustomer = stop => stop != Depot; }
            public IEnumerator<int> GetEnumerator() => Stops.AsEnumerable().GetEnumerator();
            System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, Tour tour) =>
            tour.Stops.Take(2).Where(tour.IsCustomer).Sum(stop => weights[stop]);

        static (Rational, Rational) Probe()
        {
            var tour = new Tour();
            var reduced = CostReducer.Reduce([5, 70, 900], tour);
            tour.Stops[0] = 2;
            return (Cost([5, 70, 900], tour), reduced.EvaluateOriginal(tour));
        }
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

    private static string Beside(string type, string start) => $$"""
        [Solution] public {{type}} Picks = {{start}};
        public {{type}} Required = {{start}};

        [Linearizable]
        public long Cost([Weights] long[] weights) => Picks.Concat(Required).Sum(pick => weights[pick]);

        static (Rational, Rational) Probe()
        {
            var goal = new Case();
            var reduced = CostReducer.Reduce(goal, [5, 70], maxTerms: 4);
            goal.Picks = [1, 1];
            return (goal.Cost([5, 70]), reduced.EvaluateOriginal(goal));
        }
        """;
}
