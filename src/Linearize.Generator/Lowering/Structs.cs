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
        ILocalReferenceOperation { Local: var local } => !local.IsForEach && !local.IsUsing,
        IParameterReferenceOperation { Parameter: var parameter } =>
            parameter.RefKind is RefKind.None or RefKind.Ref or RefKind.Out
            && !(Marks.IsPrimary(parameter.ContainingSymbol) && within is { IsReadOnly: true }),
        IInstanceReferenceOperation { ReferenceKind: var kind } =>
            kind == InstanceReferenceKind.ImplicitReceiver || within is not { IsReadOnly: true },
        IFieldReferenceOperation { Field: var field, Instance: var owner } =>
            (!field.IsReadOnly || (owner is IInstanceReferenceOperation
                && within is { MethodKind: MethodKind.Constructor } or { IsInitOnly: true }))
            && (owner?.Type?.IsValueType != true || IsVariable(owner, within)),
        IPropertyReferenceOperation { Property.RefKind: var kind } => kind == RefKind.Ref,
        IImplicitIndexerReferenceOperation { Instance.Type: var items } =>
            items is IArrayTypeSymbol || items.IsFramework("Span"),
        _ => value is IArrayElementReferenceOperation or IConditionalAccessInstanceOperation,
    };

    /// <summary>Whether a method of a struct may assign a field of it. An iterator has a copy of its own.</summary>
    public static bool ChangesItself(IMethodSymbol method, Bodies bodies) => ChangesItself(method, bodies, []);

    public static bool IsPartOfThis(IOperation target) => target switch
    {
        IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } => true,
        IParameterReferenceOperation reference => Marks.IsPrimary(reference.Parameter.ContainingSymbol),
        IMemberReferenceOperation { Instance: { } owner } =>
            (owner is IInstanceReferenceOperation || owner.Type?.IsReferenceType == false) && IsPartOfThis(owner),
        ITupleOperation tuple => tuple.Elements.Any(IsPartOfThis),
        _ => false,
    };

    private static bool ChangesItself(IMethodSymbol method, Bodies bodies, HashSet<SyntaxNode> seen) =>
        bodies.Of(method) is { } body && seen.Add(body.Syntax) && !method.IsAsync
        && !body.Syntax.DescendantNodes(node => node is not LocalFunctionStatementSyntax)
            .OfType<YieldStatementSyntax>().Any()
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
