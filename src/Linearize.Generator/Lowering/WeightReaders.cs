using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering;

/// <summary>Finds code that reads marked members, and that a goal could run without naming it.</summary>
internal sealed class WeightReaders(Project project)
{
    private static readonly string[] Comparing = ["Equals", "GetHashCode", "CompareTo"];

    private SourceIndex Index => SourceIndex.Of(project.Compilation);

    /// <summary>A clause such as <c>may run 'Rule.Score', which reads 'Fine'</c>, or null.</summary>
    public string? Among(IEnumerable<IMethodSymbol> methods, bool onlyStatics = false) =>
        Among(methods, read => !onlyStatics || read.IsStatic);

    /// <summary>The same for whatever a delegate or an interface of .NET may be, or for comparing objects.</summary>
    public string? Behind(ITypeSymbol type) => type switch
    {
        { TypeKind: TypeKind.Delegate } => Delegates(type)
            .Select(creation => ReadIn(creation.Target, []).FirstOrDefault(read => Concerns(read, creation)) is { } read
                ? Clause($"'{creation.Target.Syntax.Quoted()}'", read)
                : null)
            .FirstOrDefault(clause => clause is not null),
        _ when type.IsFramework() => Among(
            from own in Index.Implementers(type)
            from method in type.AllInterfaces.Prepend(type).SelectMany(part => part.GetMembers())
                .OfType<IMethodSymbol>()
            where type.IsAbstract && SourceIndex.Dispatch(method, own) is not null
            select SourceIndex.Dispatch(method, own),
            read => Marks.Of(read) == Mark.Weights && IsUsed(read)),
        _ => Among(Index.MethodsNamed(Comparing, type)),
    };

    /// <summary>Whether a lambda of this type that may be kept in a member names a field.</summary>
    public bool Mentions(ITypeSymbol type, Field field) => Kept(type, field.Name).Any(lambda => lambda.Descendants()
        .Any(part => part.Named() is { } named && named.Name == field.Name
            && named.ContainingType?.Name == field.Owner.ShortName && named is not ILocalSymbol));

    /// <summary>The project's lambdas of a type that may be kept in a member, or those with a word in them.</summary>
    public IEnumerable<IDelegateCreationOperation> Kept(ITypeSymbol type, string? word = null) =>
        project.Compilation.SyntaxTrees.Where(tree => !Declarations.GeneratedUse.IsGenerated(tree))
            .SelectMany(tree => tree.GetRoot().DescendantNodes().OfType<AnonymousFunctionExpressionSyntax>())
            .Where(lambda => word is null || lambda.DescendantTokens().Any(token => token.ValueText == word))
            .Select(lambda => project.Bodies.Model(lambda.SyntaxTree).GetOperation(lambda)?.Parent)
            .OfType<IDelegateCreationOperation>().Where(
            creation => MayStandFor(creation.Type!, type) && MayBeKept(creation));

    /// <summary>The marked members that the methods read which an operation names.</summary>
    public IEnumerable<ISymbol> ReadThrough(IOperation call) =>
        UnmarkedCallees(call).SelectMany(callee => ReadBy(callee, [])).Where(read => read is not IParameterSymbol);

    public IEnumerable<ISymbol> ReadBy(IMethodSymbol method) =>
        project.Bodies.Of(method) is { } body ? ReadIn(body.Operation, [body.Syntax]) : [];

    /// <summary>The marked member that an operation reads the value of, if it does.</summary>
    public static ISymbol? MarkedBy(IOperation read) =>
        read.Named() is not { } symbol || read.Parent is INameOfOperation ? null
        : symbol is IParameterSymbol parameter ? (IsOnlyMeasured(read) ? null : KeptAs(parameter))
        : Marks.Of(symbol) is var mark && mark == Mark.Solution
            || (mark == Mark.Weights && !IsOnlyMeasured(read)) ? symbol
        : null;

    private static IEnumerable<IMethodSymbol> UnmarkedCallees(IOperation call) =>
        call.Callees().Concat(call.CalleesByPattern())
            .Where(callee => callee.AssociatedSymbol is not { } property || Marks.Of(property) == Mark.None);

    private static string Shown(IMethodSymbol method) => (method.AssociatedSymbol ?? method).Name;

    private static string Clause(string code, ISymbol read) =>
        $"may run {code}, which reads the [{Marks.Of(read)}] member '{read.Name}'";

    /// <summary>A lambda that is handed to LINQ ends up in no variable of the user's.</summary>
    private static bool MayBeKept(IDelegateCreationOperation creation) =>
        creation.Parent is not IArgumentOperation { Parent: IInvocationOperation { TargetMethod: var method } } argument
        || !(method.ContainingType.IsFramework() || method.ContainingType.IsOurs("Goal"))
        || argument.Parameter?.OriginalDefinition.Type is ITypeParameterSymbol;

    private static bool IsOnlyMeasured(IOperation read) => read.Parent switch
    {
        IPropertyReferenceOperation { Property.Name: "Length" or "LongLength" or "Count" or "Keys" } => true,
        IInvocationOperation { TargetMethod.Name: "GetLength" or "GetUpperBound" or "ContainsKey" } call
            when call.Instance == read => true,
        IConversionOperation or IArgumentOperation => IsOnlyMeasured(read.Parent),
        IInvocationOperation { TargetMethod.Name: "Count" or "Any", Arguments.Length: 1 } call =>
            call.TargetMethod.ContainingType.IsFramework(),
        IBinaryOperation test => test.OperatorMethod?.ContainingType.IsFramework() != false,
        IIsPatternOperation test => test.Pattern.DescendantsAndSelf().All(part => part
            is IConstantPatternOperation or IRelationalPatternOperation or INegatedPatternOperation
            or IBinaryPatternOperation or IRecursivePatternOperation { DeclaredSymbol: null }
            or IPropertyReferenceOperation { Property.Name: "Length" or "Count" }
            or not (IPatternOperation or IPropertyReferenceOperation)),
        IConditionalAccessOperation { WhenNotNull: IPropertyReferenceOperation measure } =>
            measure is { Property.Name: "Length" or "Count", Instance: IConditionalAccessInstanceOperation },
        IArrayElementReferenceOperation row => row.ArrayReference == read && IsOnlyMeasured(row),
        ISimpleAssignmentOperation assignment => assignment.Target == read,
        _ => false,
    } && !(read.Type.IsScalar() && read.Parent is not ISimpleAssignmentOperation);

    private string? Among(IEnumerable<IMethodSymbol> methods, Func<ISymbol, bool> counts) => methods
        .Select(method => ReadBy(method, []).FirstOrDefault(counts) is { } read
            ? Clause($"'{method.ContainingType.Name}.{Shown(method)}'", read)
            : null)
        .FirstOrDefault(clause => clause is not null);

    private IEnumerable<IDelegateCreationOperation> Delegates(ITypeSymbol type) => Index.CodeNearMarks()
        .Select(project.Bodies.Of).OfType<Body>()
        .SelectMany(body => body.Operation.DescendantsAndSelf().OfType<IDelegateCreationOperation>())
        .Where(creation => MayStandFor(creation.Type!, type) && MayBeKept(creation));

    /// <summary>Tuple names, variance and a factory's type parameter let one delegate type become another.</summary>
    private bool MayStandFor(ITypeSymbol made, ITypeSymbol used) =>
        (made, used) is (INamedTypeSymbol first, INamedTypeSymbol second)
        && first.OriginalDefinition.Is(second.OriginalDefinition)
        && (project.Compilation.HasImplicitConversion(made, used)
            || first.TypeArguments.Zip(second.TypeArguments, (own, other) => IsOpen(own)
                || project.Types.Of(own) == project.Types.Of(other)).All(isAlike => isAlike));

    private static bool IsOpen(ITypeSymbol type) =>
        type is ITypeParameterSymbol || Types.Parts(type).Exists(part => IsOpen(part.Type));

    private bool IsUsed(ISymbol read) =>
        project.Fields.Symbols.Any(member => member.OriginalDefinition.Is(read.OriginalDefinition));

    /// <summary>Delegates of one type are common, so only those near the goal or its weights count.</summary>
    private bool Concerns(ISymbol read, IOperation creation) => IsUsed(read) || read.IsStatic
        || (creation.SemanticModel?.GetEnclosingSymbol(creation.Syntax.SpanStart)?.ContainingType is { } home
            && project.Fields.Symbols.Any(member => member.ContainingType.OriginalDefinition.Is(home)));

    private IEnumerable<ISymbol> ReadBy(IMethodSymbol method, HashSet<SyntaxNode> seen) =>
        method is { AssociatedSymbol: { } property, MethodKind: MethodKind.PropertyGet }
            && Marks.Of(property) != Mark.None
            ? [property]
        : method.MethodKind == MethodKind.DelegateInvoke ? Delegates(method.ContainingType)
            .Where(creation => seen.Add(creation.Syntax))
            .SelectMany(creation => ReadIn(creation.Target, seen).Where(read => Concerns(read, creation)))
        : project.Bodies.Of(method) is { } body && seen.Add(body.Syntax) ? ReadIn(body.Operation, seen)
        : [];

    private IEnumerable<ISymbol> ReadIn(IOperation code, HashSet<SyntaxNode> seen)
    {
        System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack();
        return code.DescendantsAndSelf().SelectMany(part => MarkedBy(part) is { } read ? [read] : UnmarkedCallees(part)
            .SelectMany(callee => Index.Implementations(callee).Prepend(callee))
            .SelectMany(callee => ReadBy(callee, seen)));
    }

    /// <summary>The marked member that a constructor stores its parameter in.</summary>
    public static ISymbol? KeptAs(IParameterSymbol parameter)
    {
        if (parameter.OriginalDefinition.ContainingSymbol
            is not IMethodSymbol { MethodKind: MethodKind.Constructor } maker)
        {
            return null;
        }

        var assignments = Bodies.SyntaxOf(maker)?.DescendantNodes().OfType<AssignmentExpressionSyntax>().ToList() ?? [];
        return Marks.Of(parameter) == Mark.Weights ? parameter : Marks.DataMembers(maker.ContainingType)
            .Where(member => member is not IParameterSymbol && Marks.Of(member) == Mark.Weights)
            .FirstOrDefault(member => (member.Name == parameter.Name && maker.ContainingType.IsRecord)
                || assignments.Any(assignment => Names(assignment.Left, member) && Names(assignment.Right, parameter))
                || (Marks.IsPrimary(maker) && Bodies.InitializersOf(member)
                    .Any(initializer => Names(initializer.Value, parameter))));

        static bool Names(SyntaxNode code, ISymbol symbol) =>
            code.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>()
                .Any(name => name.Identifier.ValueText == symbol.Name
                    && name.Parent is not (MemberAccessExpressionSyntax
                    { Name.Identifier.Text: "Length" or "Count" or "GetLength" } or ArrayRankSpecifierSyntax));
    }
}
