namespace Linearize.Samples.Committee;

internal static class CommitteeSolver
{
    private const int MostAlternatives = 1000;

    /// <summary>Tries every committee of full size. One more member never makes a voter worse off.</summary>
    public static bool[] Solve(BigInteger[][] utility, int seats, Effort effort)
    {
        var count = utility[0].Length;
        Effort.Limit(count, MostAlternatives, "alternatives");
        (BigInteger Total, Chain? Members) best = (-1, null);
        Fill(Math.Min(seats, count), 0, null, new BigInteger[utility.Length]);
        return Chain.ToFlags(best.Members, count);

        void Fill(int vacant, int first, Chain? members, BigInteger[] satisfaction)
        {
            effort.Spend(2L * (utility.Length + 4));
            if (vacant == 0)
            {
                var total = satisfaction.Aggregate(BigInteger.Add);
                best = total > best.Total ? (total, members) : best;
                return;
            }

            for (var next = first; next + vacant <= count; next++)
            {
                Fill(vacant - 1, next + 1, new Chain(next, members), [.. satisfaction.Select((value, voter) => BigInteger.Max(value, utility[voter][next]))]);
            }
        }
    }
}
