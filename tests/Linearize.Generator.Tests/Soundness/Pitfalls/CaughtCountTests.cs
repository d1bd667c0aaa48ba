namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>A solution past <c>maxTerms</c> must give no value, even if the caller's code catches the error.</summary>
public class CaughtCountTests : PitfallTests<CaughtCountTests>
{
    private const string Check = "() => picks.Sum(pick => sizes[pick]) <= capacity";

    // The helper is handed no lambda, only a sequence.
    public static Pitfall AroundAnIterator => Catching("Attempt(Checks(sizes, capacity, picks))", """
        static IEnumerable<bool> Checks(long[] sizes, long capacity, int[] picks)
        {
            yield return picks.Sum(pick => sizes[pick]) <= capacity;
        }

        static bool Attempt(IEnumerable<bool> checks)
        {
            try { return checks.All(check => check); }
            catch (Exception) { return false; }
        }
        """);

    // No call in the source leads to the catch.
    public static Pitfall BehindAStoredDelegate => Catching($"Attempt({Check})", """
        static readonly Func<Func<bool>, bool> Attempt = check =>
        {
            try { return check(); }
            catch { return false; }
        };
        """);

    // A task keeps the exception without any catch, and on another thread.
    public static Pitfall InATask => Catching($"HasPassed(System.Threading.Tasks.Task.Run({Check}))", """
        static bool HasPassed(System.Threading.Tasks.Task<bool> check) =>
            check.ContinueWith(run => !run.IsFaulted && run.Result).Result;
        """);

    private static Pitfall Catching(string fits, string helpers) => Throws("It needs a maxTerms of 6", $$"""
        {{helpers}}

        [Linearizable]
        public static bool Fits([Weights] long[] sizes, [Weights] long capacity, [Solution] int[] picks) => {{fits}};

        static (bool, bool) Probe() =>
            (true, FitsReducer.Reduce([100, 37, 5], 1000, maxTerms: 2).Evaluate([1, 1, 1, 1, 2, 2]));
        """);
}
