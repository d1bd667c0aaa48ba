using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering;

/// <summary>Small steps through Roslyn's tree of operations.</summary>
internal static class Operations
{
    private const int MaxQuotedLength = 70;

    public static Site Site(this SyntaxNode node) => new(node, static syntax => ((SyntaxNode)syntax).Quoted());

    public static Site Site(this IOperation operation) => operation.Syntax.Site();

    public static Site Site(this ISymbol symbol) =>
        new(symbol.Locations.FirstOrDefault(place => place.IsInSource) ?? Location.None, _ => symbol.Name);

    /// <summary>The operation as the user wrote it, without the conversions that the compiler put around it.</summary>
    public static IOperation Written(this IOperation operation) =>
        operation is IConversionOperation { IsImplicit: true } conversion
        && conversion.OperatorMethod?.IsArithmetic() != false
            ? conversion.Operand.Written()
            : operation;

    public static ISymbol? Variable(this IOperation? operation) => operation switch
    {
        ILocalReferenceOperation local => local.Local,
        IParameterReferenceOperation parameter => parameter.Parameter,
        _ => null,
    };

    /// <summary>The field, property or variable that an operation names.</summary>
    public static ISymbol? Named(this IOperation? operation) =>
        (operation as IMemberReferenceOperation)?.Member ?? operation.Variable();

    /// <summary>The methods that an operation names, or may run as the accessors of what it names.</summary>
    public static IEnumerable<IMethodSymbol> Callees(this IOperation operation) => (operation switch
    {
        IInvocationOperation call => [call.TargetMethod],
        IMethodReferenceOperation group => [group.Method],
        ILocalReferenceOperation or IParameterReferenceOperation or IFieldReferenceOperation
            when operation.Parent is IDelegateCreationOperation =>
            [(operation.Type as INamedTypeSymbol)?.DelegateInvokeMethod],
        IObjectCreationOperation creation => [creation.Constructor],
        IPropertyReferenceOperation property => [property.Property.GetMethod, property.Property.SetMethod],
        IEventReferenceOperation raised => [raised.Event.AddMethod, raised.Event.RemoveMethod],
        IBinaryOperation binary => [binary.OperatorMethod],
        IUnaryOperation unary => [unary.OperatorMethod],
        IIncrementOrDecrementOperation step => [step.OperatorMethod],
        IConversionOperation conversion => [conversion.OperatorMethod],
        ICompoundAssignmentOperation compound => [compound.OperatorMethod],
        IRecursivePatternOperation pattern => [pattern.DeconstructSymbol as IMethodSymbol],
        IImplicitIndexerReferenceOperation item => [Getter(item.LengthSymbol), Getter(item.IndexerSymbol)],
        IListPatternOperation list => [Getter(list.LengthSymbol), Getter(list.IndexerSymbol)],
        IWithOperation copy => [copy.CloneMethod, .. (copy.Type as INamedTypeSymbol)?.InstanceConstructors.Where(
            own => own is { IsImplicitlyDeclared: false, Parameters: [var old] } && old.Type.Is(copy.Type)) ?? []],
        _ => Array.Empty<IMethodSymbol?>(),
    }).OfType<IMethodSymbol>();

    /// <summary>The methods that a <c>foreach</c> or a deconstruction calls without naming them.</summary>
    public static IEnumerable<IMethodSymbol> CalleesByPattern(this IOperation operation) => (operation switch
    {
        IForEachLoopOperation { Syntax: CommonForEachStatementSyntax loop, SemanticModel: { } model }
            when model.GetForEachStatementInfo(loop) is var calls =>
            [calls.GetEnumeratorMethod, calls.MoveNextMethod, calls.CurrentProperty?.GetMethod],
        IDeconstructionAssignmentOperation { Syntax: AssignmentExpressionSyntax parts, SemanticModel: { } model } =>
            [model.GetDeconstructionInfo(parts).Method],
        _ => Array.Empty<IMethodSymbol?>(),
    }).OfType<IMethodSymbol>().Where(method => !method.DeclaringSyntaxReferences.IsEmpty);

    /// <summary>Whether evaluating it twice, or at another moment, gives the same and changes nothing.</summary>
    public static bool IsQuiet(this IOperation operation, Bodies bodies, int depth = 0) =>
        depth < 4 && operation.DescendantsAndSelf().All(part => part switch
        {
            ILiteralOperation or ILocalReferenceOperation or IParameterReferenceOperation or IFieldReferenceOperation
                or IArrayElementReferenceOperation or IInstanceReferenceOperation or IDefaultValueOperation
                or IReturnOperation or IBlockOperation or IConditionalOperation or IImplicitIndexerReferenceOperation
                or IArgumentOperation { Parameter.RefKind: RefKind.None or RefKind.In } => true,
            IBinaryOperation or IUnaryOperation or IConversionOperation =>
                part.Callees().All(method => method.IsArithmetic()),
            IPropertyReferenceOperation { Property: var property } =>
                (property.IsStored() && !Forms.Members.ComputedOverrides(property, bodies).Any())
                || property.IsArithmetic() || property.ContainingType.IsFrameworkCollection()
                || property.ContainingType.IsAnonymousType || property.ContainingType.IsFramework("KeyValuePair")
                || (property.GetMethod is { } getter && !getter.CanBeOverridden()
                    && bodies.Of(getter)?.Operation.IsQuiet(bodies, depth + 1) == true),
            _ => false,
        });

    private static IMethodSymbol? Getter(ISymbol? member) =>
        (member as IPropertySymbol)?.GetMethod ?? member as IMethodSymbol;

    /// <summary>The node's text on one line, cut short where it is long.</summary>
    public static string Quoted(this SyntaxNode node)
    {
        var text = Regex.Replace(node.ToString(), @"[\s\u0085]+", " ");
        return text.Length <= MaxQuotedLength
            ? text
            : text.Substring(0, MaxQuotedLength - (char.IsHighSurrogate(text[MaxQuotedLength - 2]) ? 2 : 1)) + "…";
    }
}
