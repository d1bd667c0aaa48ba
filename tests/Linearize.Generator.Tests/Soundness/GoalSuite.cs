using System.Reflection;
using Linearize.CompilerServices;
using Linearize.Generator.Tests.Harness;
using Microsoft.CodeAnalysis;

namespace Linearize.Generator.Tests.Soundness;

/// <summary>
/// Goal bodies built twice: with the generator on a real number type, and without it on <see cref="Traced"/> numbers.
/// A body is <c>RETURNS => expression;</c> or <c>RETURNS { … }</c>.
/// </summary>
internal sealed class GoalSuite
{
    private const string Helpers = """
        static W Twice(W x) => x + x;
        static W Total(W[] w, IEnumerable<int> indices)
            { W total = 0; foreach (var i in indices) { total += w[i]; } return total; }
        static bool IsLate(Job job, W clock) => clock > job.Due;
        static IEnumerable<int> Chosen(int n, bool[] pick) => Enumerable.Range(0, n).Where(i => pick[i]);
        static (W Low, W High) Sorted(W x, W y) => x < y ? (x, y) : (y, x);
        static int Positive(int k) => k > 0 ? k : throw new FormatException();
        static int Square(int k) => k * k;
        static void Swap(ref W x, ref W y) => (x, y) = (y, x);
        static W Down(W[] w, int[] order, int k) => k < 0 ? 0 : w[order[k]] + Down(w, order, k - 1);
        static IEnumerable<W> Ends(W[] w, int[] order)
            { W clock = 0; foreach (var j in order) { clock += w[j]; yield return clock; } }
        sealed class Machine
            { public W Free; public int Done; public Machine? Next; public void Run(W time) { Free += time; Done++; } }
        struct Tally { public W Total; public void Add(W term) => Total += term; }
        sealed record Slot(int Job, W End);
        sealed class Bid(int job, W price) : IComparable<Bid>
        {
            public int Job => job;
            public W Price => price;
            public int CompareTo(Bid? other) => Price.CompareTo(other!.Price);
        }
        """;

    private readonly bool _isDecimal;
    private readonly Assembly _real;
    private readonly Assembly _traced;

    public GoalSuite(IReadOnlyList<string> bodies, bool isDecimal, Func<string, string>? changeGenerated = null)
    {
        (Bodies, _isDecimal) = (bodies, isDecimal);
        var source =
            $"using W = {(isDecimal ? "System.Decimal" : "Linearize.Rational")};\n"
            + $"{Source(Enumerable.Range(0, bodies.Count))}";
        Build = Build.Of(source);
        _real = changeGenerated is null
            ? Build.Assembly
            : Plain([Build.Usings, source.Replace("[Linearizable]", ""), .. Build.Generated.Select(changeGenerated)]);
        Accepted = [.. Enumerable.Range(0, bodies.Count).Where(goal => _real.GetType(Reducer(goal)) is not null)];
        _traced = Plain([Build.Usings.Replace("Linearize.Goal", typeof(TracedGoal).FullName),
            $"using {typeof(Traced).Namespace}; using W = {typeof(Traced).FullName}; using Math = "
            + $"{typeof(TracedGoal).FullName};\n{Source(Accepted).Replace("[Linearizable]", "")}"]);
    }

    public Build Build { get; }

    public IReadOnlyList<string> Bodies { get; }

    public IReadOnlyList<int> Accepted { get; }

    public bool TakesMaxTerms(int goal) => _real.GetType(Reducer(goal)).GetMethod("Terms") is not null;

    /// <summary>
    /// The instance with the least <c>maxTerms</c> that covers these solutions, if the goal takes one.
    /// </summary>
    public Instance Covering(int goal, Instance instance, IEnumerable<object[]> solutions) => !TakesMaxTerms(goal)
        ? instance
        : instance with
        {
            MaxTerms = solutions
                .Select(solution => (long)Invoke(_real, Reducer(goal), "Terms", [.. Real(instance), .. solution]))
                .Append(1).Max(),
        };

    public Proof Prove(int goal, Instance instance) => (Proof)Invoke(_real, Reducer(goal), "Prove", Real(instance));

    public dynamic Reduce(int goal, Instance instance, Rational? threshold) =>
        Invoke(_real, Reducer(goal), "Reduce", Bodies[goal].StartsWith("bool", StringComparison.Ordinal)
            ? [.. Real(instance), null, CancellationToken.None]
            : [.. Real(instance), threshold is { } given && _isDecimal ? (object)(decimal)given : threshold, null,
                CancellationToken.None]);

    public dynamic Fit(int goal, Instance instance, int bits) => Invoke(
        _real,
        Reducer(goal),
        "Fit",
        Bodies[goal].StartsWith("bool", StringComparison.Ordinal)
            ? [.. Real(instance), bits, new ReduceOptions { RoundSafely = true }, CancellationToken.None]
            : [.. Real(instance), bits, null, null, CancellationToken.None]);

    /// <summary>The goal's value, or null where it is not defined, as the maximum of nothing is not.</summary>
    public object? Trace(int goal, Instance instance, object[] solution)
    {
        var arguments = instance.Arguments(
            _traced.GetType("Job"), (set, index) => Traced.Weight(set, index, instance.Sets[set][index]));
        try
        {
            return Invoke(_traced, "Goals", $"G{goal}",
                [.. arguments, .. solution.Select(part => ((Array)part).Clone())]);
        }
        catch (Exception error)
            when (error is InvalidOperationException or DivideByZeroException or ArgumentOutOfRangeException
                or IndexOutOfRangeException or KeyNotFoundException)
        {
            return null;
        }
    }

    private static string Reducer(int goal) => $"Goals+G{goal}Reducer";

    private static object Invoke(Assembly assembly, string type, string method, object[] arguments) =>
        assembly.GetType(type, throwOnError: true)
            .GetMethods(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
            .First(found => found.Name == method)
            .Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);

    private static Assembly Plain(IEnumerable<string> sources) =>
        new Build(Build.Compilation(sources)
            .AddReferences(MetadataReference.CreateFromFile(typeof(Traced).Assembly.Location))).Assembly;

    private object[] Real(Instance instance) =>
    [
        .. _isDecimal
            ? instance.Arguments(_real.GetType("Job"), (set, index) => (decimal)instance.Sets[set][index])
            : instance.Arguments(_real.GetType("Job"), (set, index) => instance.Sets[set][index]),
        .. instance.MaxTerms is { } most ? new object[] { most } : [],
    ];

    private string Source(IEnumerable<int> goals) => $$"""
        {{Instance.JobType}}
        public static partial class Goals
        {
        {{Helpers}}
        {{string.Join("\n", goals.Select(goal => Bodies[goal].Split(' ', 2) is var parts
            ? $"[Linearizable] public static {parts[0]} G{goal}({Instance.Parameters}) {parts[1]}" : ""))}}
        }
        """;
}
