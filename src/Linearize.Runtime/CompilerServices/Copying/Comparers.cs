using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;

namespace Linearize.CompilerServices;

/// <summary>Carries the way that a collection tells its keys apart over to its copy.</summary>
internal static class Comparers
{
    public static IComparer<TKey>? OrderOf<TKey, T>(IEnumerable<KeyValuePair<TKey, T>> items)
        where TKey : notnull => items switch
        {
            SortedDictionary<TKey, T> tree => tree.Comparer,
            SortedList<TKey, T> list => list.Comparer,
            ImmutableSortedDictionary<TKey, T> immutable => immutable.KeyComparer,
            _ => null,
        };

    /// <summary>The comparer of a set, or of the collection that it is a view of.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "The collections below keep the property.")]
    [DynamicDependency("Comparer", typeof(Dictionary<,>))]
    [DynamicDependency("Comparer", typeof(HashSet<>))]
    [DynamicDependency("Comparer", typeof(SortedDictionary<,>))]
    [DynamicDependency("Comparer", typeof(SortedList<,>))]
    [DynamicDependency("Comparer", typeof(SortedSet<>))]
    public static TComparer? Within<TComparer>(object items)
        where TComparer : class => Anatomy.Storage(items).Prepend(items)
        .Select(store => (store.GetType().GetProperty("Comparer") ?? store.GetType().GetProperty("KeyComparer"))
            ?.GetValue(store))
        .OfType<TComparer>().FirstOrDefault();

    /// <summary>An order gives no hash, so a key's position among the given ones serves.</summary>
    public static IEqualityComparer<TKey> Sameness<TKey>(IComparer<TKey> order, IEnumerable<TKey> sortedKeys)
    {
        var keys = sortedKeys.ToArray();
        return EqualityComparer<TKey>.Create(
            (a, b) => order.Compare(a, b) == 0, key => Math.Max(Array.BinarySearch(keys, key, order), -1));
    }

    public static IComparer<TOut>? For<TIn, TOut>(IComparer<TIn> order) =>
        typeof(TIn) == typeof(TOut) ? (IComparer<TOut>)order
        : typeof(TOut).IsAssignableTo(typeof(Mirror))
            ? Comparer<TOut>.Create((a, b) => order.Compare(Source<TIn>(a), Source<TIn>(b)))
        : order == Comparer<TIn>.Default ? null
        : throw OwnComparer<TIn>();

    public static IEqualityComparer<TOut>? For<TIn, TOut>(IEqualityComparer<TIn>? sameness) =>
        typeof(TIn) == typeof(TOut) ? (IEqualityComparer<TOut>?)sameness
        : sameness is null || sameness == EqualityComparer<TIn>.Default ? null
        : EqualityComparer<TOut>.Create(
            (a, b) => sameness.Equals(Source<TIn>(a), Source<TIn>(b)),
            item => sameness.GetHashCode(Source<TIn>(item)!));

    private static T Source<T>(object? copy) => (copy as Mirror)?.Source is T source ? source : throw OwnComparer<T>();

    private static NotSupportedException OwnComparer<T>() => new(
        $"A collection of {typeof(T).Name} has a comparer of its own, which cannot be given new weights. Use a list.");
}
