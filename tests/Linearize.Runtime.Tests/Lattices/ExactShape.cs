namespace Linearize.Tests.Lattices;

/// <summary>Gram–Schmidt by the definition, in exact fractions, to judge a basis without the code under test.</summary>
internal sealed class ExactShape
{
    private readonly List<Rational[]> _orthogonal = [];
    private readonly List<Rational> _squares = [];
    private readonly BigInteger[][] _rows;

    public ExactShape(BigInteger[][] rows)
    {
        _rows = rows;
        foreach (var row in rows)
        {
            Rational[] rest = [.. row];
            for (int j = 0; j < _orthogonal.Count; j++)
            {
                var coefficient = Coefficient(row, j);
                rest = [.. rest.Zip(_orthogonal[j], (x, y) => x - (coefficient * y))];
            }

            _orthogonal.Add(rest);
            _squares.Add(rest.Aggregate(Rational.Zero, (sum, x) => sum + (x * x)));
        }
    }

    public Rational SquaredVolume => _squares.Aggregate(Rational.One, (product, square) => product * square);

    public bool IsReduced(Rational delta) => Enumerable.Range(1, Math.Max(0, _rows.Length - 1)).All(k =>
    {
        var neighbour = Coefficient(_rows[k], k - 1);
        return _squares[k] >= (delta - (neighbour * neighbour)) * _squares[k - 1]
            && Enumerable.Range(0, k).All(j => Rational.Abs(Coefficient(_rows[k], j)) <= 0.51m);
    });

    public bool Contains(BigInteger[] vector)
    {
        for (int j = _rows.Length - 1; j >= 0; j--)
        {
            var multiple = Coefficient(vector, j);
            if (!multiple.Denominator.IsOne)
            {
                return false;
            }

            vector = [.. vector.Zip(_rows[j], (x, y) => x - (multiple.Numerator * y))];
        }

        return vector.All(entry => entry.IsZero);
    }

    private Rational Coefficient(BigInteger[] vector, int j) =>
        vector.Zip(_orthogonal[j], (x, y) => x * y).Aggregate(Rational.Zero, (sum, term) => sum + term) / _squares[j];
}
