namespace Linearize.Samples.Scheduling;

/// <summary>The machine of each job, and the jobs that it waits for: the one before it there, and those that must precede it.</summary>
internal sealed class Schedule
{
    private readonly int[][] _waitsFor;

    /// <param name="queues">For each machine, its jobs in order.</param>
    /// <param name="predecessors">For each job, those that must end before it starts.</param>
    public Schedule(int[][] queues, int[][] predecessors)
    {
        Queues = queues;
        MachineOf = new int[predecessors.Length];
        _waitsFor = [.. predecessors];
        foreach (var (machine, queue) in queues.Index())
        {
            foreach (var (place, job) in queue.Index())
            {
                MachineOf[job] = machine;
                _waitsFor[job] = place == 0 ? predecessors[job] : [.. predecessors[job].Except(queue), queue[place - 1]];
            }
        }
    }

    public int[][] Queues { get; }

    public int[] MachineOf { get; }

    /// <summary>
    /// Every run of jobs that wait for each other and end in this one. The job is done when the slowest chain is.
    /// Without precedence there is one chain: the machine's queue so far.
    /// </summary>
    public IEnumerable<int[]> ChainsTo(int job) =>
        _waitsFor[job].Length == 0 ? [[job]] : _waitsFor[job].SelectMany(ChainsTo).Select(chain => (int[])[.. chain, job]);
}
