using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Reading;

/// <summary>How far a method that is given no weights can be trusted, from best to worst.</summary>
internal enum Effect
{
    /// <summary>The same arguments give the same result, so a reducer may call it to work out a bound.</summary>
    None,

    /// <summary>Its result is only known when the goal runs.</summary>
    Unpredictable,

    /// <summary>Its code cannot be read, so it may change whatever it is given.</summary>
    Unseen,

    /// <summary>It changes something that outlives the call, perhaps a collection that a bound was taken from.</summary>
    Changes,
}

/// <summary>Classifies methods: those of .NET by list, those of this project by reading them.</summary>
internal sealed class Effects(Bodies bodies)
{
    private static readonly string[] PureTypes =
    [
        "Enumerable", "ImmutableArrayExtensions", "String", "Char", "Boolean", "Nullable", "ValueTuple", "Tuple", "KeyValuePair", "Index", "Range", "Enum",
        "BitOperations", "Convert", "TimeSpan", "DateOnly", "TimeOnly", "ILookup", "IGrouping",
    ];

    private static readonly HashSet<string> Queries =
    [
        "Contains", "ContainsKey", "ContainsValue", "TryGetValue", "GetValueOrDefault", "IndexOf", "LastIndexOf", "BinarySearch", "Exists",
        "TrueForAll", "Find", "FindAll", "FindIndex", "FindLast", "FindLastIndex", "GetLength", "GetLongLength", "GetLowerBound",
        "GetUpperBound", "GetRange", "Slice", "ToArray", "Clone", "AsReadOnly", "Peek", "TryPeek", "IsSubsetOf", "IsSupersetOf", "Overlaps",
        "SetEquals", "SequenceEqual", "Empty", "Get", "Count", "Equals", "Compare", "ConvertAll", "AsSpan",
    ];

    private readonly Dictionary<IMethodSymbol, Effect> _known = new(SymbolEqualityComparer.Default);

    /// <summary>Whether this is a method of a .NET collection that is not known to leave it as it is.</summary>
    public static bool ChangesCollection(IMethodSymbol method) =>
        method.MethodKind == MethodKind.Ordinary && IsCollectionMember(method) && !Queries.Contains(method.Name)
        && (method.ContainingNamespace.Name is not ("Immutable" or "Frozen") || method.ContainingType.Name == "Builder" || method.Name == "CopyTo");

    /// <summary>The effect of one operation, leaving aside its operands and its own writes.</summary>
    public Effect Of(IOperation operation)
    {
        if (operation.Callee() is not { } callee)
        {
            return OfField(operation);
        }

        if (ChangesCollection(callee))
        {
            return Effect.Unpredictable;
        }

        if (!_known.TryGetValue(callee.OriginalDefinition, out var effect))
        {
            _known[callee.OriginalDefinition] = effect = Of(callee.OriginalDefinition, new(SymbolEqualityComparer.Default), new(SymbolEqualityComparer.Default));
        }

        return effect;
    }

    private static bool IsCollectionMember(IMethodSymbol method) =>
        method.ContainingType.IsFrameworkCollection() || method.ContainingType.IsFramework("MemoryExtensions", "Span", "CollectionsMarshal");

    private static Effect OfField(IOperation operation) =>
        operation is IFieldReferenceOperation { Field: { IsStatic: true, IsReadOnly: false, IsConst: false } } ? Effect.Unpredictable : Effect.None;

    private static Effect WithoutBody(IMethodSymbol method) =>
        method.Name == "Shuffle" && method.ContainingType.IsLinq() ? Effect.Unpredictable
        : ChangesCollection(method) ? Effect.None // Its writes are listed where it is called.
        : method.IsArithmetic() || IsCollectionMember(method) || method.ContainingType.IsFramework(PureTypes) || method.ContainingType.IsOurs("Goal") ? Effect.None
        : method is { MethodKind: MethodKind.PropertyGet, AssociatedSymbol: IPropertySymbol property }
            ? (!property.IsStatic || (property.SetMethod is null && property.IsStored()) ? Effect.None : Effect.Unpredictable)
        : method is { MethodKind: MethodKind.PropertySet, AssociatedSymbol: IPropertySymbol stored } && stored.IsStored() ? Effect.None
        : method.MethodKind == MethodKind.Constructor && OnlyStoresItsArguments(method) ? Effect.None
        : Effect.Unseen;

    /// <summary>Whether nothing runs before a constructor's body: no other constructor, and no initializer but a name or a literal.</summary>
    private static bool OnlyStoresItsArguments(IMethodSymbol constructor) =>
        constructor.ContainingType is { DeclaringSyntaxReferences.IsEmpty: false, BaseType.SpecialType: SpecialType.System_Object or SpecialType.System_ValueType } type
        && type.GetMembers().Where(member => !member.IsStatic && (member is not IMethodSymbol || member.Is(constructor)))
            .SelectMany(member => member.DeclaringSyntaxReferences)
            .SelectMany(reference => reference.GetSyntax().ChildNodes())
            .All(part => part is not (ConstructorInitializerSyntax or EqualsValueClauseSyntax { Value: not (LiteralExpressionSyntax or IdentifierNameSyntax) }));

    private static bool Counts(IForLoopOperation loop) =>
        loop.Condition is IBinaryOperation
        {
            OperatorKind: BinaryOperatorKind.LessThan or BinaryOperatorKind.LessThanOrEqual or BinaryOperatorKind.GreaterThan or BinaryOperatorKind.GreaterThanOrEqual,
        }
        && loop.AtLoopBottom.Any(step => step is IExpressionStatementOperation { Operation: IIncrementOrDecrementOperation });

    private static Effect Worse(Effect a, Effect b) => a > b ? a : b;

    /// <summary>
    /// The worst effect of a method and of all that it calls. A reducer also tries values that the goal guards against,
    /// so it must not call what could then recurse or loop without end.
    /// </summary>
    private Effect Of(IMethodSymbol method, HashSet<IMethodSymbol> running, HashSet<IMethodSymbol> seen)
    {
        System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack();
        if (!seen.Add(method))
        {
            return running.Contains(method) ? Effect.Unpredictable : Effect.None;
        }

        if (bodies.Of(method) is not { } body)
        {
            return Bodies.SyntaxOf(method) is null ? WithoutBody(method) : Effect.Unseen;
        }

        var writes = new Writes(body.Operation);
        if (!writes.All.All(write => writes.IsPrivate(write) || SetsUpNewObject(method, write)))
        {
            return Effect.Changes;
        }

        running.Add(method);
        var worst = method.CanBeOverridden() || (method.MethodKind == MethodKind.Constructor && !OnlyStoresItsArguments(method)) ? Effect.Unseen : Effect.None;
        foreach (var operation in body.Operation.Descendants())
        {
            worst = Worse(worst, operation is IWhileLoopOperation or ILabeledOperation || (operation is IForLoopOperation loop && !Counts(loop)) ? Effect.Unpredictable
                : operation.Callee() is { } callee ? Of(callee.OriginalDefinition, running, seen)
                : OfField(operation));
        }

        running.Remove(method);
        return worst;
    }

    private static bool SetsUpNewObject(IMethodSymbol method, Write write) =>
        method.MethodKind == MethodKind.Constructor
        && write.Operation is IAssignmentOperation { Target: IMemberReferenceOperation { Instance: IInstanceReferenceOperation } };
}
