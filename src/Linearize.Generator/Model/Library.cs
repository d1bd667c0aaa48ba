namespace Linearize.Generator.Model;

/// <summary>The full names of the types that generated code uses.</summary>
internal static class Library
{
    public const string ArgumentNullException = "global::System.ArgumentNullException";
    public const string BigInteger = "global::System.Numerics.BigInteger";
    public const string CancellationToken = "global::System.Threading.CancellationToken";
    public const string Enumerable = "global::System.Linq.Enumerable";
    public const string Field = "global::Linearize.Field";
    public const string Goal = "global::Linearize.Goal";
    public const string Rational = "global::Linearize.Rational";
    public const string ReduceOptions = "global::Linearize.ReduceOptions";
    public const string ReductionReport = "global::Linearize.ReductionReport";
    public const string Exact = Services + "Exact";
    public const string Factor = Services + "Factor";
    public const string GoalProblem = Services + "GoalProblem";
    public const string Possible = Services + "Possible";
    public const string Proof = Services + "Proof";
    public const string Snapshot = Services + "Snapshot";
    public const string WeightSet = Services + "WeightSet";
    public const string WeightWalk = Services + "WeightWalk";

    private const string Collections = "global::System.Collections.Generic.";
    private const string Services = "global::Linearize.CompilerServices.";

    /// <summary>The names that are written short wherever that is safe.</summary>
    public static ImmutableArray<string> Shortened { get; } = ImmutableArray.Create(
        ArgumentNullException, BigInteger, CancellationToken, Enumerable, Goal, Rational, ReduceOptions, ReductionReport,
        Exact, Factor, GoalProblem, Possible, Proof, Snapshot, WeightSet, WeightWalk, "global::System.Math", "global::System.Numerics.INumber",
        Collections + "Dictionary", Collections + "HashSet", Collections + "IEnumerable", Collections + "IReadOnlyList", Collections + "List");

    public static string SimpleName(string fullName) => fullName.Substring(fullName.LastIndexOf('.') + 1);

    public static string FieldOf(bool isFractional) => Field + (isFractional ? ".Rationals" : ".Integers");
}
