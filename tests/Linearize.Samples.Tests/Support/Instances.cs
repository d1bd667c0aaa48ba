using Linearize.Samples.Graphs;

namespace Linearize.Samples.Tests;

/// <summary>
/// Seeded small instances. All weights of one come from one family, so that their sums tie and nearly tie too.
/// </summary>
internal sealed class Instances
{
    private readonly Random _random;
    private readonly Func<Rational> _weight;

    public Instances(int seed)
    {
        _random = new Random(seed);
        Rational[] bases = [Long(), Long(), Long()];
        _weight = (seed % 4) switch
        {
            0 => () => (Next(4) * bases[0]) + (Next(3) * bases[1]),
            1 => () => (Next(3) * Exact.Number("1e60")) + (Next(3) * Exact.Number("1e30")) + Next(3),
            2 => () => ((1 + Next(4)) * bases[0]) + ((Next(3) - 1) * Exact.Number("1e-70")),
            _ => () => Next(3) == 0 ? Long() : bases[Next(3)],
        };
    }

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 12)];

    public static Effort Unlimited => new(long.MaxValue);

    public int Next(int below) => _random.Next(below);

    public Rational[] Weights(int count) => [.. Enumerable.Range(0, count).Select(_ => _weight())];

    public Rational[][] Weights(int rows, int columns) => [.. Enumerable.Range(0, rows).Select(_ => Weights(columns))];

    /// <summary>A connected simple graph, with its edges in random order.</summary>
    public Graph Graph(int order, int size)
    {
        var edges = Enumerable.Range(1, order - 1).Select(v => new Edge(Next(v), v)).ToHashSet();
        while (edges.Count < size)
        {
            var to = 1 + Next(order - 1);
            edges.Add(new Edge(Next(to), to));
        }

        return Graphs.Graph.Numbered(order, edges.OrderBy(_ => _random.Next()));
    }

    private Rational Long()
    {
        var bytes = new byte[32];
        _random.NextBytes(bytes);
        return new Rational(new BigInteger(bytes, isUnsigned: true), BigInteger.Pow(10, 70) * 21);
    }
}
