namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>Another class stores a second way to what the goal changes, so only Reduce can see it.</summary>
public class SharedChangeTests : PitfallTests<SharedChangeTests>
{
    private const string UsesSeen = "'Rules.Kept' uses your own 'Seen'";
    private const string UsesLast = "'Rules.Kept' uses your own 'Last'";

    public static Pitfall ViewOfAFilledList => Throws("One collection is there under two names", Filling(
        "IReadOnlyList<int>", "goal.Seen.AsReadOnly()", "Rules.Kept[0]"));

    public static Pitfall QueryOverAFilledList => Throws(UsesSeen, Filling(
        "IEnumerable<int>", "goal.Seen.Where(pick => pick > 0)", "Rules.Kept.Count()"));

    public static Pitfall ComparerOverAFilledList => Throws(UsesSeen, Filling(
        "IComparer<int>", "new ByKey(goal.Seen)", "Enumerable.Range(0, 3).Max(Rules.Kept)"));

    public static Pitfall DelegateOverAFilledList => Throws(UsesSeen, Filling(
        "Func<int, int>", "goal.Seen.IndexOf", "Rules.Kept(1) + 1"));

    public static Pitfall QueryOverAnAssignedField => Throws(UsesLast, Assigning(
        "IEnumerable<int>", "Enumerable.Range(0, 3).Where(stop => stop < goal.Last)", "Rules.Kept.Count()"));

    public static Pitfall ComparerOverAnAssignedField => Throws(UsesLast, Assigning(
        "IComparer<int>",
        "new ByKey(Enumerable.Range(0, 4).Select(stop => stop ^ goal.Last))",
        "Enumerable.Range(0, 4).Max(Rules.Kept)"));

    // It gets at the field through a query. A lambda that named it would be an error.
    public static Pitfall DelegateOverAnAssignedField => Throws(UsesLast, Assigning(
        "Func<int, int>", "Enumerable.Range(0, 4).Select(stop => stop ^ goal.Last).ElementAt", "Rules.Kept(1)"));

    // It captures the goal's object, but reads nothing that the goal changes.
    public static Pitfall DelegateBesideAFilledList => Holds(Filling(
        "Func<int, int>", "stop => stop ^ goal.Depot", "Rules.Kept(Seen[0])"));

    public static Pitfall DelegateBesideAnAssignedField => Holds(Assigning(
        "Func<int, int>", "stop => stop ^ goal.Depot", "Rules.Kept(Last)"));

    // The rule's own field is another name for the array.
    public static Pitfall RuleThatSharesTheScratchArray => Throws("'Rule' uses your own 'Loads'", """
        public interface IRule { int Peak(); }
        public class PeakRule : IRule { public int[] Watched; public int Peak() => Watched.Max(); }
        public IRule Rule;
        public int[] Loads;

        [Linearizable]
        public long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            Array.Clear(Loads);
            foreach (var pick in picks) Loads[pick]++;
            return weights[Rule.Peak()];
        }

        static int[] MakeLoads() => new int[4];
        static Case MakeCase(int[] loads) => new() { Loads = loads, Rule = new PeakRule { Watched = loads } };
        """);

    // Evaluate raises no event, so the count would stay zero.
    public static Pitfall EventWhoseHandlerCounts => Refuses("LIN012", """
        public event Action Moved;
        int _moves;
        public Case() { Moved += () => _moves++; }

        [Linearizable]
        public long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            _moves = 0;
            foreach (var pick in picks) if (pick > 0) Moved();
            return weights[_moves];
        }
        """);

    // The copy of the collection has no handlers.
    public static Pitfall ObservedCollection => Throws("handler of '_stops'", """
        System.Collections.ObjectModel.ObservableCollection<int> _stops = new();
        int[] _highest = new int[1];
        public Case() { _stops.CollectionChanged += (_, _) => _highest[0] = _stops.DefaultIfEmpty().Max(); }

        [Linearizable]
        public long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            _stops.Clear();
            foreach (var pick in picks) _stops.Add(pick);
            return weights[_highest[0]];
        }

        static Case MakeCase() => new();
        """);

    private static string Filling(string type, string kept, string index) =>
        Goal(type, kept, "Seen.Clear(); Seen.AddRange(picks);", index);

    private static string Assigning(string type, string kept, string index) =>
        Goal(type, kept, "Last = picks[2];", index);

    private static string Goal(string type, string kept, string change, string index) => $$"""
        public List<int> Seen = [];
        public int Last, Depot = 1;
        public class RuleBook { public {{type}} Kept; }
        public RuleBook Rules = new();

        class ByKey(IEnumerable<int> keys) : IComparer<int>
        {
            public int Compare(int a, int b) => keys.ElementAt(a) - keys.ElementAt(b);
        }

        [Linearizable]
        public long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            {{change}}
            return weights[{{index}}];
        }

        static Case MakeCase() { var goal = new Case(); goal.Rules.Kept = {{kept}}; return goal; }
        """;
}
