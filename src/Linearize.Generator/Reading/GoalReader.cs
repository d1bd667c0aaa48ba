using Linearize.Generator.Diagnostics;
using Linearize.Generator.Reading.Declarations;
using Linearize.Generator.Reading.Interpreting;
using Linearize.Generator.Reading.Terms;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Reading;

/// <summary>A proven goal, or why there is none. Code that the compiler itself rejects gets neither.</summary>
internal sealed record Verdict(GoalModel? Goal, IReadOnlyList<Diagnostic> Diagnostics);

/// <summary>Reads one goal. The generator and the analyzer both call this, so they cannot disagree.</summary>
internal static class GoalReader
{
    public const string OwnFault = "reading it met a fault in Linearize itself";

    public static Verdict Read(IMethodSymbol goal, SyntaxNode syntax, SemanticModel model, CancellationToken cancellationToken)
    {
        if (Bodies.TooDeep(syntax) is { } deep)
        {
            return Refused(Catalogue.TooComplex, deep.GetLocation(), goal.Name, $"is nested more than {Bodies.MaxDepth.Invariant()} levels deep");
        }

        if (syntax.GetDiagnostics().Any(IsError) || goal.Parameters.Select(parameter => parameter.Type).Append(goal.ReturnType).Any(IsUnresolved)
            || goal.Parameters.GroupBy(parameter => parameter.Name).Any(namesakes => namesakes.Count() > 1))
        {
            return new(null, []);
        }

        if (Declaration.Check(goal, syntax).ToList() is { Count: > 0 } errors)
        {
            return new(null, errors);
        }

        try
        {
            return RoomyStack.Run(() => ReadBody(goal, syntax, new Bodies(model, cancellationToken), cancellationToken));
        }
        catch (InsufficientExecutionStackException)
        {
            return Refused(Catalogue.TooComplex, goal.Locations[0], goal.Name, "has too long a chain of steps to follow");
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            // An exception that left the generator would take every other goal's reducer with it.
            return Refused(Catalogue.Unsupported, goal.Locations[0], goal.Name, $"{OwnFault} ({exception.GetType().Name}: {exception.Message})");
        }
    }

    /// <summary>Whether the compiler could not make sense of some part of a body.</summary>
    public static bool IsBroken(Body body) =>
        body.Syntax.GetDiagnostics().Any(IsError)
        || body.Operation.Descendants().Any(operation => operation is IInvalidOperation or IConversionOperation { Conversion.Exists: false }
            || (operation.Type is { } type && IsUnresolved(type)) || IsTopLevelFunction(operation.Callee()));

    private static Verdict ReadBody(IMethodSymbol goal, SyntaxNode syntax, Bodies bodies, CancellationToken cancellationToken)
    {
        var errors = new List<Diagnostic>();
        var signature = new Signature(goal, bodies.Compilation, Interpreter.SelfNameFor(syntax), errors);
        if (errors.Count == 0 && signature.Sets.Count == 0)
        {
            return Refused(Catalogue.NoWeights, goal.Locations[0], goal.Name);
        }

        if (errors.Count > 0 || bodies.Of(goal) is not { } body || IsBroken(body))
        {
            return new(null, errors);
        }

        var (findings, effects) = (new Findings(), new Effects(bodies));
        while (true)
        {
            var found = findings.Count;
            var outcome = new Interpreter(goal, body, signature, bodies, effects, findings, cancellationToken).Run();
            if (findings.Count == found)
            {
                return outcome.IsRefused ? new(null, outcome.Error is null ? [] : [outcome.Error]) : Conclude(goal, body, bodies, signature, outcome);
            }
        }
    }

    private static Verdict Conclude(IMethodSymbol goal, Body body, Bodies bodies, Signature signature, Outcome outcome)
    {
        var table = new StepTable();
        foreach (var comparison in outcome.Comparisons)
        {
            table.Add(comparison);
        }

        int? value = outcome.Value is null ? null : table.Add(outcome.Value);
        var kind = value is not null ? ResultKind.Weighted : goal.ReturnType.IsInteger() ? ResultKind.Count : ResultKind.Truth;
        var usings = outcome.Exact.Usings.Union(bodies.Seen.SelectMany(Text.ImplicitExtensions.Usings));
        var model = new GoalModel(
            Declaration.Place(goal, body.Model, body.Syntax.Parent!.SpanStart, bodies.Seen),
            signature.Models(ofSolution: false, outcome.ObservesIdentity).ToEquatable(),
            signature.Models(ofSolution: true, outcome.ObservesIdentity).ToEquatable(),
            signature.Sets.ToEquatable(),
            kind,
            table.Steps.ToEquatable(),
            value,
            outcome.Exact with { Usings = usings.OrderBy(name => name, StringComparer.Ordinal).ToEquatable() })
        {
            SharedValues = outcome.Lists.UsedBy(table.Steps).ToEquatable(),
            ReturnType = goal.ReturnType.Code(),
            ReturnsValueType = goal.ReturnType.IsValueType,
            TypeParameters = Declaration.TypeParameters(goal.TypeParameters),
            Constraints = Declaration.Constraints(goal),
        };

        var unused = signature.Sets
            .Where((_, set) => signature.IsWholeParameter(set) && !table.Steps.Any(step => step.Kind == StepKind.Weight && step.Set == set))
            .Select(set => Diagnostic.Create(Catalogue.UnusedWeights, goal.Parameters.First(parameter => parameter.Name == set.Parameter).Locations[0], set.Name));
        return new(model, [.. unused]);
    }

    // A missing brace turns the helpers below it into such functions, which no member may call.
    private static bool IsTopLevelFunction(ISymbol? callee) =>
        callee is IMethodSymbol { MethodKind: MethodKind.LocalFunction, ContainingSymbol.Name: WellKnownMemberNames.TopLevelStatementsEntryPointMethodName };

    private static bool IsError(Diagnostic diagnostic) => diagnostic.Severity == DiagnosticSeverity.Error;

    private static bool IsUnresolved(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => IsUnresolved(array.ElementType),
        INamedTypeSymbol named => named.TypeKind == TypeKind.Error || (!named.IsUnboundGenericType && named.TypeArguments.Any(IsUnresolved)),
        _ => false,
    };

    private static Verdict Refused(DiagnosticDescriptor rule, Location place, params object[] arguments) =>
        new(null, [Diagnostic.Create(rule, place, arguments)]);
}
