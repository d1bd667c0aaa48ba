using System.Reflection;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Linearize.Lattices;
using Linearize.Methods;
using Linearize.Tests.Oracles;

namespace Linearize.Benchmarks;

/// <summary>The parts that the sieve spends its time in, on 100 weights, under BenchmarkDotNet.</summary>
public class Kernels
{
    private const int Count = 100;
    private const int RadiusSquared = 101 * 101;

    private readonly BigInteger[] _weights = [.. Families.Make("random1500", Count).Select(weight => weight.Numerator)];
    private readonly Matrix _rows = new(2, Count);
    private readonly TrackedBasis _basis = new(Count, carried: 0, plain: Count, scaled: 1);
    private readonly GramSchmidt _shape = new(Count, Count + 1);
    private SieveProof _proof;

    [GlobalSetup]
    public void Prepare()
    {
        _proof = Sieve.Search(_weights, RadiusSquared, Budget.Unlimited);
        var level = _proof.Levels[0];
        _basis.Scale = level.Scale;
        for (int i = 0; i < Count; i++)
        {
            _basis.SetRow(i, 0, [.. level.Transform[i], IntegerRows.Dot(level.Transform[i], _weights)]);
        }
    }

    [Benchmark(Description = "One row operation")]
    public void RowOperation() => Simd.AddMultiple(_rows[0], 3, _rows[1]);

    [Benchmark(Description = "Leading bits and Householder factor of the basis")]
    public bool Triangulate()
    {
        _basis.Approximate(_shape.Transposed, _shape.Exponents);
        return _shape.Triangulate();
    }

    [Benchmark(Description = "Exact determinant of the transform")]
    public bool Determinant() => Unimodular.Is(_proof.Levels[0].Transform, Budget.Unlimited);

    [Benchmark(Description = "The whole check of a proof")]
    public bool Check() => ProofChecker.Accepts(_weights, RadiusSquared, _proof, Budget.Unlimited);

    [Benchmark(Description = "A small call: the sieve on 5 weights")]
    public BigInteger[] SmallSieve() => Sieve.Reduce(_weights[..5], RadiusSquared, Budget.Unlimited);

    internal static IEnumerable<Result> Measure()
    {
        var config = ManualConfig.CreateEmpty()
            .AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance))
            .AddColumnProvider(DefaultColumnProviders.Instance)
            .AddLogger(NullLogger.Instance)
            .WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "kernels"))
            .WithOptions(ConfigOptions.DisableOptimizationsValidator);
        return BenchmarkRunner.Run<Kernels>(config).Reports.Select(report => new Result(
            report.BenchmarkCase.Descriptor.WorkloadMethod.GetCustomAttribute<BenchmarkAttribute>().Description,
            $"{new Run(report.ResultStatistics.Median / 1e9)}"));
    }
}
