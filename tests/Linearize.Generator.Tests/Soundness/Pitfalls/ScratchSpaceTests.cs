namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>Evaluate must leave the caller's scratch space as it is, whatever its type.</summary>
public class ScratchSpaceTests : PitfallTests<ScratchSpaceTests>
{
    // A copy of the struct still has the caller's array.
    public static Pitfall Segment => Using(
        "ArraySegment<int> _scratch = new int[4]", "_scratch[1] = picks[0];", "_scratch[1]");

    // The write is a call on another object, which is only handed the memory.
    public static Pitfall Memory => Using(
        "Memory<int> _scratch = new int[4]", "picks.AsMemory().CopyTo(_scratch);", "_scratch.Span[0]");

    // It has no type argument to mark it as a collection.
    public static Pitfall ArrayList => Using(
        "System.Collections.ArrayList _scratch = new()", "_scratch.Add(picks[0]);", "(int)_scratch[0]");

    // The copy must keep the comparer and the entries that are there.
    public static Pitfall Hashtable => Using(
        """System.Collections.Hashtable _scratch = new(StringComparer.OrdinalIgnoreCase) { ["a"] = 0, ["b"] = 1 }""",
        """_scratch["A"] = picks[0];""",
        """(int)_scratch["a"] ^ (int)_scratch["b"]""");

    // The copy must start from the text that is there.
    public static Pitfall StringBuilder => Using(
        """System.Text.StringBuilder _scratch = new("-")""", "_scratch.Append('x', picks[0] % 3);", "_scratch.Length");

    // The list comes out of a getter of .NET's.
    public static Pitfall LazyList => Using(
        "Lazy<List<int>> _scratch = new(() => new())", "_scratch.Value.Add(picks[0]);", "_scratch.Value[0]");

    // The copy must have the same room.
    public static Pitfall CapacityOfAList => Using(
        "List<int> _scratch = new(2)",
        "foreach (var pick in picks) if (_scratch.Count < _scratch.Capacity) _scratch.Add(pick);",
        "_scratch.LastOrDefault()");

    // Code that the proof does not read is handed the list itself.
    public static Pitfall ListResizedByMarshalling => Using(
        "List<int> _scratch = [0]",
        "System.Runtime.InteropServices.CollectionsMarshal.SetCount(_scratch, picks[0]);",
        "_scratch.Count");

    // The lists that come out of the call are the caller's.
    public static Pitfall ListsPassedThroughOfType => Refuses("LIN012", """
        List<List<int>> _routes = [[0]];

        [Linearizable]
        public long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            foreach (var route in _routes.OfType<List<int>>()) route.Add(picks[0]);
            return weights[_routes[0][^1]];
        }
        """);

    // They overlap, so their copies must share one array too.
    public static Pitfall TwoSegmentsOfOneBuffer => Holds("""
        public ArraySegment<int> Front, Back;

        [Linearizable]
        public long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            Front[1] = picks[0];
            Back[1] = picks[1];
            return 2 * weights[Back[0]] + weights[Back[1]];
        }

        static int[] MakeBuffer() => new int[3];
        static Case MakeCase(int[] buffer) => new() { Front = new(buffer, 0, 2), Back = new(buffer, 1, 2) };
        """);

    // Last has a type with weights and is null at Reduce, but is only a link that the goal sets.
    public static Pitfall EmptyLinkToAWeightedObject => Holds("""
        public class Job { [Weights] public long Time; }
        public class Machine { public Job Last; }
        public Job[] Jobs;
        public Machine[] Machines = [new(), new()];

        [Linearizable]
        public long Cost([Solution] int[] picks)
        {
            foreach (var machine in Machines) machine.Last = null;
            long total = 0;
            foreach (var pick in picks)
            {
                if (Machines[pick % 2].Last != null) total += Machines[pick % 2].Last.Time;
                Machines[pick % 2].Last = Jobs[pick];
            }

            return total;
        }

        static Case MakeCase(long[] weights) => new() { Jobs = [.. weights.Select(time => new Job { Time = time })] };
        """);

    // Nothing is cleared first, so even a write to an object whose state is hidden shows in the next run.
    private static Pitfall Using(string field, string write, string index) => Holds($$"""
        {{field}};

        [Linearizable]
        public long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            {{write}}
            return weights[{{index}}];
        }

        static Case MakeCase() => new();
        """);
}
