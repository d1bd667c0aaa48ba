namespace Linearize.Numbers;

/// <summary>Small exact linear systems, by Bareiss's fraction-free elimination.</summary>
internal static class LinearSystem
{
    /// <summary>The x with rows·x = values, for independent rows.</summary>
    public static Rational[] Solve(IEnumerable<IEnumerable<BigInteger>> rows, BigInteger[] values, Budget budget)
    {
        BigInteger[][] work = [.. rows.Select((row, i) => row.Append(values[i]).ToArray())];
        var previous = BigInteger.One;
        for (int column = 0; column < work.Length; column++)
        {
            int found = Array.FindIndex(work, column, row => !row[column].IsZero);
            (work[column], work[found]) = (work[found], work[column]);
            var pivot = work[column];
            foreach (var row in work.Where(row => row != pivot))
            {
                budget.Check();
                for (int j = column + 1; j < row.Length; j++)
                {
                    row[j] = ((row[j] * pivot[column]) - (row[column] * pivot[j])) / previous;
                }
            }

            previous = pivot[column];
        }

        return Array.ConvertAll(work, row => new Rational(row[^1], previous));
    }
}
