using Linearize;

namespace Framework;

public interface ISolution { double Quality { get; set; } }

public abstract class ProblemBase<TSolution> where TSolution : ISolution
{
    [Weights] protected double[] Costs = [];
    public int EvaluatedSolutions;
    public event Action<TSolution>? Evaluated;
    public abstract void Evaluate(TSolution solution);

    protected void Finish(TSolution solution, double quality)
    {
        solution.Quality = quality;
        Interlocked.Increment(ref EvaluatedSolutions);
        Evaluated?.Invoke(solution);
    }
}

public class Partition : ISolution
{
    public byte[] Side = [];
    public double Quality { get; set; } = double.NaN;
}

public partial class PartitionProblem : ProblemBase<Partition>
{
    public PartitionProblem(double[] numbers) { Costs = numbers; }

    [Linearizable(Result = nameof(Partition.Quality))]
    public override void Evaluate([Solution] Partition solution)
    {
        Span<double> sums = stackalloc double[2];
        for (int i = 0; i < Costs.Length; i++) sums[solution.Side[i]] += Costs[i];
        Finish(solution, Math.Abs(sums[0] - sums[1]));
    }
}
