namespace Linearize.Tests.Lattices;

/// <summary>Gram–Schmidt by the definition, in exact fractions, to judge a basis without the code under test.</summary>
internal sealed class ExactShape
{
    private readonly List<Rational[]> orthogonal = [];
    private readonly List<Rational> squares = [];
    private readonly BigInteger[][] rows;

    public ExactShape(BigInteger[][] rows)
    {
        this.rows = rows;
        foreach (var row in rows)
        {
            Rational[] rest = [.. row];
            for (int j = 0; j < orthogonal.Count; j++)
            {
                var coefficient = Coefficient(row, j);
                rest = [.. rest.Zip(orthogonal[j], (x, y) => x - (coefficient * y))];
            }

            orthogonal.Add(rest);
            squares.Add(rest.Aggregate(Rational.Zero, (sum, x) => sum + (x * x)));
        }
    }

    public Rational SquaredVolume => squares.Aggregate(Rational.One, (product, square) => product * square);

    public bool IsReduced(Rational delta) => Enumerable.Range(1, Math.Max(0, rows.Length - 1)).All(k =>
    {
        var neighbour = Coefficient(rows[k], k - 1);
        return squares[k] >= (delta - (neighbour * neighbour)) * squares[k - 1]
            && Enumerable.Range(0, k).All(j => Rational.Abs(Coefficient(rows[k], j)) <= 0.51m);
    });

    public bool Contains(BigInteger[] vector)
    {
        for (int j = rows.Length - 1; j >= 0; j--)
        {
            var multiple = Coefficient(vector, j);
            if (!multiple.Denominator.IsOne)
            {
                return false;
            }

            vector = [.. vector.Zip(rows[j], (x, y) => x - (multiple.Numerator * y))];
        }

        return vector.All(entry => entry.IsZero);
    }

    private Rational Coefficient(BigInteger[] vector, int j) =>
        vector.Zip(orthogonal[j], (x, y) => x * y).Aggregate(Rational.Zero, (sum, term) => sum + term) / squares[j];
}
