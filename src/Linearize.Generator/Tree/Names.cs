using System.Globalization;

namespace Linearize.Generator.Tree;

/// <summary>The full names of the types that generated code uses.</summary>
internal static class Names
{
    public const string Tool = "Linearize";
    public const string ArgumentNullException = "global::System.ArgumentNullException";
    public const string BigInteger = "global::System.Numerics.BigInteger";
    public const string CancellationToken = "global::System.Threading.CancellationToken";
    public const string Collections = "global::System.Collections.Generic.";
    public const string Enumerable = "global::System.Linq.Enumerable";
    public const string Field = "global::Linearize.Field";
    public const string Goal = "global::Linearize.Goal";
    public const string IReducedGoal = "global::Linearize.IReducedGoal";
    public const string Rational = "global::Linearize.Rational";
    public const string ReduceOptions = "global::Linearize.ReduceOptions";
    public const string SolverLimits = "global::Linearize.SolverLimits";
    public const string Catalogue = Services + "Catalogue";
    public const string Exact = Services + "Exact";
    public const string ExactGoal = Services + "ExactGoal";
    public const string Factor = Services + "Factor";
    public const string Fold = Services + "Fold";
    public const string GoalProblem = Services + "GoalProblem";
    public const string GoalResult = Services + "GoalResult";
    public const string HiddenField = Services + "HiddenField";
    public const string ITerm = Services + "ITerm";
    public const string Mirror = Services + "Mirror";
    public const string Mirrors = Services + "Mirrors";
    public const string Needs = Services + "Needs";
    public const string Possible = Services + "Possible";
    public const string Proof = Services + "Proof";
    public const string Pull = Services + "Pull";
    public const string Replay = Services + "Replay";
    public const string Retyped = Services + "Retyped";
    public const string Snapshot = Services + "Snapshot";
    public const string SameInstance = Services + "SameInstance";
    public const string Scratch = Services + "Scratch";
    public const string SharingCheck = Services + "SharingCheck";
    public const string Use = Services + "Use";
    public const string TermSource = Services + "TermSource";
    public const string VirtualMethod = Services + "VirtualMethod";
    public const string WeightSet = Services + "WeightSet";

    private const string Services = "global::Linearize.CompilerServices.";

    /// <summary>The names that are written short wherever that is safe.</summary>
    public static ImmutableArray<string> Shortened { get; } = ImmutableArray.Create(
        ArgumentNullException, BigInteger, CancellationToken, Enumerable, Goal, IReducedGoal, Rational, ReduceOptions,
        SolverLimits, Exact, ExactGoal, Factor, Fold, GoalProblem, GoalResult, ITerm, Mirror, Mirrors, Needs,
        Possible, Proof, Pull, Replay, Retyped, Snapshot, Catalogue, HiddenField, SameInstance, Scratch, SharingCheck,
        TermSource, Use, VirtualMethod, WeightSet,
        "global::System.Func", "global::System.Math",
        "global::System.Numerics.INumber", Collections + "Dictionary", Collections + "HashSet",
        Collections + "IEnumerable", Collections + "IReadOnlyList", Collections + "List");

    public static string SimpleName(string fullName) => fullName.Substring(fullName.LastIndexOf('.') + 1);

    public static string FieldOf(bool isFractional) => Field + (isFractional ? ".Rationals" : ".Integers");

    public static string Invariant(this long number) => number.ToString(CultureInfo.InvariantCulture);

    public static string Invariant(this int number) => number.ToString(CultureInfo.InvariantCulture);

    public static string Commas(this IEnumerable<string?> parts) => string.Join(", ", parts.OfType<string>());

    public static string Pascal(string name) =>
        name.TrimStart('_') is { Length: > 0 } bare && !char.IsDigit(bare[0])
            ? char.ToUpperInvariant(bare[0]) + bare.Substring(1)
            : name;
}
