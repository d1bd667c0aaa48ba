namespace Linearize.Tests;

public class Int64ExtensionsTests
{
    [Fact]
    public void Every_shape_keeps_its_layout()
    {
        BigInteger[] row = [long.MinValue, long.MaxValue];
        long[] expected = [long.MinValue, long.MaxValue];
        var prices = new Dictionary<string, BigInteger>(StringComparer.OrdinalIgnoreCase) { ["tea"] = 3 };

        Assert.Equal(expected, row.ToInt64());
        Assert.Equal(expected, new[] { [], row }.ToInt64()[1]);
        Assert.Equal(expected, new[] { new[] { row } }.ToInt64()[0][0]);
        Assert.Equal(
            new long[,] { { 1, 2, 3 }, { 4, 5, 6 } }, new BigInteger[,] { { 1, 2, 3 }, { 4, 5, 6 } }.ToInt64());
        Assert.Equal(3, new BigInteger[,,] { { { 1, 2 } }, { { 3, 4 } } }.ToInt64()[1, 0, 0]);
        Assert.Equal(3, prices.ToInt64()["TEA"]);
        Assert.Equal(3, new[] { prices }.ToInt64()[0]["tea"]);
        Assert.Equal(expected, new Dictionary<int, BigInteger[]> { [7] = row }.ToInt64()[7]);
        Assert.Equal(3, new Dictionary<int, Dictionary<string, BigInteger>> { [7] = prices }.ToInt64()[7]["tea"]);
        Assert.Null(((BigInteger?)null).ToInt64());
    }

    [Fact]
    public void A_weight_that_is_too_long_points_to_Fit() =>
        Assert.Matches("64 bits.*Fit",
            Assert.Throws<OverflowException>(() => new[] { 1, BigInteger.One << 63 }.ToInt64()).Message);
}
