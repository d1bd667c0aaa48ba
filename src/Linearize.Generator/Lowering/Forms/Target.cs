using Linearize.Generator.Lowering.Calls;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering.Forms;

/// <summary>
/// Something that can be read and assigned. <paramref name="Set"/> gives null where it cannot be followed.
/// </summary>
internal sealed record Target(Func<Node> Get, Func<Node, Site, Node?> Set)
{
    /// <summary>
    /// Lowers its operands once, and hands each to <paramref name="hold"/> for as many uses as follow.
    /// </summary>
    public static Target? Of(IOperation operation, Lowerer code, Func<Node, Func<Node>> hold)
    {
        var site = operation.Site();
        switch (operation)
        {
            case IDiscardOperation:
                return new(() => code.Lower(operation), (value, at) => new Block(TypeRef.Void, at, [value]));
            case IDeclarationExpressionOperation declaration:
                return Of(declaration.Expression, code, hold);
            case ILocalReferenceOperation or IParameterReferenceOperation or IInstanceReferenceOperation:
                return Stored(() => code.Lower(operation),
                    operation is ILocalReferenceOperation { IsDeclaration: true });
            case IArrayElementReferenceOperation element:
                return Element(element.ArrayReference, element.Indices);
            case IImplicitIndexerReferenceOperation element when element.Instance.Type.IsFramework():
                return Element(element.Instance, [element.Argument]);
            case IImplicitIndexerReferenceOperation { Argument: IUnaryOperation back } end
                when back.OperatorKind == UnaryOperatorKind.Hat && end.IndexerSymbol is IPropertySymbol indexer:
                var steps = code.Steps(site);
                var whole = steps.Reuse(code.Lower(end.Instance));
                var index = Arithmetic.Binary(
                    BinaryOperatorKind.Subtract, Members.Get(end.LengthSymbol, whole(), site, code),
                    code.Lower(back.Operand), TypeRef.Int, site);
                var last = steps.Yield(code.Call(indexer.GetMethod!, whole(), [index], site));
                return new(() => last, (_, _) => null);
            case IPropertyReferenceOperation indexed when !InvocationForm.IsInOrder(indexed.Arguments, code):
            case IFieldReferenceOperation { Field: var field } when !field.DeclaringSyntaxReferences.IsEmpty
                && field.GetAttributes().Any(mark => mark.AttributeClass.IsFramework("FieldOffsetAttribute")):
            case IFieldReferenceOperation { Field: { Name: "Rest", ContainingType.IsTupleType: true } }:
            case IPropertyReferenceOperation { Instance.Syntax: BaseExpressionSyntax, Property: var property }
                when Members.HasSecondField(property, code):
                return null;
            case IMemberReferenceOperation { Member: IFieldSymbol or IPropertySymbol } reference:
                return Member(reference, code, hold);
            default:
                return null;
        }

        Target Element(IOperation collection, IEnumerable<IOperation> indices)
        {
            var parts = indices.Prepend(collection).Select(part => hold(code.Lower(part))).ToList();
            return new(
                () => Routines.Element([.. parts.Select(part => part())], code.Type(operation.Type), site),
                (value, at) => Routines.Store([.. parts.Select(part => part()), value], at));
        }
    }

    private static Target Stored(Func<Node> place, bool isInitial) =>
        new(place, (value, at) => new Assign(place(), value, at) { IsInitial = isInitial });

    private static Target Member(IMemberReferenceOperation reference, Lowerer code, Func<Node, Func<Node>> hold)
    {
        // A struct must stay where it is, or the assignment would go to a copy.
        var owner = reference.Instance is not { } instance ? (Func<Node?>)(() => null)
            : code.Type(instance.Type).IsValueType && Of(instance, code, hold) is { } inner ? inner.Get
            : hold(code.Lower(instance));
        var (site, first) = (reference.Site(), owner());
        if (Members.Storage(reference.Member, first, site, code) is not null)
        {
            var isMaking = code.Function.IsConstructor && reference.Instance is IInstanceReferenceOperation;
            var stored = Stored(() => Members.Storage(reference.Member, owner(), site, code)!, isMaking);
            return reference.Member is IPropertySymbol { SetMethod: null }
                && Members.IsReplacedInMade(reference.Member, code)
                ? stored with { Set = (value, at) => new Block(TypeRef.Void, at, [value]) }
                : stored;
        }

        var property = (IPropertyReferenceOperation)reference;
        var indices = property.Arguments.Select(
            argument => (argument.Parameter!.Ordinal, Value: hold(code.Lower(argument.Value))))
            .ToList().OrderBy(index => index.Ordinal).Select(index => index.Value).ToList();
        var (getter, setter) = (Accessor(p => p.GetMethod), Accessor(p => p.SetMethod));
        return new(
            () => Invoke(getter!, site),
            (value, at) => setter is not null ? Invoke(setter, at, value)
                : property.Property.ContainingType.IsFramework("Span")
                    ? Routines.Store([owner()!, .. indices.Select(index => index()), value], at)
                : null);

        Node Invoke(IMethodSymbol accessor, Site at, params Node[] value) => code.Call(Invocation.Of(
            accessor, reference.Instance, owner(), [.. indices.Select(index => index()), .. value], at, code,
            reference.ConstrainedToType));

        IMethodSymbol? Accessor(Func<IPropertySymbol, IMethodSymbol?> choose)
        {
            var declared = property.Property;
            for (; choose(declared) is null && declared.OverriddenProperty is { } older; declared = older)
            {
            }

            return choose(declared);
        }
    }
}
