using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Reading;

/// <summary>How far a method that is given no weights can be trusted, from best to worst.</summary>
internal enum Effect
{
    /// <summary>The same arguments give the same result, so a reducer may call it to work out a bound.</summary>
    None,

    /// <summary>Its result is only known when the goal runs.</summary>
    Unpredictable,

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
        "SetEquals", "SequenceEqual", "Empty", "Get", "Count", "Equals", "Compare", "ConvertAll", "GetEnumerator",
    ];

    private readonly Dictionary<IMethodSymbol, Effect> _known = new(SymbolEqualityComparer.Default);

    /// <summary>Whether this is a method of a .NET collection that is not known to leave it as it is.</summary>
    public static bool ChangesCollection(IMethodSymbol method) =>
        method.MethodKind == MethodKind.Ordinary && IsCollectionMember(method) && !Queries.Contains(method.Name)
        && method.ContainingNamespace.Name is not ("Immutable" or "Frozen");

    /// <summary>The effect of one operation, leaving aside its operands and its own writes.</summary>
    public Effect Of(IOperation operation)
    {
        if (operation.Callee() is not { } callee)
        {
            return OfField(operation);
        }

        if (!_known.TryGetValue(callee.OriginalDefinition, out var effect))
        {
            _known[callee.OriginalDefinition] = effect = OfAllReached(callee.OriginalDefinition);
        }

        return effect;
    }

    private static bool IsCollectionMember(IMethodSymbol method) =>
        method.ContainingType.IsFrameworkCollection() || method.ContainingType.IsFramework("MemoryExtensions", "Span", "CollectionsMarshal");

    private static Effect OfField(IOperation operation) =>
        operation is IFieldReferenceOperation { Field: { IsStatic: true, IsReadOnly: false, IsConst: false } } ? Effect.Unpredictable : Effect.None;

    private static Effect OfUnseen(IMethodSymbol method) =>
        method.Name == "Shuffle" || ChangesCollection(method) ? Effect.Unpredictable
        : method.IsArithmetic() || IsCollectionMember(method) || method.ContainingType.IsFramework(PureTypes) || method.ContainingType.IsOurs("Goal") ? Effect.None
        : method.AssociatedSymbol is IPropertySymbol property ? (!property.IsStatic || (property.SetMethod is null && property.IsStored()) ? Effect.None : Effect.Unpredictable)
        : method.MethodKind == MethodKind.Constructor && !method.ContainingType.DeclaringSyntaxReferences.IsEmpty ? Effect.None
        : Effect.Unpredictable;

    private Effect OfAllReached(IMethodSymbol start)
    {
        var worst = Effect.None;
        var seen = new HashSet<IMethodSymbol>(SymbolEqualityComparer.Default) { start };
        var pending = new Stack<IMethodSymbol>(seen);
        while (pending.Count > 0 && worst != Effect.Changes)
        {
            var method = pending.Pop();
            if (bodies.Of(method) is not { } body)
            {
                Note(Bodies.SyntaxOf(method) is null ? OfUnseen(method) : Effect.Unpredictable);
                continue;
            }

            var writes = new Writes(body.Operation);
            Note(method.CanBeOverridden() ? Effect.Unpredictable : Effect.None);
            Note(writes.All.All(write => writes.IsPrivate(write) || SetsUpNewObject(method, write)) ? Effect.None : Effect.Changes);
            foreach (var operation in body.Operation.Descendants())
            {
                Note(OfField(operation));
                if (operation.Callee()?.OriginalDefinition is { MethodKind: not MethodKind.LocalFunction } callee && !ChangesCollection(callee) && seen.Add(callee))
                {
                    pending.Push(callee);
                }
            }
        }

        return worst;

        void Note(Effect effect) => worst = effect > worst ? effect : worst;
    }

    private static bool SetsUpNewObject(IMethodSymbol method, Write write) =>
        method.MethodKind == MethodKind.Constructor
        && write.Operation is IAssignmentOperation { Target: IMemberReferenceOperation { Instance: IInstanceReferenceOperation } };
}
