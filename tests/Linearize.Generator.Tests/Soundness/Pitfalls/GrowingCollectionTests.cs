namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>Ways by which a number gets into a collection that are easily left out of the count.</summary>
public class GrowingCollectionTests : PitfallTests<GrowingCollectionTests>
{
    // The query reads each item that the call has just added.
    public static Pitfall PrefixSumsByAddRange => Holds("""
        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var sums = new List<long> { 0 };
            sums.AddRange(picks.Select(pick => sums[^1] + weights[pick]));
            return sums[^1];
        }
        """);

    // The node is both changed by the call and the source of its item.
    public static Pitfall NodeThatIsLinkedIn => Holds("""
        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var legs = new LinkedList<long>();
            legs.AddLast(new LinkedListNode<long>(weights[picks[0]] + weights[picks[1]] + weights[picks[2]]));
            return legs.First() + weights[0];
        }
        """);

    public static Pitfall WriteThroughAnAlternateLookup => Refuses("LIN012", """
        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var costs = new Dictionary<string, long>();
            var bySpan = costs.GetAlternateLookup<ReadOnlySpan<char>>();
            bySpan["all"] = weights[picks[0]] + weights[picks[1]];
            return costs["all"] + weights[0];
        }
        """);

    // The array is no longer all zeros, which alone may meet a weight.
    public static Pitfall ArrayThatBitsAreCopiedTo => Refuses("LIN006", """
        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var packed = new int[1];
            new System.Collections.BitArray([picks[0] > 1, true]).CopyTo(packed, 0);
            return weights[picks[1]] + packed[0];
        }
        """);

    // A snapshot would be a plain list.
    public static Pitfall TestForASubclassOfList => Holds("""
        public class Tour : List<int> { }

        [Linearizable]
        public static long Cost([Weights] long[] weights, List<int> stops, [Solution] int[] picks) =>
            stops is Tour ? weights[picks[0]] : weights[picks[1]];

        static List<int> MakeStops() => new Tour();
        """);
}
