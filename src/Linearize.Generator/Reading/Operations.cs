using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Reading;

/// <summary>Small steps through Roslyn's tree of operations.</summary>
internal static class Operations
{
    private const int MaxQuotedLength = 70;

    /// <summary>The operation as the user wrote it, without the conversions that the compiler put around it.</summary>
    public static IOperation Written(this IOperation operation) =>
        operation is IConversionOperation { IsImplicit: true } conversion && (conversion.OperatorMethod is not { } method || method.IsArithmetic())
        && !conversion.Operand.TakesItsTypeFromOutside()
            ? conversion.Operand.Written()
            : operation;

    public static bool TakesItsTypeFromOutside(this IOperation operation) =>
        operation.Syntax is ImplicitObjectCreationExpressionSyntax or CollectionExpressionSyntax || operation.Syntax.IsKind(SyntaxKind.DefaultLiteralExpression);

    public static ISymbol? Variable(this IOperation? operation) => operation switch
    {
        ILocalReferenceOperation local => local.Local,
        IParameterReferenceOperation parameter => parameter.Parameter,
        _ => null,
    };

    /// <summary>The method that an operation runs, if any.</summary>
    public static IMethodSymbol? Callee(this IOperation operation) => operation switch
    {
        IInvocationOperation call => call.TargetMethod,
        IMethodReferenceOperation group => group.Method,
        IObjectCreationOperation creation => creation.Constructor,
        IPropertyReferenceOperation { Parent: ISimpleAssignmentOperation assignment } property when assignment.Target == property => property.Property.SetMethod,
        IPropertyReferenceOperation property => property.Property.GetMethod,
        IBinaryOperation binary => binary.OperatorMethod,
        IUnaryOperation unary => unary.OperatorMethod,
        IConversionOperation conversion => conversion.OperatorMethod,
        ICompoundAssignmentOperation compound => compound.OperatorMethod,
        _ => null,
    };

    public static IEnumerable<IArgumentOperation> InOrder(this ImmutableArray<IArgumentOperation> arguments) =>
        arguments.OrderBy(argument => argument.Parameter?.Ordinal);

    /// <summary>The node's text on one line, cut short where it is long.</summary>
    public static string Quoted(this SyntaxNode node)
    {
        var text = Regex.Replace(node.ToString(), @"[\s\u0085]+", " ");
        return text.Length <= MaxQuotedLength ? text : text.Substring(0, MaxQuotedLength - (char.IsHighSurrogate(text[MaxQuotedLength - 2]) ? 2 : 1)) + "…";
    }
}
