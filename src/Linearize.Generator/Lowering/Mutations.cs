using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering;

/// <summary>
/// What code may change, judged from its text, for forms that would reorder or leave out a part of it.
/// </summary>
internal static class Mutations
{
    /// <summary>
    /// Whether a method, or one of the project that it calls, may change more than its own variables.
    /// </summary>
    public static bool MayWrite(IMethodSymbol method, Bodies bodies) => Targets(method, bodies, []).Any();

    /// <summary>What some code may change, itself or through the project's methods.</summary>
    public static IEnumerable<IOperation> WrittenBy(IOperation code, Bodies bodies) => Targets(code, bodies, []);

    /// <summary>What it may change outside the object that it runs on.</summary>
    public static IEnumerable<IOperation> WrittenElsewhere(IMethodSymbol method, Bodies bodies) =>
        Targets(method, bodies, [])
            .Where(target => Root(target) is not (IInstanceReferenceOperation or ILocalReferenceOperation));

    /// <summary>Whether this one operation may change something, leaving its operands aside.</summary>
    public static bool MayChange(IOperation part, Bodies bodies) => part switch
    {
        IAssignmentOperation or IIncrementOrDecrementOperation
            or IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } => true,
        IInvocationOperation { TargetMethod: var method } when !method.IsArithmetic() && !method.ContainingType.IsLinq()
            && !method.ContainingType.IsOurs("Goal") && method.Name is not ("ToString" or "Join" or "Format") => true,
        _ => Readers(part).Any(method => WrittenElsewhere(method, bodies).Any()
            || (part is not IObjectCreationOperation && MayWrite(method, bodies))),
    };

    /// <summary>Whether C# calls a method on the struct itself, rather than on a copy.</summary>
    public static bool IsVariable(IOperation value, IMethodSymbol? within) => value switch
    {
        ILocalReferenceOperation { Local: var local } => !local.IsForEach && !local.IsUsing,
        IParameterReferenceOperation { Parameter.RefKind: var kind } =>
            kind is RefKind.None or RefKind.Ref or RefKind.Out,
        IInstanceReferenceOperation => within is not { IsReadOnly: true },
        IFieldReferenceOperation { Field: var field, Instance: var owner } =>
            (!field.IsReadOnly
                || (within?.MethodKind == MethodKind.Constructor && owner is IInstanceReferenceOperation))
            && (owner?.Type?.IsValueType != true || IsVariable(owner, within)),
        IPropertyReferenceOperation { Property.RefKind: var kind } => kind == RefKind.Ref,
        _ => value is IArrayElementReferenceOperation or IImplicitIndexerReferenceOperation
            or IConditionalAccessInstanceOperation,
    };

    private static IEnumerable<IMethodSymbol> Readers(IOperation part) =>
        part.Callees().Where(callee => callee.MethodKind != MethodKind.PropertySet);

    private static IOperation Root(IOperation target) =>
        ((target as IMemberReferenceOperation)?.Instance ?? (target as IArrayElementReferenceOperation)?.ArrayReference)
        is { } whole ? Root(whole) : target;

    private static IEnumerable<IOperation> Targets(IMethodSymbol method, Bodies bodies, HashSet<SyntaxNode> seen) =>
        bodies.Of(method) is { } body && seen.Add(body.Syntax) ? Targets(body.Operation, bodies, seen) : [];

    private static IEnumerable<IOperation> Targets(IOperation code, Bodies bodies, HashSet<SyntaxNode> seen) =>
        code.DescendantsAndSelf()
            .SelectMany(part => Readers(part).SelectMany(callee => Targets(callee, bodies, seen)).Prepend(part switch
            {
                IAssignmentOperation assignment => assignment.Target,
                IIncrementOrDecrementOperation step => step.Target,
                IArgumentOperation { Parameter.RefKind: RefKind.Ref } passed => passed.Value,
                IInvocationOperation { TargetMethod: var callee, Instance: { Type.IsValueType: false } owner }
                    when callee.ReturnsVoid || Calls.ScratchCalls.ChangesItsCollection(callee) => owner,
                _ => null,
            }))
            .OfType<IOperation>()
            .Where(target => target is not (ILocalReferenceOperation or IDeclarationExpressionOperation));
}
