using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering.Forms;

/// <summary>The copy writes an operator by its sign. Where C# would then choose another, it is not copied.</summary>
internal static class OperatorHazards
{
    /// <summary>Null where there is no hazard.</summary>
    public static Node? Lower(IOperation operation, Lowerer code) =>
        MayBindToAnother(operation, code) ? Unknown.Lower(operation, code, Trust.None) : null;

    private static bool MayBindToAnother(IOperation operation, Lowerer code)
    {
        if (operation is not (IBinaryOperation or IUnaryOperation or ICompoundAssignmentOperation
            or IIncrementOrDecrementOperation))
        {
            return false;
        }

        var (method, operand) = (operation.Callees().FirstOrDefault(), operation.ChildOperations.First().Type);
        return method is null
            ? operation is IIncrementOrDecrementOperation && code.Type(operand.NullableContent() ?? operand) is
            { Category: Category.Object, Code: not "dynamic" }
            : method.ContainingType.TypeKind == TypeKind.Interface
                ? method.IsArithmetic() && operand is not null
                    && DiffersOn(code.Substitution.Apply(operand), method, code)
            : operand.NullableContent() is not null && !method.IsArithmetic() && method.ContainingType.GetMembers()
                .Any(twin => twin.Name.StartsWith("op_Checked", StringComparison.Ordinal));
    }

    /// <summary>Whether an operator of generic arithmetic means something else once its type is filled in.</summary>
    private static bool DiffersOn(ITypeSymbol type, IMethodSymbol method, Lowerer code) => type switch
    {
        ITypeParameterSymbol => false,
        { SpecialType: SpecialType.System_Char } => true,
        _ when method.Name.Contains("Shift") => type.IsShortInteger() || !type.IsNumber(),
        _ when !type.IsNumber() => method.Name.Contains("crement")
            || SourceIndex.Dispatch(code.Substitution.Apply(method), type)
                ?.DeclaredAccessibility != Accessibility.Public,
        _ => method.Name.Contains("Negation") && type.Name is "UInt32" or "UInt64" or "UIntPtr",
    };
}
