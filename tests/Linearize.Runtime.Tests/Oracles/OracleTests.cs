namespace Linearize.Tests.Oracles;

public class OracleTests
{
    [Fact]
    public void The_oracle_agrees_with_plain_enumeration()
    {
        var random = new Random(1);
        int equivalent = 0;
        for (int run = 0; run < 3000; run++)
        {
            int count = random.Next(5), norm = random.Next(1, 5);
            BigInteger[] before = [.. Enumerable.Range(0, count).Select(_ => (BigInteger)random.Next(-12, 13))];
            BigInteger[] after = [.. before.Select(weight => (2 * weight) + (random.Next(2) * random.Next(-1, 2)))];
            int[] caps = [.. before.Select(_ => random.Next(1, 5))];

            bool expected = Agree(0, norm, 0, 0);
            Assert.Equal(expected, Oracle.Equivalent(before, after, norm, caps));
            equivalent += expected ? 1 : 0;

            bool Agree(int i, int left, BigInteger x, BigInteger y) => i == count
                ? x.Sign == y.Sign
                : Enumerable.Range(-caps[i], (2 * caps[i]) + 1).Where(b => Math.Abs(b) <= left)
                    .All(b => Agree(i + 1, left - Math.Abs(b), x + (b * before[i]), y + (b * after[i])));
        }

        Assert.InRange(equivalent, 500, 2700);
    }
}
