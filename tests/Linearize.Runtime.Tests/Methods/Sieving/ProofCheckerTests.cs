using Linearize.Lattices;
using Linearize.Methods;
using Linearize.Tests.Oracles;

namespace Linearize.Tests.Methods.Sieving;

public class ProofCheckerTests
{
    private const int RadiusSquared = 441;

    private static readonly BigInteger[] Weights = SieveTests.Unrelated(new Random(1), 20, 500);
    private static readonly SieveProof Proof = Sieve.Search(Weights, RadiusSquared, Budget.Unlimited);

    private static readonly Dictionary<string, Func<SieveLevel, SieveLevel>> Damage = new()
    {
        ["an entry of the matrix"] = level =>
            WithRow(level, 3, [level.Transform[3][0] + 1, .. level.Transform[3][1..]]),
        ["a doubled row"] = level => WithRow(level, 19, [.. level.Transform[19].Select(entry => 2 * entry)]),
        ["a repeated row"] = level => WithRow(level, 5, level.Transform[6]),
        ["a short row"] = level => WithRow(level, 5, level.Transform[5][1..]),
        ["a missing row"] = level => level with { Transform = level.Transform[1..] },
        ["the unit matrix"] = level => level with { Transform = IntegerRows.Identity(20) },
        ["a lower scale"] = level => level with { Scale = level.Scale - 8 },
        ["a higher scale"] = level => level with { Scale = level.Scale + 8 },
        ["a doubled slope"] = level => level with { Slope = level.Slope with { Exponent = level.Slope.Exponent + 1 } },
        ["a negative slope"] = level => level with { Slope = level.Slope with { Mantissa = -level.Slope.Mantissa } },
        ["no slope"] = level => level with { Slope = default },
        ["a later cut"] = level => level with { Cut = 1, TailStart = 1 },
        ["a cut past the end"] = level => level with { Cut = 20, TailStart = 20 },
        ["no tail"] = level => level with { TailStart = 20 },
    };

    public static TheoryData<string> Damages => [.. Damage.Keys];

    [Fact]
    public void The_sound_proof_is_accepted() => Assert.True(Accepts(Weights, Proof));

    [Theory]
    [MemberData(nameof(Damages))]
    public void A_damaged_level_is_rejected(string damage) =>
        Assert.False(Accepts(Weights, Proof with { Levels = [Damage[damage](Assert.Single(Proof.Levels))] }));

    [Fact]
    public void A_damaged_weight_is_rejected()
    {
        for (int i = 0; i < Weights.Length; i++)
        {
            Assert.False(Accepts(Weights, Proof with { Reduced = Plus(Proof.Reduced, i, 1) }));
            Assert.False(Accepts(Plus(Weights, i, Weights[i] >> 70), Proof));
        }

        Assert.False(Accepts(Weights, Proof with { Reduced = [.. Proof.Reduced.Select(weight => -weight)] }));
        Assert.False(Accepts(Weights, Proof with { Reduced = Proof.Reduced[1..] }));
    }

    [Fact]
    public void Every_level_and_every_relation_is_needed()
    {
        var giant = BigInteger.Pow(10, 60);
        BigInteger[] weights = [giant, giant + 1, (2 * giant) + 1];
        var proof = Sieve.Search(weights, RadiusSquared, Budget.Unlimited);

        Assert.True(Accepts(weights, proof));
        Assert.Equal(2, proof.Levels.Length);
        Assert.False(Accepts(weights, proof with { Levels = proof.Levels[..1] }));
        Assert.False(Accepts(weights, proof with { Levels = proof.Levels[1..] }));
        Assert.False(Accepts([weights[0] << 40, weights[1] << 40, (weights[2] << 40) + 1], proof with
        {
            Levels = [.. proof.Levels.Select(level => level with
            {
                Scale = level.Scale - 40,
                Slope = level.Slope with { Exponent = level.Slope.Exponent - 40 },
            })],
        }));
    }

    [Fact]
    public void No_proof_is_accepted_for_a_radius_at_which_its_weights_are_wrong()
    {
        var random = new Random(3);
        int refuted = 0;
        for (int run = 0; run < 1500; run++)
        {
            int count = random.Next(2, 9), radiusSquared = random.Next(1, 2 + (24 / count));
            var weights = run % 2 == 0 ? Families.Awkward(random, count) : SieveTests.Unrelated(random, count, 60);
            var proof = Sieve.Search(weights, radiusSquared, Budget.Unlimited);
            if (run % 3 == 0)
            {
                proof = proof with { Reduced = Plus(proof.Reduced, random.Next(count), 1) };
            }

            if (Ball.FirstDisagreement(weights, proof.Reduced, 3 * radiusSquared) is { } wrongAt)
            {
                Assert.False(ProofChecker.Accepts(weights, wrongAt, proof, Budget.Unlimited), $"Run {run}");
                refuted++;
            }
        }

        Assert.True(refuted > 700, $"Only {refuted} proofs were put to the test.");
    }

    [Fact]
    public void The_bound_on_lengths_is_sound_and_tight()
    {
        var random = new Random(4);
        for (int run = 0; run < 200; run++)
        {
            int count = random.Next(2, 6);
            BigInteger[][] rows =
                [.. IntegerRows.Identity(count).Select(row => row.Append(random.Bits(20 * count)).ToArray())];
            Lll.Reduce(rows, Budget.Unlimited);
            var shortest = Combinations(rows).Select(b => IntegerRows.Dot(b, b)).Where(square => !square.IsZero).Min();
            var form = FormBounds.Find([.. rows.Select(row => row[..^1])], [.. rows.Select(row => row[^1])], scale: 0);

            Assert.False(form.AllExceed(shortest, 1, 0, 0, Budget.Unlimited));
            Assert.True(form.AllExceed(shortest, 0.999, 0, 0, Budget.Unlimited));
        }

        static IEnumerable<BigInteger[]> Combinations(BigInteger[][] rows) => rows.Aggregate(
            Enumerable.Repeat(new BigInteger[rows[0].Length], 1),
            (sums, row) =>
                from sum in sums
                from multiple in Enumerable.Range(-2, 5)
                select sum.Zip(row, (x, y) => x + (multiple * y)).ToArray());
    }

    private static bool Accepts(BigInteger[] weights, SieveProof proof) =>
        ProofChecker.Accepts(weights, RadiusSquared, proof, Budget.Unlimited);

    private static BigInteger[] Plus(BigInteger[] vector, int place, BigInteger change) =>
        [.. vector.Select((entry, i) => i == place ? entry + change : entry)];

    private static SieveLevel WithRow(SieveLevel level, int place, BigInteger[] row) =>
        level with { Transform = [.. level.Transform.Select((old, i) => i == place ? row : old)] };
}
