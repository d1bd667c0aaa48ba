using Linearize.Generator.Lowering.Calls;
using Linearize.Generator.Lowering.Declarations;
using Microsoft.CodeAnalysis;

namespace Linearize.Generator.Lowering;

/// <summary>The first stage: from a method in Roslyn's terms to a tree that knows nothing of Roslyn.</summary>
internal static class GoalLowering
{
    /// <summary>No goal and no fault where the compiler itself rejects the code.</summary>
    public static (Goal? Goal, List<Fault> Faults) Lower(
        IMethodSymbol method, SyntaxNode syntax, SemanticModel model, CancellationToken cancellationToken)
    {
        if (Bodies.TooDeep(syntax) is { } deep)
        {
            var reason = $"is nested more than {Bodies.MaxDepth.Invariant()} levels deep";
            return (null, [new(Catalogue.TooComplex, deep.Site(), method.Name, reason)]);
        }

        if (Bodies.HasSyntaxError(syntax)
            || method.Parameters.Select(parameter => parameter.Type).Append(method.ReturnType).Any(Bodies.IsUnresolved)
            || method.Parameters.GroupBy(parameter => parameter.Name).Any(namesakes => namesakes.Count() > 1))
        {
            return (null, []);
        }

        var project = new Project(method, model, cancellationToken);
        project.Faults.AddRange(Declaration.Check(method, syntax));
        if (project.Faults.Exists(fault => fault.Rule == Catalogue.BadDeclaration)
            || project.Bodies.Of(method) is not { IsBroken: false })
        {
            return (null, project.Faults);
        }

        var entry = new Function(method.Name, FunctionKind.Method, TypeRef.Void);
        var code = new Lowerer(project, entry, new(project.Compilation), null);
        var shapes = new ShapeReader(project);
        var inputs = Inputs.Declared(code, shapes, syntax);
        var call = new Call(project.Functions.Of(method, code)!, null, method.Site(),
            inputs.Select(input => new Read(input.Variable, input.Site)))
        {
            Virtual = method.CanBeOverridden() ? SourceCall.Describe(method, code) : null,
        };
        if (GoalValue.After(call, inputs.Select(input => input.Variable), code) is not { } value)
        {
            return (null, project.Faults);
        }

        entry.Body = value;
        project.Faults.AddRange(EventHandlers.Check(project));
        inputs.AddRange(Inputs.Discovered(project, shapes, inputs));
        var placement = Declaration.Place(
            method, model, syntax.SpanStart, project.Bodies, [.. shapes.Catalogued, .. shapes.Keys]);
        return (new(method.Name, method.Site(), placement, entry, inputs)
        {
            Self = method.IsStatic
            ? null
            : inputs[0].Variable,
            Sets = shapes.Sets,
            Imports = [.. project.Imports]
        }, project.Faults);
    }
}
