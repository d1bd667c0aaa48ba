using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering.Forms;

/// <summary>Takes the compiler's value for a constant expression, unless that would lose something.</summary>
internal static class Folding
{
    public static Node? Lower(IOperation operation, Lowerer code)
    {
        if (operation.ConstantValue is not { HasValue: true, Value: var value }
            || (operation is not INameOfOperation && UsesWeights(operation, code.Project.Bodies)))
        {
            return null;
        }

        var constant = Constants.Of(value, code.Type(operation.Type), operation.Site());
        return !constant.IsZero && constant.Infinity == 0 && ComputesFraction(operation) ? null
            : operation is IConversionOperation conversion && constant.Type.IsNumber
                && Lower(conversion.Operand, code) is Constant { IsLimit: true } && IsOutOfReach(value)
                ? new Constant(constant.Type, constant.Site, value, constant.Code) { IsLimit = true, IsWidened = true }
            : constant;
    }

    /// <summary>The expression that a constant field or local stands for.</summary>
    public static IOperation? Definition(ISymbol? constant, Bodies bodies) =>
        constant?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax()
            is Microsoft.CodeAnalysis.CSharp.Syntax.VariableDeclaratorSyntax { Initializer: { } initializer }
            ? (bodies.Of(initializer)?.Operation as ISymbolInitializerOperation)?.Value
            : null;

    /// <summary>In a wider type, old or new weights may well pass <c>int.MaxValue</c>.</summary>
    private static bool IsOutOfReach(object? limit) => Math.Abs(((IConvertible)limit!).ToDouble(null)) >= long.MaxValue;

    private static bool UsesWeights(IOperation constant, Bodies bodies) =>
        constant is not ILiteralOperation && constant.DescendantsAndSelf().Any(part =>
            part.Named() is { } named && part.Parent is not INameOfOperation
            && (Marks.Of(named) == Mark.Weights
                || (part.Type.IsScalar() && Definition(named, bodies) is { ConstantValue.HasValue: true } definition
                    && UsesWeights(definition, bodies))));

    // In a factor, 1.0 / 3 is a third.
    private static bool ComputesFraction(IOperation constant) => constant.Type.IsFraction()
        && (constant is IBinaryOperation || (constant is not IFieldReferenceOperation
            && constant.ChildOperations.Any(ComputesFraction)));
}
