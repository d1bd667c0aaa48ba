using System.Diagnostics;
using System.Runtime.Intrinsics;
using Linearize.Tests.Oracles;

namespace Linearize.Tests.Lattices;

/// <summary>The runtime picks its instructions at start-up, so each setting needs a process of its own.</summary>
public class VectorWidthTests
{
    private static readonly Lazy<string> Expected = new(ReducedWeights);

    private static int WidestVector =>
        Vector512.IsHardwareAccelerated ? 512
        : Vector256.IsHardwareAccelerated ? 256
        : Vector128.IsHardwareAccelerated ? 128
        : 0;

    [Theory]
    [InlineData("DOTNET_EnableAVX512", "0", 256)]
    [InlineData("DOTNET_EnableAVX2", "0", 128)]
    [InlineData("DOTNET_EnableHWIntrinsic", "0", 0)]
    [InlineData("DOTNET_PROCESSOR_COUNT", "1", 512)]
    public async Task The_weights_are_the_same_on_every_processor(string setting, string value, int widestAllowed)
    {
        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(host, [typeof(VectorWidthTests).Assembly.Location])
        {
            RedirectStandardOutput = true,
        };
        start.Environment[setting] = value;
        using var child = Process.Start(start);

        string width = await child.StandardOutput.ReadLineAsync();
        string weights = await child.StandardOutput.ReadToEndAsync();

        Assert.InRange(int.Parse(width, provider: null), 0, widestAllowed);
        Assert.Equal(Expected.Value, weights);
    }

    internal static void Main() => Console.Write($"{WidestVector}\n{ReducedWeights()}");

    private static string ReducedWeights() => string.Join(
        '\n',
        Reduce("random1000", 44, ReductionMethod.Auto),
        Reduce("random300", 9, ReductionMethod.Auto),
        Reduce("spread", 20, ReductionMethod.Auto),
        Reduce("rates", 100, ReductionMethod.Auto),
        Reduce("random1000", 17, ReductionMethod.Textbook),
        ReduceInParallel());

    private static string ReduceInParallel()
    {
        WeightGroup[] groups = [.. Enumerable.Range(0, 3)
            .Select(seed => new WeightGroup($"group {seed}", Families.Make("random500", 30, seed), 31, null))];
        return string.Join(
            ' ', GroupReducer.Reduce(groups, null, CancellationToken.None).Weights.SelectMany(weights => weights));
    }

    private static string Reduce(string family, int count, ReductionMethod method) =>
        string.Join(' ',
            FrankTardos.Reduce(Families.Make(family, count), count + 1, new ReduceOptions { Method = method }).Weights);
}
