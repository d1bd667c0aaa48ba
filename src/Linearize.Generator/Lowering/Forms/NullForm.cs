using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering.Forms;

/// <summary><c>??</c> and <c>?.</c>.</summary>
internal sealed class NullForm : Form
{
    public override Node? TryLower(IOperation operation, Lowerer code) => operation switch
    {
        ICoalesceOperation choice => Nullables.Coalesce(
            code.Lower(choice.Value), Conversions.To(code.Lower(choice.WhenNull), code.Type(choice.Type), code),
            choice.Site(), code),
        IConditionalAccessOperation access => Access(access, code),
        _ => null,
    };

    private static Node Access(IConditionalAccessOperation access, Lowerer code)
    {
        var (site, steps) = (access.Site(), code.Steps(access.Site()));
        var type = access.Parent is IExpressionStatementOperation ? TypeRef.Void : code.Type(access.Type);

        // A helper's T may be a struct, which is not copied.
        var owner = (code.Type(access.Operation.Type) is { IsValueType: true, IsNullable: false }
            && Structs.IsVariable(access.Operation, code.Method)
            ? Target.Of(access.Operation, code, part => steps.Keep(part))?.Get
            : null) ?? steps.Keep(code.Lower(access.Operation), "owner");
        code.Receivers.Push(() => Nullables.Content(owner()));
        var present = code.Lower(access.WhenNotNull);
        code.Receivers.Pop();
        return steps.Yield(type == TypeRef.Void
            ? Steps.When(Steps.Not(Nullables.IsNull(owner())), present)
            : new If(Nullables.IsNull(owner()), new Constant(type, site),
                Conversions.To(present, type, code), type, site));
    }
}
