namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary><c>Metric</c> holds for the weights wherever it is written, so their triangles must stay.</summary>
public class MetricMarkTests : PitfallTests<MetricMarkTests>
{
    // The member has a mark of its own, without Metric.
    public static Pitfall OnTheCollection => Keeping("[Weights(Metric = true)]", """
        public record Edge([Weights] long Length);
        """);

    // The property that the parameter fills has a mark of its own, without Metric.
    public static Pitfall OnAConstructorParameter => Keeping("", """
        public class Edge
        {
            public Edge([Weights(Metric = true)] long length) { Length = length; }
            [Weights] public long Length { get; }
        }
        """);

    // Their order alone would be kept by 1 to 5, of which the longest exceeds the two shortest.
    private static Pitfall Keeping(string mark, string edge) => Holds($$"""
        {{edge}}

        [Linearizable]
        public static long Cost({{mark}} Edge[] edges, [Solution] int pick) => edges[pick].Length;

        static (bool, bool) Probe()
        {
            var lengths = CostReducer.Reduce([new(10), new(11), new(12), new(13), new(14)]).EdgesLength;
            return (true, lengths[4] <= lengths[0] + lengths[1]);
        }
        """);
}
