using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering;

/// <summary>Tells a struct from its copy, as C# does. A type parameter may stand for a struct.</summary>
internal static class Structs
{
    /// <summary>Whether C# calls a method on the struct itself, rather than on a copy.</summary>
    public static bool IsVariable(IOperation value, IMethodSymbol? within) => value switch
    {
        // The variable of a foreach cannot be assigned, but C# copies only its fields.
        ILocalReferenceOperation { Local: var local } =>
            !(local.IsForEach || local.IsUsing) || value.Parent is not IFieldReferenceOperation,
        IParameterReferenceOperation { Parameter: var parameter } =>
            parameter.RefKind is RefKind.None or RefKind.Ref or RefKind.Out
            && !(Marks.IsPrimary(parameter.ContainingSymbol) && within is { IsReadOnly: true })
            && !IsRangeVariable(value),
        IInstanceReferenceOperation { ReferenceKind: var kind } =>
            kind == InstanceReferenceKind.ImplicitReceiver || within is not { IsReadOnly: true },
        IFieldReferenceOperation { Field: var field, Instance: var owner } =>
            (!field.IsReadOnly || (owner is IInstanceReferenceOperation
                && field.ContainingType.OriginalDefinition.Is(within?.ContainingType)
                && within is { MethodKind: MethodKind.Constructor } or { IsInitOnly: true }))
            && (owner?.Type?.IsValueType != true || IsVariable(owner, within)),
        IPropertyReferenceOperation { Property.RefKind: var kind } => kind == RefKind.Ref,
        IImplicitIndexerReferenceOperation { Instance.Type: var items } =>
            items is IArrayTypeSymbol || items.IsFramework("Span"),
        _ => value is IArrayElementReferenceOperation or IConditionalAccessInstanceOperation,
    };

    /// <summary>
    /// Whether a struct's method must work on the struct itself, as it may change that under this or another name. An
    /// iterator has a copy of its own.
    /// </summary>
    public static bool NeedsItself(IMethodSymbol method, Bodies bodies) =>
        !method.IsAsync && Bodies.SyntaxOf(method)?.DescendantNodes(node => node is not LocalFunctionStatementSyntax)
            .OfType<YieldStatementSyntax>().Any() == false
        && ((!method.IsReadOnly && ChangesItself(method, bodies, []))
            || Mutations.WrittenBy(method, bodies).Any(target => IsOrLiesIn(target, method.ContainingType)));

    /// <summary>Whether what is written is a struct of some type, or a field of one, other than a parameter.</summary>
    public static bool IsOrLiesIn(IOperation target, ITypeSymbol type) =>
        target is not IParameterReferenceOperation { Parameter.RefKind: RefKind.None }
        && (type is ITypeParameterSymbol || type.OriginalDefinition.Is(target.Type?.OriginalDefinition)
            || (target is IMemberReferenceOperation { Instance: { Type.IsReferenceType: false } owner }
                && IsOrLiesIn(owner, type)));

    public static bool IsPartOfThis(IOperation target) => target switch
    {
        IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } => true,
        IParameterReferenceOperation reference => Marks.IsPrimary(reference.Parameter.ContainingSymbol),
        IMemberReferenceOperation { Instance: { } owner } =>
            (owner is IInstanceReferenceOperation || owner.Type?.IsReferenceType == false) && IsPartOfThis(owner),
        ITupleOperation tuple => tuple.Elements.Any(IsPartOfThis),
        _ => false,
    };

    private static bool IsRangeVariable(IOperation value) => value.Syntax is IdentifierNameSyntax
        && value.SemanticModel?.GetSymbolInfo(value.Syntax).Symbol is IRangeVariableSymbol;

    private static bool ChangesItself(IMethodSymbol method, Bodies bodies, HashSet<SyntaxNode> seen) =>
        bodies.Of(method) is { } body && seen.Add(body.Syntax)
        && body.Operation.Descendants().Any(part => part switch
        {
            IAssignmentOperation assignment => IsPartOfThis(assignment.Target),
            IIncrementOrDecrementOperation step => IsPartOfThis(step.Target),
            IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } passed => IsPartOfThis(passed.Value),
            IInvocationOperation or IPropertyReferenceOperation or IConditionalAccessOperation
                when part.ChildOperations.FirstOrDefault() is { Type: { IsReferenceType: false } type } owner
                    && !type.IsScalar() && IsPartOfThis(owner) =>
                type is ITypeParameterSymbol || part.Callees().Any(callee => MayChangeReceiver(callee, bodies, seen)),
            _ => part.Syntax is RefExpressionSyntax,
        });

    private static bool MayChangeReceiver(IMethodSymbol callee, Bodies bodies, HashSet<SyntaxNode> seen) =>
        !callee.IsStatic && (Bodies.SyntaxOf(callee) is null
            ? callee is { MethodKind: MethodKind.Ordinary, IsReadOnly: false }
                && callee.ContainingType is { IsReadOnly: false, IsValueType: true }
            : ChangesItself(callee, bodies, seen));
}
