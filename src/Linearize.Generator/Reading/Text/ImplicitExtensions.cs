using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Reading.Text;

/// <summary>The extension methods that a <c>foreach</c> or a deconstruction calls without naming them. A copy must import these.</summary>
internal static class ImplicitExtensions
{
    public static IEnumerable<string> Usings(Body body) => body.Operation.Descendants()
        .SelectMany(operation => Calls(operation, body.Model))
        .OfType<IMethodSymbol>()
        .Where(method => method is { IsExtensionMethod: true, ContainingType.IsFileLocal: false })
        .Select(method => "static " + method.ContainingType.Code());

    private static IEnumerable<ISymbol?> Calls(IOperation operation, SemanticModel model) => operation switch
    {
        IRecursivePatternOperation pattern => [pattern.DeconstructSymbol],
        IDeconstructionAssignmentOperation { Syntax: AssignmentExpressionSyntax assignment } => Calls(model.GetDeconstructionInfo(assignment)),
        IForEachLoopOperation { Syntax: ForEachVariableStatementSyntax loop } =>
            Calls(model.GetDeconstructionInfo(loop)).Append(model.GetForEachStatementInfo(loop).GetEnumeratorMethod),
        IForEachLoopOperation { Syntax: ForEachStatementSyntax loop } => [model.GetForEachStatementInfo(loop).GetEnumeratorMethod],
        _ => [],
    };

    private static IEnumerable<ISymbol?> Calls(DeconstructionInfo info) => info.Nested.SelectMany(Calls).Append(info.Method);
}
