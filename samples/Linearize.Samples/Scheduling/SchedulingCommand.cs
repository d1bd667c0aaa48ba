using System.CommandLine;
using Linearize.Samples.CommandLine;
using Linearize.Samples.Input;

namespace Linearize.Samples.Scheduling;

/// <summary>Jobs with their times on each machine, and for each job those that must end before it starts.</summary>
internal sealed record Shop(Rational[][] Time, Rational[] Due, Rational[] Weight, int[][] Predecessors, string Summary)
{
    public int Count => Due.Length;
}

/// <summary>The flags that the five scheduling objectives share. Each has one goal for one machine, and one for the rest.</summary>
internal abstract class SchedulingCommand : ProblemCommand
{
    private const int MostMachines = 100;

    /// <summary>Hours that were divided from minutes, and priority classes a billion apart. The later instances serve <c>--unrelated</c>.</summary>
    private static readonly Jobs[] BuiltIn = [.. new[]
    {
        "0.333333333333333 0.75 1.16666666666667 0.5 0.833333333333333 0.25",
        "0.5 0.416666666666667 0.666666666666667 1.25 1 0.166666666666667",
        "0.25 1.5 0.916666666666667 0.333333333333333 0.583333333333333 0.75",
    }.Select(times => new Jobs(Exact.Numbers(times), Exact.Numbers("1e18 2e9 1e18 3 1e9 2"), Exact.Numbers("0.5 1 1.5 0.75 1.25 1")))];

    private readonly Option<int?> _instance = Flags.Count("--instance", "Which instance of the file. [default: 1]");
    private readonly Option<int?> _jobs = Flags.Count("--jobs", "Jobs in each instance of the file. Needed unless it holds 125 instances of 40, 50 or 100.");
    private readonly Option<int?> _take = Flags.Count("--take", "Keep only the first n jobs.");
    private readonly Option<int?> _machines = Flags.Count("--machines", "Identical machines in parallel. [default: 1, or 2 with --unrelated]", MostMachines);
    private readonly Option<bool> _unrelated = new("--unrelated") { Description = "Each further machine takes its times from the file's next instance." };
    private readonly Option<string?> _precedence = new("--precedence") { Description = "Jobs that must run in order, such as 1-2-3,4-2.", HelpName = "chains" };

    protected SchedulingCommand(string name, string description)
        : base(name, Sense.Minimum, description, "An OR-Library wt file")
    {
        foreach (var option in new Option[] { _instance, _jobs, _take, _machines, _unrelated, _precedence })
        {
            Add(option);
        }
    }

    public override string Story => "minutes stored as rounded hours";

    protected static IEnumerable<string> Describe(int[] order) => order.Select(job => $"{job + 1}");

    protected static IEnumerable<string> Describe(Schedule schedule) =>
        schedule.Queues.Select((queue, machine) => $"machine {machine + 1}: {string.Join(' ', Describe(queue))}".TrimEnd());

    protected abstract ReducedInstance OnOneMachine(Jobs jobs, string summary, Request request);

    protected abstract ReducedInstance InShop(Shop shop, Request request);

    protected sealed override ReducedInstance Reduce(Request request)
    {
        var flags = request.Flags;
        var instances = request.Read(file => JobsReader.Read(file, flags.GetValue(_jobs)), BuiltIn);
        var (number, unrelated) = (flags.GetValue(_instance) ?? 1, flags.GetValue(_unrelated));
        var machines = flags.GetValue(_machines) ?? (unrelated ? 2 : 1);
        var needed = (long)number + (unrelated ? machines - 1 : 0);
        if (needed > instances.Length)
        {
            throw new InputException($"{request.Path ?? Name}: these flags need instance {needed}, but the last is {instances.Length}.");
        }

        var jobs = OnMachine(0);
        var summary = $"instance {number}, {jobs.Time.Length} jobs on {machines} {(machines == 1 ? "machine" : unrelated ? "unrelated machines" : "identical machines")}";
        var precedence = flags.GetValue(_precedence);
        if (machines == 1 && precedence is null)
        {
            return OnOneMachine(jobs, summary, request);
        }

        Rational[][] time = [.. Enumerable.Range(0, machines).Select(machine => OnMachine(machine).Time)];
        var predecessors = Precedence.Parse(precedence ?? "", jobs.Time.Length);
        return InShop(new Shop(time, jobs.Due, jobs.Weight, predecessors, precedence is null ? summary : $"{summary}, with precedence"), request);

        Jobs OnMachine(int machine) => instances[number - 1 + (unrelated ? machine : 0)].Take(flags.GetValue(_take) ?? int.MaxValue);
    }
}
