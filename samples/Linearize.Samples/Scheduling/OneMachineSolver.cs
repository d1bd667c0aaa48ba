namespace Linearize.Samples.Scheduling;

/// <summary>The classic exact algorithms for one machine. Each returns the jobs in the order in which they run.</summary>
internal static class OneMachineSolver
{
    private const int MostJobs = 1000;

    /// <summary>By due date this minimises the maximum tardiness, and by time the total completion time.</summary>
    public static int[] Ascending(BigInteger[] key) => [.. Enumerable.Range(0, key.Length).OrderBy(job => key[job])];

    /// <summary>Lawler and Moore: the punctual jobs run first, by due date, so choosing them is a knapsack.</summary>
    public static int[] FewestTardy(BigInteger[] time, BigInteger[] due, BigInteger[] weight, Effort effort)
    {
        var byDueDate = Ascending(due);
        var front = new ParetoFront(effort);
        foreach (var job in byDueDate)
        {
            front.Offer(job, time[job], weight[job], due[job]);
        }

        var punctual = Chain.ToFlags(front.Best.Items, time.Length);
        return [.. byDueDate.OrderBy(job => !punctual[job])];
    }

    /// <summary>
    /// Lawler's decomposition: with the jobs listed by due date, some best order runs the longest job after the
    /// others up to some later place in the list, and before all the rest.
    /// </summary>
    public static int[] LeastTardiness(BigInteger[] time, BigInteger[] due, Effort effort)
    {
        Effort.Limit(time.Length, MostJobs, "jobs");
        var known = new Dictionary<(int First, int Last, int Count, BigInteger Start), (BigInteger Tardiness, int[] Order)>();
        return Best([.. Ascending(time).OrderBy(job => due[job])], 0).Order;

        (BigInteger Tardiness, int[] Order) Best(int[] jobs, BigInteger start)
        {
            if (jobs.Length == 0)
            {
                return (0, []);
            }

            // A subproblem holds the shortest jobs of a stretch of the list, so its ends and its size identify it.
            var key = (jobs[0], jobs[^1], jobs.Length, start);
            if (known.TryGetValue(key, out var best))
            {
                return best;
            }

            var place = Enumerable.Range(0, jobs.Length).MaxBy(i => (time[jobs[i]], i));
            var end = jobs[..place].Aggregate(start, (sum, job) => sum + time[job]);
            for (var last = place; last < jobs.Length; last++)
            {
                effort.Spend(20 + jobs.Length);
                end += time[jobs[last]];

                // If the next job is due by then, moving the longest job behind it as well loses nothing.
                if (last + 1 < jobs.Length && due[jobs[last + 1]] <= end)
                {
                    continue;
                }

                var before = Best([.. jobs[..place], .. jobs[(place + 1)..(last + 1)]], start);
                var after = Best(jobs[(last + 1)..], end);
                var tardiness = before.Tardiness + BigInteger.Max(0, end - due[jobs[place]]) + after.Tardiness;
                if (best.Order is null || tardiness < best.Tardiness)
                {
                    best = (tardiness, [.. before.Order, jobs[place], .. after.Order]);
                }
            }

            return known[key] = best;
        }
    }
}
