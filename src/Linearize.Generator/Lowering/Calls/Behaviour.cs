using Microsoft.CodeAnalysis;

namespace Linearize.Generator.Lowering.Calls;

/// <summary>
/// What .NET's documentation says of its containers and queries, beyond their signatures. A method that is not
/// listed counts as comparing its items and as changing its collection.
/// </summary>
internal static class Behaviour
{
    private static readonly HashSet<string> OnAnyArray = Words(
        "get_Length get_LongLength get_Rank GetLength GetLongLength GetLowerBound GetUpperBound Clone Clear Copy "
        + "CopyTo");

    private static readonly HashSet<string> Reading = Words(
        "GetLength GetLongLength GetLowerBound GetUpperBound GetRange Slice ToArray Clone AsReadOnly AsSpan AsMemory "
        + "Peek TryPeek Empty Get Exists TrueForAll Find FindAll FindIndex FindLast FindLastIndex ConvertAll ForEach "
        + "GetEnumerator GetValueOrDefault Create .ctor");

    private static readonly HashSet<string> Searching = Words(
        "Contains ContainsKey ContainsValue TryGetValue IndexOf LastIndexOf BinarySearch IsSubsetOf IsSupersetOf "
        + "Overlaps SetEquals SequenceEqual Count Equals Compare");

    private static readonly HashSet<string> Moving = Words(
        "Add AddRange AddFirst AddLast Insert InsertRange RemoveAt RemoveRange RemoveAll RemoveFirst RemoveLast Clear "
        + "Push Pop TryPop Enqueue Dequeue TryDequeue Fill Copy CopyTo Resize Reverse MoveNext set_Item set_Value "
        + "Select SelectMany Where Zip Index Take TakeLast TakeWhile Skip SkipLast SkipWhile Concat Append Prepend "
        + "First FirstOrDefault Last LastOrDefault Single SingleOrDefault ElementAt ElementAtOrDefault DefaultIfEmpty "
        + "Cast AsEnumerable ToList ToImmutableArray ToImmutableList Any All LongCount Aggregate Range Repeat Chunk "
        + "AtMost");

    // Any other constructor may wrap what it is given, as that of BlockingCollection does.
    private static readonly HashSet<string> Copying = Words(
        "List HashSet SortedSet Dictionary OrderedDictionary SortedDictionary SortedList Queue Stack PriorityQueue "
        + "ConcurrentQueue ConcurrentStack ConcurrentBag ConcurrentDictionary KeyValuePair Nullable");

    private static readonly HashSet<string> Ordering = Words("Sort Order ThenBy Min Max BinarySearch Compare Priority");

    public static bool IsParametric(IMethodSymbol method)
    {
        var owner = method.ContainingType;
        var isPlainObject = method.Name is "ToString" or "GetHashCode" or "OfType" or "Sum" or "Average"
            || method is { Name: "Equals", Parameters.Length: 1 } or { Name: "CopyTo", ContainingType.Name: "BitArray" }
            || method.Name.Contains("AlternateLookup")
            || (method.Name.Contains("Compare") && method.ReturnType.IsInteger()
                && owner.TypeArguments.Concat(method.TypeArguments).Any(compared => compared.IsShortInteger()));
        var isContainer = owner.IsOurs("Goal") ? method.Name == "AtMost"
            : owner.IsFramework("Array") ? method.IsGenericMethod || OnAnyArray.Contains(method.Name)
            : owner.IsFramework("Enumerable", "ImmutableArrayExtensions", "MemoryExtensions")
                ? method.IsGenericMethod || method.Name == "Range"
            : owner.IsFramework("Span", "ReadOnlySpan", "Nullable", "IGrouping", "ILookup")
                || owner.ContainingType.IsFramework("Span", "ReadOnlySpan")
                || (owner.IsFrameworkCollection()
                    && (owner.IsGenericType || method.IsGenericMethod || owner.Name == "BitArray"
                        || method.Name == "MoveNext"));
        return isContainer && !isPlainObject && method.OriginalDefinition.TypeParameters
            .SelectMany(parameter => parameter.ConstraintTypes)
            .All(rule => rule.IsFramework("IEquatable", "IComparable"));
    }

    /// <summary>Whether a method of a collection is known to leave it as it is.</summary>
    public static bool OnlyReads(IMethodSymbol method) =>
        method.MethodKind is MethodKind.PropertyGet or MethodKind.Constructor
        || Reading.Contains(method.Name) || Searching.Contains(method.Name)
        || (method.Name != "GetOrAdd" && Array.Exists(
            ["Get", "Is", "To", "IndexOf", "CopyTo"],
            start => method.Name.StartsWith(start, StringComparison.Ordinal)));

    /// <summary>Such a container would list new weights in another order.</summary>
    public static bool OrderDependsOnHash(IMethodSymbol method) =>
        method.ContainingNamespace.Name is "Concurrent" or "Frozen"
        || method.ContainingType.Name is "ImmutableHashSet" or "ImmutableDictionary";

    public static Routine Describe(Invocation call, List<ITypeSymbol> declared, Routine routine)
    {
        var (method, name) = (call.Method, call.Method.Name);
        var isQuery = method.ContainingType.IsLinq() || method.ContainingType.IsOurs("Goal");
        var isGetter = method.MethodKind == MethodKind.PropertyGet;
        var container = call.Receiver?.Type is { IsUsers: false } known ? known.Name : method.ContainingType.Name;
        var isKeyed = container.Contains("Set") || container.Contains("Dictionary") || container.Contains("Lookup")
            || container is "SortedList" or "PriorityQueue" or "ICollection" or "CollectionExtensions";
        var compares = isGetter ? (isKeyed && name == Routine.Get) || name is "get_Min" or "get_Max"
            : isKeyed ? name is not ("GetEnumerator" or "Clear" or "CopyTo")
            : !(Reading.Contains(name) || Moving.Contains(name) || (isQuery && name == "Count"))
                || (name is "Find" or "FindLast" && container == "LinkedList")
                || (name == "RemoveRange" && method.Parameters is not [{ Type.Name: "Int32" }, ..]);
        var key = name is "ContainsValue" or "IndexOfValue" or "TryUpdate"
            || (container.Contains("Immutable")
                && name is ['A', 'd', 'd', ..] or ['S', 'e', 't', 'I', ..] or "Contains")
            || (name != "Add" && method.Parameters is [{ Type.Name: "KeyValuePair" }])
            || (name, container) is ("Remove", "PriorityQueue") ? -1
            : declared.FindIndex(parameter => parameter.Name is "TKey" or "TPriority");
        int[] compared = !compares ? [] : key >= 0 ? [key] : [.. Enumerable.Range(0, declared.Count)];
        var orders = method.TypeParameters.Any(parameter => !parameter.ConstraintTypes.IsEmpty)
            || Ordering
                .Any(word => name.Contains(word) || (container != "EqualityComparer" && container.Contains(word)));
        return routine with
        {
            IsQuery = isQuery,
            Equates = orders ? [] : compared,
            Orders = orders ? compared : [],
            Changes = isQuery || isGetter || Reading.Contains(name) || Searching.Contains(name) ? [] : Changed(call),
            IsView = call.Operands.Count > 0 && !call.Operands[0].Type.IsScalar && IsView(method),
            IsRandom = name == "Shuffle",
        };
    }

    private static bool IsView(IMethodSymbol method) =>
        method.Name is "AsSpan" or "AsMemory" or "AsEnumerable" or "AsReadOnly" or "Cast"
        || (method.ContainingType.IsRefLikeType && method.Name is "Slice" or ".ctor")
        || method.ReturnType.Name is "LinkedListNode" or "LinkedList" or "BitArray"
        || (method.MethodKind == MethodKind.Constructor && !Copying.Contains(method.ContainingType.Name));

    private static int[] Changed(Invocation call)
    {
        var (method, operands) = (call.Method, call.Operands);
        var isImmutable = method.ContainingNamespace.Name is "Immutable" or "Frozen"
            && method.ContainingType.Name != "Builder";
        return method.Name is "Copy" or "CopyTo" or "TryCopyTo" ? [.. Collections().Where(at => at > 0)]
            : isImmutable ? []
            : call.Receiver is not null
                ? [0, .. Collections().Where(at => at > 0
                    && (method.Name == "TryPopRange" || operands[at].Type.Name == "LinkedListNode"))]
            : [.. Collections().Where(at => operands[at].Type.Name is not ("ReadOnlySpan" or "IComparer"))];

        IEnumerable<int> Collections() =>
            Enumerable.Range(0, operands.Count)
                .Where(at => operands[at].Type is { IsCollection: true } or { IsSpan: true });
    }

    private static HashSet<string> Words(string text) => [.. text.Split(' ')];
}
