using Linearize.Generator.Lowering.Calls;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering;

/// <summary>
/// What code may change, judged from its text, for forms that would reorder or leave out a part of it.
/// </summary>
internal static class Mutations
{
    /// <summary>
    /// Whether a method, or one of the project that it calls, may change more than its own variables.
    /// </summary>
    public static bool MayWrite(IMethodSymbol method, Bodies bodies) => WrittenBy(method, bodies).Any();

    public static IEnumerable<IOperation> WrittenBy(IMethodSymbol method, Bodies bodies) =>
        Targets(method, new(bodies, [], IsOnThis: false));

    /// <summary>What some code may change, itself or through the project's methods.</summary>
    public static IEnumerable<IOperation> WrittenBy(IOperation code, Bodies bodies) =>
        Targets(code, new(bodies, [], IsOnThis: false));

    /// <summary>What it may change besides the fields of the object that it runs on.</summary>
    public static IEnumerable<IOperation> WrittenElsewhere(IMethodSymbol method, Bodies bodies) =>
        Targets(method, new(bodies, [], IsOnThis: true));

    /// <summary>Whether some code uses a query or a delegate that may change something when it runs.</summary>
    public static bool RunsDeferredWrites(IOperation code, Bodies bodies) =>
        code.DescendantsAndSelf().Any(part => part.Variable() is not null && MayChange(part, bodies))
        || (Targets(code, new(bodies, [], IsOnThis: false) { CountsStoredDelegates = true })
            .Any(target => target.Type?.TypeKind == TypeKind.Delegate) && AnyDefersWrites(bodies));

    public static bool IsDeferred(ITypeSymbol? type) =>
        type?.TypeKind == TypeKind.Delegate || type.IsFramework("IEnumerable", "IOrderedEnumerable", "Lazy");

    public static bool IsAssigned(IOperation target) => target.Parent switch
    {
        IAssignmentOperation assignment => assignment.Target == target,
        ITupleOperation tuple => IsAssigned(tuple),
        _ => target.Parent is IIncrementOrDecrementOperation,
    };

    /// <summary>Whether this one operation may change something, leaving its operands aside.</summary>
    public static bool MayChange(IOperation part, Bodies bodies) => part switch
    {
        IAssignmentOperation or IIncrementOrDecrementOperation
            or IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } => true,
        IInvocationOperation { TargetMethod: var method } when !method.IsArithmetic() && !method.ContainingType.IsLinq()
            && !method.ContainingType.IsOurs("Goal")
            && !(method.Name is "ToString" or "Join" or "Format" && method.ContainingType.IsFramework()) => true,
        ILocalReferenceOperation or IParameterReferenceOperation => IsDeferred(part.Type)
            && (DefersWrites(part, bodies) || (part is IParameterReferenceOperation && AnyDefersWrites(bodies))),
        _ => Direct(part).Any() || Through(part, new(bodies, [], IsOnThis: false)).Any(),
    };

    /// <summary>All the code that runs for a method, with the initializers and bases of a constructor.</summary>
    public static IEnumerable<Body> CodeOf(IMethodSymbol method, Bodies bodies)
    {
        var layers = method.MethodKind != MethodKind.Constructor ? [] : method.ContainingType.Layers()
            .Where(layer => !layer.DeclaringSyntaxReferences.IsEmpty).OfType<INamedTypeSymbol>().ToList();
        var makers = layers.SelectMany(layer => layer.InstanceConstructors).Where(other => other.Is(method)
            || !other.ContainingType.Is(method.ContainingType)
            || Bodies.ChainedBy(method) is ConstructorInitializerSyntax { ThisOrBaseKeyword.Text: "this" }).ToList();
        var initializers = layers.SelectMany(layer => layer.GetMembers())
            .Where(member => member is IFieldSymbol or IPropertySymbol && !member.IsStatic)
            .SelectMany(Bodies.InitializersOf);
        return makers.DefaultIfEmpty(method).Select(Bodies.SyntaxOf).Concat(makers.Select(Bodies.ChainedBy))
            .Concat(initializers).OfType<SyntaxNode>().Select(bodies.Of).OfType<Body>();
    }

    private static bool AnyDefersWrites(Bodies bodies) =>
        bodies.Known.Exists(body => DefersWrites(body.Operation, bodies));

    /// <summary>Whether the body around an operation makes a lambda or an iterator that changes something.</summary>
    private static bool DefersWrites(IOperation part, Bodies bodies) => part.Parent is { } outer
        ? DefersWrites(outer, bodies)
        : part.Descendants().Any(made => made is IDelegateCreationOperation ? WrittenBy(made, bodies).Any()
            : made is IInvocationOperation call && IsDeferred(made.Type) && MayWrite(call.TargetMethod, bodies));

    private static IEnumerable<IMethodSymbol> Readers(IOperation part, Bodies bodies) => part.Callees()
        .Where(callee => callee.MethodKind != MethodKind.PropertySet || IsAssigned(part))
        .SelectMany(callee => callee.ContainingType.IsFramework() ? [callee]
            : SourceIndex.Of(bodies.Compilation).Implementations(callee).Prepend(callee));

    private static IEnumerable<IOperation> Targets(IMethodSymbol method, Search search) => CodeOf(method, search.Bodies)
        .Where(body => search.Seen.Add((body.Syntax, search.IsOnThis)))
        .SelectMany(body => Targets(body.Operation, search));

    private static IEnumerable<IOperation> Targets(IOperation code, Search search) => code.DescendantsAndSelf()
        .SelectMany(part => Direct(part, search.CountsStoredDelegates)
            .Where(target => !(search.IsOnThis && IsAssigned(target) && Structs.IsPartOfThis(target)))
            .Concat(Through(part, search)))
        .Where(target => !IsOwn(target, code));

    /// <summary>What the methods change that one operation calls. A new object's own fields do not count.</summary>
    private static IEnumerable<IOperation> Through(IOperation part, Search search)
    {
        System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack();
        var isOnThis = part is IObjectCreationOperation
            || (search.IsOnThis && part.ChildOperations.FirstOrDefault() is { } owner && Structs.IsPartOfThis(owner)
                && owner is IInstanceReferenceOperation or { Type.IsValueType: true });
        return Readers(part, search.Bodies).SelectMany(callee => Targets(callee, search with { IsOnThis = isOnThis }));
    }

    /// <summary>What one operation assigns or changes. A delegate stands for all that it may do.</summary>
    private static IEnumerable<IOperation> Direct(IOperation part, bool countsStoredDelegates = false) => part switch
    {
        IAssignmentOperation assignment => Leaves(assignment.Target),
        IIncrementOrDecrementOperation step => [step.Target],
        IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } passed => [passed.Value],
        IInvocationOperation { TargetMethod.MethodKind: MethodKind.DelegateInvoke, Instance: { } called } =>
            called is IMemberReferenceOperation && !countsStoredDelegates ? [] : [called],
        IInvocationOperation { TargetMethod: var method, Instance: { } owner } => Changes(method) ? [owner] : [],
        IMethodReferenceOperation { Method: var method, Instance: { } owner } => Changes(method) ? [owner] : [],
        IInvocationOperation { TargetMethod: { ContainingType: var owner } method } call when owner.IsFramework()
            && (method.ReturnsVoid || (owner.Name == "CollectionExtensions" && !Behaviour.OnlyReads(method))) =>
            call.Arguments.Select(argument => argument.Value.Written())
                .Where(value => value.Type.IsFrameworkCollection() || value.Type?.IsRefLikeType == true),
        _ => [],
    };

    private static IEnumerable<IOperation> Leaves(IOperation target) =>
        target is ITupleOperation tuple ? tuple.Elements.SelectMany(Leaves) : [target];

    private static bool Changes(IMethodSymbol method) => Bodies.SyntaxOf(method) is null
        && (method.ReturnsVoid || method.Name is "MoveNext"
            || (method.ContainingType is var owner && owner.IsFramework()
            && (owner.IsFrameworkCollection() ? ScratchCalls.ChangesItsCollection(method)
                : owner.IsReferenceType && !owner.IsScalar() && !method.IsArithmetic() && !Behaviour.OnlyReads(method)
                    && method.Name != "CompareTo")));

    /// <summary>Whether a change is to the code's own variable, or to an object that it made.</summary>
    private static bool IsOwn(IOperation target, IOperation code) => target switch
    {
        IDeclarationExpressionOperation or IDiscardOperation or IArrayCreationOperation { IsImplicit: true }
            or IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ImplicitReceiver }
            or IMemberReferenceOperation
        {
            Instance: IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ImplicitReceiver },
        } => true,
        ILocalReferenceOperation { Local: { IsRef: false, DeclaringSyntaxReferences: [var declared, ..] } } =>
            code.Syntax.Contains(declared.GetSyntax()) && (IsAssigned(target) || target.Parent is IArgumentOperation
            { Parameter.RefKind: not RefKind.None } || target.Type is { IsValueType: true, IsRefLikeType: false }
                || IsMade(declared.GetSyntax(), code)),
        IParameterReferenceOperation { Parameter: { ContainingSymbol: IMethodSymbol owner } parameter } =>
            (parameter.RefKind == RefKind.None || owner.Name == "Deconstruct") && IsAssigned(target)
            && (Bodies.SyntaxOf(owner) == code.Syntax
                || parameter.DeclaringSyntaxReferences.Any(place => code.Syntax.Contains(place.GetSyntax()))),
        IMemberReferenceOperation { Instance: ILocalReferenceOperation owner, Member: IFieldSymbol } =>
            (IsAssigned(target) || target.Type!.IsValueType) && IsOwn(owner, code),
        IArrayElementReferenceOperation { ArrayReference: ILocalReferenceOperation array } => IsOwn(array, code),
        _ => false,
    };

    private static bool IsMade(SyntaxNode local, IOperation code) => local is VariableDeclaratorSyntax
    {
        Identifier.Text: var name,
        Initializer.Value: BaseObjectCreationExpressionSyntax or ArrayCreationExpressionSyntax
            or CollectionExpressionSyntax or InvocationExpressionSyntax
        { Expression: MemberAccessExpressionSyntax { Name.Identifier.Text: "ToArray" or "ToList" } },
    } && !code.Descendants().Any(part => part.Variable()?.Name == name && IsAssigned(part));

    /// <param name="Bodies">The project's code.</param>
    /// <param name="Seen">What was searched already.</param>
    /// <param name="IsOnThis">Whether stores to the fields of <c>this</c> are left out.</param>
    private sealed record Search(Bodies Bodies, HashSet<(SyntaxNode, bool)> Seen, bool IsOnThis)
    {
        public bool CountsStoredDelegates { get; init; }
    }
}
