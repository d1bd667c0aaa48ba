using Linearize.Generator.Lowering.Forms;
using Microsoft.CodeAnalysis;

namespace Linearize.Generator.Lowering.Calls;

/// <summary>A bare <c>get;</c> or <c>set;</c> beside an accessor that uses <c>field</c> is that field.</summary>
internal sealed class AutoAccessorCall : CallForm
{
    public override Node? TryLower(Invocation call, Lowerer code)
    {
        var method = call.Method;
        if (method is not { AssociatedSymbol: IPropertySymbol property, DeclaringSyntaxReferences.IsEmpty: false }
            || property.IsStored() || Bodies.SyntaxOf(method) is not null
            || method.ContainingType.GetMembers($"<{property.Name}>k__BackingField") is not [var field])
        {
            return null;
        }

        if (SourceIndex.Of(code.Project.Compilation).Implementations(method).Any())
        {
            return new Opaque(Trust.Unseen, null, code.Type(method.ReturnType), call.Site, [.. call.Operands])
            {
                Obstacle = Fault.At(call.Site, Catalogue.Unsupported, "give both accessors a body"),
            };
        }

        var storage = Members.Storage(field, call.Receiver, call.Site, code)!;
        return call.Arguments is [var value] ? new Assign(storage, value, call.Site) : storage;
    }
}
