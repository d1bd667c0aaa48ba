using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Reading.Interpreting;

// A generic helper is copied with its type parameters filled in, and the compiler then binds the copy afresh.
internal sealed partial class Interpreter
{
    /// <summary>Whether an operation could mean something else once a helper's <c>T</c> is a particular type.</summary>
    private bool BindsDifferentlyInCopy(IOperation operation) => _frame.Caller is not null && operation switch
    {
        IBinaryOperation binary when binary.RightOperand.Written().ConstantValue is not { HasValue: true, Value: null } => OperatorDiffers(binary.LeftOperand.Written().Type),
        IUnaryOperation unary => OperatorDiffers(unary.Operand.Type),
        IInvocationOperation call => IsFilledIn(call.Instance?.Written().Type) || ConstantDiffers(call.ConstrainedToType, call.TargetMethod)
            || (call.Arguments.Any(argument => IsFilledIn(argument.Value.Written().Type)) && Bodies.SyntaxOf(call.TargetMethod) is not null
                && call.TargetMethod.ContainingType.GetMembers(call.TargetMethod.Name).Length > 1),
        IMemberReferenceOperation member => IsFilledIn(member.Instance?.Written().Type) || ConstantDiffers(member.ConstrainedToType, member.Member),
        _ => false,
    };

    private bool IsFilledIn(ITypeSymbol? type) =>
        type is ITypeParameterSymbol parameter && !goal.ContainingTypes().SelectMany(owner => owner.TypeParameters).Concat(goal.TypeParameters)
            .Any(own => own.Identifier() == _frame.TypeName(parameter));

    // Arithmetic on the short integers gives an int.
    private bool OperatorDiffers(ITypeSymbol? type) => IsFilledIn(type) && (!type.IsNumber() || _frame.TypeName(type!) is "byte" or "sbyte" or "short" or "ushort" or "char");

    private bool ConstantDiffers(ITypeSymbol? owner, ISymbol member) =>
        IsFilledIn(owner) && !(owner.IsNumber() && member.Name is "Zero" or "One" or "CreateChecked" or "Max" or "Min" or "Abs" or "Clamp");
}
