namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>What the goal changes is also read by code that runs on the user's own objects.</summary>
public class SecondNameTests : PitfallTests<SecondNameTests>
{
    private const string UsesLoads = "'Kept' uses your own 'Loads'";
    private const string TwoNames = "One collection is there under two names";

    // The delegate gives the user's machine, but the goal loads a copy.
    public static Pitfall ObjectThatADelegateHandsBack => Refuses("LIN012", Machines("_find(0)"));

    // OfType runs on the user's list, whose items are not the copies.
    public static Pitfall ObjectThatOfTypeHandsBack => Refuses("LIN012", Machines("_all.OfType<Press>().First()"));

    // Its class lies among the collections, but it holds code and no items.
    public static Pitfall ComparerMadeFromALambda => Throws(UsesLoads, Loading(
        "IComparer<int>",
        "Comparer<int>.Create((a, b) => loads[a] - loads[b])",
        "Enumerable.Range(0, 4).Max(Kept)"));

    // The method that the goal names reads nothing.
    public static Pitfall OverrideOfAVirtualMethod => Throws(UsesLoads, Loading(
        "Rule", "new FirstLoad(loads)", "Kept.Level()", """
        public class Rule { public virtual int Level() => 0; }
        public class FirstLoad(int[] loads) : Rule { public override int Level() => loads[0]; }
        """));

    // Only .NET calls CompareTo.
    public static Pitfall ItemsThatCompareThemselves => Throws(UsesLoads, Loading(
        "Machine[]", "[new(loads, 0), new(loads, 1)]", "Kept.Max().Id", """
        public class Machine(int[] loads, int id) : IComparable<Machine>
        {
            public int Id = id;
            int Load => loads[Id];
            public int CompareTo(Machine other) => Load - other.Load;
        }
        """));

    // As a list, the segment would get a copy of its own.
    public static Pitfall SegmentBehindAnInterface => Throws(TwoNames, Loading(
        "IList<int>", "new ArraySegment<int>(loads, 1, 2)", "Kept[0]"));

    // No interface and no call names GetEnumerator.
    public static Pitfall EnumeratorThatALoopFinds => Throws(UsesLoads, """
        public class Busy(int[] loads)
        {
            public IEnumerator<int> GetEnumerator() { for (var i = 0; i < 4; i++) if (loads[i] > 0) yield return i; }
        }

        public int[] Loads;
        public Busy Kept;

        [Linearizable]
        public long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            Array.Clear(Loads);
            foreach (var pick in picks) Loads[pick]++;
            long total = 0;
            foreach (var machine in Kept) total += weights[machine];
            return total;
        }

        static int[] MakeLoads() => new int[4];
        static Case MakeCase(int[] loads) => new() { Loads = loads, Kept = new(loads) };
        """);

    // The goal calls no method of the list itself.
    public static Pitfall ListThatTheLibraryResizes => Throws(TwoNames, """
        public List<int> Slots;
        public IReadOnlyList<int> View;

        [Linearizable]
        public long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            System.Runtime.InteropServices.CollectionsMarshal.SetCount(Slots, picks[0]);
            return weights[View.Count];
        }

        static List<int> MakeSlots() => [];
        static Case MakeCase(List<int> slots) => new() { Slots = slots, View = slots.AsReadOnly() };
        """);

    // The rule reads its own class's field, not the one that the goal assigns.
    public static Pitfall StaticOfTheSameName => Holds("""
        public interface IRule { int Shift(int pick); }
        class Alternating : IRule
        {
            static readonly int Count = int.Parse("2");
            public int Shift(int pick) => pick % Count;
        }

        static int Count;
        IRule _rule = new Alternating();

        [Linearizable]
        public long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            Count = picks[1];
            return Count * weights[_rule.Shift(picks[0])] + weights[1];
        }

        static Case MakeCase() => new();
        """);

    // The goal never takes the branch, but the check follows every field named.
    public static Pitfall StaticWhoseInitializerThrows => Holds("""
        // Generic, as the oracle reads the statics of every other class.
        class Settings<T> { public static readonly int Depot = int.Parse("unset"); static Settings() { } }
        Func<int, int> _stopOf = pick => pick < 0 ? Settings<int>.Depot : pick;
        int[] _loads = new int[4];

        [Linearizable]
        public long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            Array.Clear(_loads);
            foreach (var pick in picks) _loads[_stopOf(pick)]++;
            return weights[_loads[0]];
        }

        static Case MakeCase() => new();
        """);

    private static string Machines(string machine) => $$"""
        public class Machine { public int Load; }
        public class Press : Machine { }
        List<Machine> _machines = [new(), new Press(), new(), new()], _all;
        Func<int, Machine> _find;
        public Case() { _all = [.. _machines]; _find = id => _machines[id]; }

        [Linearizable]
        public long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            foreach (var machine in _machines) machine.Load = 0;
            foreach (var pick in picks) _machines[pick].Load++;
            return weights[{{machine}}.Load];
        }
        """;

    private static string Loading(string type, string kept, string index, string classes = "") => $$"""
        {{classes}}
        public int[] Loads;
        public {{type}} Kept;

        [Linearizable]
        public long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            Array.Clear(Loads);
            foreach (var pick in picks) Loads[pick]++;
            return weights[{{index}}];
        }

        static int[] MakeLoads() => new int[4];
        static Case MakeCase(int[] loads) => new() { Loads = loads, Kept = {{kept}} };
        """;
}
