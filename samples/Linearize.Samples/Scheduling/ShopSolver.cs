namespace Linearize.Samples.Scheduling;

/// <summary>Branch and bound for any machines and precedence: jobs are placed in the order of their start times.</summary>
internal sealed class ShopSolver(BigInteger[][] time, int[][] predecessors, Charge charge, Effort effort)
{
    private const int MostJobs = 12;

    private readonly List<int>[] _queues = Array.ConvertAll(time, _ => new List<int>());
    private readonly BigInteger[] _freeAt = new BigInteger[time.Length];
    private readonly BigInteger?[] _end = new BigInteger?[predecessors.Length];
    private readonly int[] _kind = Array.ConvertAll(time, row => Array.FindIndex(time, other => other.SequenceEqual(row)));
    private (BigInteger Cost, int[][] Queues)? _best;

    /// <summary>Takes, for each machine, the time of each job, and predecessors that form no cycle.</summary>
    public static Schedule Solve(BigInteger[][] time, int[][] predecessors, Charge charge, Effort effort)
    {
        Effort.Limit(predecessors.Length, MostJobs, "jobs on several machines or under precedence (see --take)");
        var solver = new ShopSolver(time, predecessors, charge, effort);
        solver.Search(0, 0);
        return new Schedule(solver._best!.Value.Queues, predecessors);
    }

    private void Search(BigInteger cost, BigInteger now)
    {
        int[] waiting = [.. Enumerable.Range(0, _end.Length).Where(job => _end[job] is null)];
        effort.Spend(8L * (waiting.Length + 1) * time.Length);
        if (_best is not null && waiting.Aggregate(cost, (sum, job) => charge(sum, job, EarliestEnd(job, now))) >= _best.Value.Cost)
        {
            return;
        }

        if (waiting.Length == 0)
        {
            _best = (cost, Array.ConvertAll(_queues, queue => queue.ToArray()));
            return;
        }

        // Machines that are alike and fall free together are interchangeable.
        foreach (var machine in Enumerable.Range(0, time.Length).DistinctBy(machine => (_kind[machine], _freeAt[machine])).OrderBy(machine => _freeAt[machine]))
        {
            var freeAt = _freeAt[machine];
            foreach (var job in waiting.Where(job => predecessors[job].All(earlier => _end[earlier] is not null)))
            {
                var start = predecessors[job].Aggregate(freeAt, (latest, earlier) => BigInteger.Max(latest, _end[earlier]!.Value));
                if (start >= now)
                {
                    _end[job] = _freeAt[machine] = start + time[machine][job];
                    _queues[machine].Add(job);
                    Search(charge(cost, job, _freeAt[machine]), start);
                    _queues[machine].Remove(job);
                    (_end[job], _freeAt[machine]) = (null, freeAt);
                }
            }
        }
    }

    private BigInteger EarliestEnd(int job, BigInteger now) =>
        Enumerable.Range(0, time.Length).Min(machine => BigInteger.Max(now, _freeAt[machine]) + time[machine][job]);
}
