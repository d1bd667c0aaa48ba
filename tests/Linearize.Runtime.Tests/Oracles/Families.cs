using System.Globalization;

namespace Linearize.Tests.Oracles;

/// <summary>Seeded weight vectors, each family standing for a way in which real weights get long.</summary>
public static class Families
{
    /// <summary>randomBITS, powers, spread, priorities, rates, penalty, tiebreak, tenths, currency or hours.</summary>
    public static Rational[] Make(string family, int count, int seed = 0)
    {
        var random = new Random(seed);
        BigInteger[] prices = [random.Bits(1000), random.Bits(1000), random.Bits(1000)];
        BigInteger[] priorities = [1, BigInteger.Pow(10, 30), BigInteger.Pow(10, 60)];
        Func<int, Rational> draw = family switch
        {
            "powers" => i => BigInteger.One << (50 * i),
            "spread" => _ => random.Bits(random.Next(8, 2000)),
            "priorities" => _ => random.Combination(priorities, 0, 100),
            "rates" => _ => random.Combination(prices, 0, 100),
            "penalty" => _ => random.Next(5) > 0 ? random.Next(1, 1000) : priorities[1],
            "tiebreak" => _ => random.Next(1, 1000) + new Rational(random.Next(50), BigInteger.Pow(10, 20)),
            "tenths" => _ => Printed(random.Next(1, 1000) * 0.1),
            "currency" => _ => Printed(random.Next(1, 1000) * 1.0837261524),
            "hours" => _ => Printed(random.Next(1, 1000) / 60.0),
            _ => _ => random.Bits(int.Parse(family["random".Length..], CultureInfo.InvariantCulture)),
        };
        return [.. Enumerable.Range(0, count).Select(draw)];
    }

    /// <summary>A vector rich in ties, near-ties, zeros, negatives and mixed magnitudes.</summary>
    public static BigInteger[] Awkward(Random random, int count)
    {
        var generators = Enumerable.Range(0, random.Next(1, 4)).Select(_ => random.Bits(random.Next(1, 120))).ToArray();
        var weights = new List<BigInteger>();
        int kinds = random.Next(1, 256);
        while (weights.Count < count)
        {
            int kind = random.Next(8);
            if ((kinds >> kind & 1) == 0)
            {
                continue;
            }

            var weight = kind switch
            {
                0 => random.Next(-3, 20),
                1 => random.Bits(random.Next(1, 150)),
                2 => random.Combination(generators, -4, 5),
                3 => random.Combination(generators, 0, 9) + random.Next(-2, 3),
                4 => random.Next(1, 4) * BigInteger.Pow(10, 6 * random.Next(5)),
                5 when weights.Count > 0 => weights[random.Next(weights.Count)],
                6 when weights.Count > 0 => random.Combination([.. weights.TakeLast(3)], -1, 3) + random.Next(-1, 2),
                _ => random.Combination([1, 1 << 7, 1 << 14, 1 << 22], 0, 4),
            };
            weights.Add(random.Next(4) == 0 ? -weight : weight);
        }

        return [.. weights];
    }

    /// <summary>A random number of exactly this length.</summary>
    public static BigInteger Bits(this Random random, int bits)
    {
        byte[] bytes = new byte[(bits + 7) / 8];
        random.NextBytes(bytes);
        var top = BigInteger.One << (bits - 1);
        return top | (new BigInteger(bytes, isUnsigned: true) % top);
    }

    /// <summary>The sum of the generators, each times a random factor in [least, bound).</summary>
    public static BigInteger Combination(this Random random, BigInteger[] generators, int least, int bound) =>
        generators.Aggregate(BigInteger.Zero, (sum, generator) => sum + (random.Next(least, bound) * generator));

    public static Rational[] AsRationals(this IEnumerable<BigInteger> weights) =>
        [.. weights.Select(weight => (Rational)weight)];

    public static Rational Printed(double value) =>
        Rational.Parse(value.ToString("R", CultureInfo.InvariantCulture), null);
}
