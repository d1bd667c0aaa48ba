using System.Globalization;
using Linearize.Samples.Input;

namespace Linearize.Samples.Scheduling;

internal static class Precedence
{
    /// <summary>Reads chains such as <c>1-2-3,4-2</c>, and gives each job's predecessors.</summary>
    public static int[][] Parse(string chains, int jobs)
    {
        var pairs = chains.Split(',', StringSplitOptions.RemoveEmptyEntries)
            .Select(chain => Array.ConvertAll(chain.Split('-'), Job))
            .SelectMany(chain => chain.Length > 1 ? chain.Zip(chain.Skip(1)) : throw Error("needs at least two jobs in each chain"))
            .ToLookup(pair => pair.Second, pair => pair.First);
        int[][] predecessors = [.. Enumerable.Range(0, jobs).Select(job => pairs[job].Distinct().ToArray())];
        var blocked = Enumerable.Range(0, jobs).ToHashSet();
        while (blocked.Count > 0)
        {
            if (blocked.RemoveWhere(job => !predecessors[job].Any(blocked.Contains)) == 0)
            {
                throw Error($"has a cycle, so job {blocked.Min() + 1} could never start");
            }
        }

        return predecessors;

        int Job(string text) => int.TryParse(text, CultureInfo.InvariantCulture, out var job) && job >= 1 && job <= jobs
            ? job - 1
            : throw Error($"names '{text}', which is not a job from 1 to {jobs}");

        InputException Error(string cause) => new($"--precedence '{chains}' {cause}.");
    }
}
