using Linearize.Generator.Lowering.Forms;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Linearize.Generator.Lowering.Declarations;

/// <summary>Finds the goal's value: what the method returns, or the member that <c>Result</c> names.</summary>
internal static class GoalValue
{
    /// <summary>Null, with a fault, where there is none.</summary>
    public static Node? After(Node call, IEnumerable<Variable> inputs, Lowerer code)
    {
        var (goal, site) = (code.Project.Goal, call.Site);
        if (Declaration.ResultName(goal) is not { } name)
        {
            return IsValue(call.Type) ? call : Refuse(
                "it must return a number or a bool, or name the member that holds its value with [Linearizable(Result "
                + "= nameof(…))]");
        }

        var steps = code.Steps(site);
        var returned = goal.ReturnsVoid ? null : steps.Keep(call, "returned");
        if (returned is null)
        {
            steps.Add(call);
        }

        var owners = inputs.Select(input => (Node)new Read(input, site)).ToList();
        var meant = Meant(goal, code);
        var found = owners.Prepend(returned?.Invoke()).OfType<Node>().Where(IsOfMeantType).ToList() is [var sole]
            ? Named(sole, code.Symbol(sole.Type))
            : null;
        found ??= Named(returned?.Invoke(), goal.ReturnType)
            ?? owners.Select(owner => Named(owner, code.Symbol(owner.Type)) ?? Named(owner, CastTo(owner)))
                .OfType<Node>().ToList() switch
            {
                [var only] => only,
                [var own, ..] when !goal.IsStatic && Find(goal.ContainingType) is not null => own,
                [] when Find(goal.ContainingType) is { IsStatic: true } shared => Members.Get(shared, null, site, code),
                _ => null,
            };
        return found is null
            ? Refuse($"'{name}' must be a member of what it returns, of its own object, or of exactly one parameter")
            : Unwrapped(found, code) is { } value ? steps.Yield(value)
            : Refuse($"'{name}' must be a number or a bool, or an object that holds exactly one");

        bool IsOfMeantType(Node owner) => code.Symbol(owner.Type) is var type
            && type.Layers().Concat(type.AllInterfaces).Any(layer => layer.OriginalDefinition.Is(meant));

        ISymbol? Find(ITypeSymbol? type) =>
            type.Layers().Concat(
                type?.TypeKind == TypeKind.Interface ? type.AllInterfaces : Enumerable.Empty<ITypeSymbol>())
                .SelectMany(layer => layer.GetMembers(name))
                .FirstOrDefault(
                    member => member is IFieldSymbol or IPropertySymbol { GetMethod: not null, IsIndexer: false });

        Node? Named(Node? owner, ITypeSymbol? type) => owner is not null && Find(type) is { IsStatic: false } member
            ? Members.Get(member, Conversions.To(owner, code.Type(type), code), site, code)
            : null;

        // A fitness function is handed an interface, and casts it to the class that has the member.
        ITypeSymbol? CastTo(Node owner) => code.Project.Bodies.Of(goal)!.Operation.ChildOperations
            .SelectMany(Microsoft.CodeAnalysis.Operations.OperationExtensions.DescendantsAndSelf)
            .Select(part => part.Type)
            .FirstOrDefault(type => Find(type) is not null && owner.Type.Category == Category.Object
                && type.Layers().Concat(type!.AllInterfaces).Any(code.Symbol(owner.Type).Is));

        Node? Refuse(string reason)
        {
            code.Project.Faults.Add(Fault.At(goal.Site(), Catalogue.BadDeclaration, reason));
            return null;
        }
    }

    /// <summary>The type whose member a <c>nameof</c> in the attribute names.</summary>
    private static ITypeSymbol? Meant(IMethodSymbol goal, Lowerer code) => (
        from argument in goal.Attribute("LinearizableAttribute")?.ApplicationSyntaxReference?.GetSyntax()
            .DescendantNodes().OfType<AttributeArgumentSyntax>() ?? []
        where argument.NameEquals?.Name.Identifier.ValueText == "Result"
        from named in argument.DescendantNodes().OfType<ArgumentSyntax>()
        let member = code.Project.Bodies.Model(named.SyntaxTree).GetSymbolInfo(named.Expression).Symbol
        select member?.ContainingType?.OriginalDefinition).FirstOrDefault();

    private static bool IsValue(TypeRef type) => type.IsNumber || type == TypeRef.Bool;

    private static Node? Unwrapped(Node value, Lowerer code) =>
        IsValue(value.Type) ? value
        : value.Type.IsNullable ? Unwrapped(Nullables.Content(value), code)
        : Marks.DataMembers(code.Symbol(value.Type))
            .Where(member => Marks.IsStorage(member) && member.ValueType().IsNumber()).ToList() is [var only]
            ? new Member(value, code.Project.Fields.Of(only), value.Site)
        : null;
}
