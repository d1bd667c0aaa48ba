using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering.Forms;

/// <summary>Casts, <c>as</c>, and the conversions that the compiler puts in.</summary>
internal sealed class ConversionForm : Form<IConversionOperation>
{
    protected override Node? Lower(IConversionOperation operation, Lowerer code)
    {
        if (operation.Operand is IAnonymousFunctionOperation || operation.Type?.TypeKind is null or TypeKind.Pointer)
        {
            return null;
        }

        var (value, to, site) = (code.Lower(operation.Operand), code.Type(operation.Type), operation.Site());
        if (operation.Operand is IInterpolatedStringOperation && to.Name is "FormattableString" or "IFormattable")
        {
            return value.With(value.Children, to);
        }

        if (operation.OperatorMethod is { } method && !method.IsArithmetic() && !method.ContainingType.IsFramework()
            && !to.IsSpan)
        {
            return Conversions.By(code.Substitution.Apply(method), value, to, code, site);
        }

        if (!operation.IsTryCast)
        {
            return Conversions.To(value, to, code, operation.IsChecked, site);
        }

        var steps = code.Steps(site);
        var (test, narrowed) =
            Patterns.Narrow(steps.Reuse(value), to.IsNullable ? to.Arguments[0].Type : to, site, code);
        return steps.Yield(new If(test, Conversions.To(narrowed(), to, code), new Constant(to, site), to, site));
    }
}
