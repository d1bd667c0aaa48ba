using Microsoft.CodeAnalysis;

namespace Linearize.Generator.Diagnostics;

/// <summary>Every diagnostic. An id keeps its meaning for good, and has a section in docs/diagnostics.md.</summary>
internal static class Catalogue
{
    public static readonly DiagnosticDescriptor NotPartial = Error("LIN001", "The types around a goal must be partial",
        "'{0}' must be partial, so that the reducer can be added to it");

    public static readonly DiagnosticDescriptor BadDeclaration = Error("LIN002", "This method cannot be a goal",
        "'{0}' cannot be a goal: {1}");

    public static readonly DiagnosticDescriptor NoWeights = Error("LIN003", "A goal needs weights",
        "'{0}' has no weights; mark the numbers to shrink with [Weights]");

    public static readonly DiagnosticDescriptor BadWeightType = Error("LIN004", "These weights cannot be read",
        "The weights in '{0}' cannot be read: {1}");

    public static readonly DiagnosticDescriptor WeightTimesWeight = Error("LIN005", "A product or quotient of weights is not linear",
        "'{0}' is {1}, which is not linear in the weights; leave one side unmarked, so that it is a plain factor, or compute the result beforehand and pass it as a weight");

    public static readonly DiagnosticDescriptor PlainMeetsWeight = Error("LIN006", "A plain number meets a weight",
        "'{0}' is a plain number that is added to, compared with or stands in for a weight, and it would stay as it is while the weights shrink; pass it as a [Weights] parameter (only 0 needs none)");

    public static readonly DiagnosticDescriptor Inexact = Error("LIN007", "This operation rounds a weight",
        "'{0}' {1}, which is not linear in the weights; {2}");

    public static readonly DiagnosticDescriptor Escapes = Error("LIN008", "A weight escapes the proof",
        "'{0}' uses {1} in a way that the proof cannot follow; weights may only be added, subtracted, scaled by a plain factor and compared, here or in a helper method of this project");

    public static readonly DiagnosticDescriptor UnboundedCount = Error("LIN009", "The number of terms has no known bound",
        "The number of terms from '{0}' has no bound that the instance alone gives{1}; state one, with Sum(items, term, atMost: n) or AtMost(items, n)");

    public static readonly DiagnosticDescriptor UnboundedFactor = Error("LIN010", "A factor has no known bound",
        "The factor '{0}' has no bound that the instance alone gives{1}; state one, with Scale(factor, value, atMost: n)");

    public static readonly DiagnosticDescriptor BadAtMost = Error("LIN011", "A stated bound must come from the instance",
        "The bound '{0}' cannot be worked out when reducing{1}; use only constants, unmarked parameters and the lengths of the weights");

    public static readonly DiagnosticDescriptor SideEffect = Error("LIN012", "A goal may change only its own locals",
        "'{0}' is a side effect that the proof cannot follow: {1}");

    public static readonly DiagnosticDescriptor Recursion = Error("LIN013", "Recursion has no bound",
        "'{0}' calls itself, so the number of its terms has no bound; use a loop or Sum, or, if it needs no weights, make it a method that takes none");

    public static readonly DiagnosticDescriptor UnboundedGrowth = Error("LIN014", "A loop's growth cannot be bounded",
        "'{0}' {1}, so its size after the loop has no linear bound; in a loop, only add to it, reset it, or take a maximum or minimum with it");

    public static readonly DiagnosticDescriptor Unsupported = Error("LIN015", "The proof does not cover this form",
        "The proof does not cover '{0}': {1}");

    public static readonly DiagnosticDescriptor TooComplex = Error("LIN016", "The goal is too deep or too large",
        "'{0}' {1}; split it into locals or into smaller goals");

    public static readonly DiagnosticDescriptor NameClash = Error("LIN017", "The reducer's name is not free",
        "The reducer cannot be called '{0}': {1}; choose a name with [Linearizable(ReducerName = \"…\")]");

    public static readonly DiagnosticDescriptor Inaccessible = Error("LIN018", "The reducer cannot reach a member",
        "The reducer must use '{0}', which is not accessible from the goal's type; make it internal or public");

    public static readonly DiagnosticDescriptor UnusedWeights = Create("LIN019", "Weights are never used",
        "The goal never uses the weights in '{0}', so only their signs and order are kept; use them, or remove [Weights]", DiagnosticSeverity.Warning);

    public static ImmutableArray<DiagnosticDescriptor> All { get; } = ImmutableArray.Create(
        NotPartial, BadDeclaration, NoWeights, BadWeightType, WeightTimesWeight, PlainMeetsWeight, Inexact, Escapes, UnboundedCount,
        UnboundedFactor, BadAtMost, SideEffect, Recursion, UnboundedGrowth, Unsupported, TooComplex, NameClash, Inaccessible, UnusedWeights);

    private static DiagnosticDescriptor Error(string id, string title, string message) => Create(id, title, message, DiagnosticSeverity.Error);

    private static DiagnosticDescriptor Create(string id, string title, string message, DiagnosticSeverity severity) =>
        new(id, title, message, "Linearize", severity, isEnabledByDefault: true, helpLinkUri: "docs/diagnostics.md#" + id.ToLowerInvariant());
}
