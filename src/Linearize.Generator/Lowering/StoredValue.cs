using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering;

/// <summary>A value that a member's own class stores in it, outside the goal.</summary>
/// <param name="Value">The value.</param>
/// <param name="IsFirst">Whether an initializer or a constructor stores it.</param>
internal sealed record StoredValue(IOperation Value, bool IsFirst)
{
    private static readonly string[] Deferred =
        ["IEnumerable", "IOrderedEnumerable", "Lazy", "IComparer", "Comparer", "IEqualityComparer", "EqualityComparer"];

    private static readonly string[] Views =
    [
        "ReadOnlyCollection", "ReadOnlyDictionary", "Collection", "KeyCollection", "ValueCollection", "LinkedListNode",
    ];

    /// <summary>Whether it runs code when it is used.</summary>
    public bool IsDeferred => Deferred.Contains(Value.Written().Type?.Name)
        || (Value.Written() is IObjectCreationOperation made
            && made.Arguments.Any(part => IsComparer(part.Value.Type)));

    /// <summary>The member that it is another name for.</summary>
    public ISymbol? Alias => (Value.Written() as IMemberReferenceOperation)?.Member;

    public static List<StoredValue> In(ISymbol member, Project project) =>
        member is IParameterSymbol or IFieldSymbol { IsConst: true } ? [] :
        [
            .. Bodies.InitializersOf(member).Where(initializer => initializer.Value is not LiteralExpressionSyntax)
                .Select(initializer => project.Bodies.Of(initializer)?.Operation).OfType<ISymbolInitializerOperation>()
                .Select(initializer => new StoredValue(initializer.Value, IsFirst: true)),
            .. Assigned(member, project),
        ];

    /// <summary>The members that it reads each time that it is used, as a query, a view or a comparer does.</summary>
    public IEnumerable<ISymbol> Watched(Project project) =>
        from live in LiveParts(Value.Written())
        from part in live.DescendantsAndSelf()
        from read in part is IMemberReferenceOperation { Member: not IMethodSymbol } named
            ? [named.Member]
            : project.Readers.ReadThrough(part)
        where !read.ContainingType.IsFramework()
        select read;

    /// <summary>The members of the user's that an accessor names.</summary>
    public static IEnumerable<ISymbol> NamedBy(IMethodSymbol accessor, Project project) =>
        (project.Bodies.Of(accessor)?.Operation.Descendants() ?? []).Select(part => part.Named()).OfType<ISymbol>()
            .Where(read => read is not ILocalSymbol && read.ContainingType?.IsFramework() == false);

    private static IEnumerable<StoredValue> Assigned(ISymbol member, Project project) =>
        from syntax in SourceIndex.Of(project.Compilation).AssignmentsIn(member.ContainingType)[member.Name]
        let isFirst = syntax.FirstAncestorOrSelf<MemberDeclarationSyntax>() is ConstructorDeclarationSyntax
        where (isFirst || !member.ValueType().IsScalar()) && Bodies.SyntaxOf(project.Goal)?.Contains(syntax) != true
            && Bodies.TooDeep(syntax) is null
        let assignment = project.Bodies.Model(syntax.SyntaxTree).GetOperation(syntax) as IAssignmentOperation
        where assignment is not null
            && Whole(assignment.Target).Named()?.OriginalDefinition.Is(member.OriginalDefinition) == true
        select new StoredValue(Origin(assignment.Value, project.Bodies), isFirst);

    /// <summary>A query may wait in a local before it is stored.</summary>
    private static IOperation Origin(IOperation value, Bodies bodies) =>
        value.Written() is ILocalReferenceOperation { Local: var local } && Deferred.Contains(local.Type.Name)
        && Bodies.InitializersOf(local).FirstOrDefault() is { } clause
            ? bodies.Model(clause.SyntaxTree).GetOperation(clause.Value) ?? value
            : value;

    /// <summary>What an assignment goes to, or the collection whose item that is.</summary>
    public static IOperation Whole(IOperation target) => target switch
    {
        IArrayElementReferenceOperation element => Whole(element.ArrayReference),
        IPropertyReferenceOperation { Property.IsIndexer: true, Instance: { } items } => Whole(items),
        _ => target,
    };

    /// <summary>A collection copies the items that it is made from, but keeps its comparer.</summary>
    private static IEnumerable<IOperation> LiveParts(IOperation value) =>
        value is IDelegateCreationOperation or IAnonymousFunctionOperation
            or IInvocationOperation { TargetMethod.Name: "GetViewBetween" }
        || Deferred.Concat(Views).Contains(value.Type?.Name) || IsComparer(value.Type) ? [value]
        : (value as IObjectCreationOperation)?.Arguments.Select(argument => argument.Value)
            .Where(argument => IsComparer(argument.Type)) ?? [];

    public static bool IsComparer(ITypeSymbol? type) => type is not null
        && type.AllInterfaces.Prepend(type).Any(contract => contract.IsFramework("IComparer", "IEqualityComparer"));
}
