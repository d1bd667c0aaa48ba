using System.Collections.ObjectModel;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace Linearize.CompilerServices;

/// <summary>Copies collections, so that a result stays as it is when the caller reuses them. Null stays null.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Snapshot
{
    /// <summary>Copies an array, and each item through <paramref name="copy"/>.</summary>
    [return: NotNullIfNotNull(nameof(items))]
    public static T[]? Array<T>(T[]? items, Func<T, T>? copy = null) =>
        items is null ? null : copy is null ? [.. items] : [.. items.Select(copy)];

    /// <summary>Copies an array with several indices.</summary>
    [return: NotNullIfNotNull(nameof(items))]
    public static T? Grid<T>(T? items)
        where T : class, ICloneable =>
        (T?)items?.Clone();

    /// <summary>Copies a list, and each item through <paramref name="copy"/>.</summary>
    [return: NotNullIfNotNull(nameof(items))]
    public static List<T>? List<T>(IEnumerable<T>? items, Func<T, T>? copy = null) =>
        items is null ? null : [.. copy is null ? items : items.Select(copy)];

    /// <summary>
    /// Copies what lies behind an interface. A set, or a collection of the caller's own class, is kept.
    /// </summary>
    [return: NotNullIfNotNull(nameof(items))]
    public static TItems? Items<TItems, T>(TItems? items, Func<T, T>? copy = null)
        where TItems : class, IEnumerable<T> => items switch
        {
            T[] array => (TItems)(object)Array(array, copy),
            HashSet<T> set when copy is null => (TItems)(object)new HashSet<T>(set, set.Comparer),
            null or ISet<T> => items,
            _ => Retyped.IsCallersOwn(items) || Retyped.IsViewOfKeys(items) ? items
                : (TItems)(object)List(items, copy),
        };

    /// <summary>
    /// Copies a dictionary, and each value through <paramref name="copy"/>. One with its own way to find keys is kept.
    /// </summary>
    [return: NotNullIfNotNull(nameof(items))]
    public static TMap? Map<TMap, TKey, T>(TMap? items, Func<T, T>? copy = null)
        where TMap : class, IEnumerable<KeyValuePair<TKey, T>>
        where TKey : notnull =>
        items is Dictionary<TKey, T> plain && plain.GetType() == typeof(Dictionary<TKey, T>)
            ? (TMap)(object)plain.ToDictionary(
                entry => entry.Key, entry => copy is null ? entry.Value : copy(entry.Value), plain.Comparer)
            : items;

    internal static IEqualityComparer<TKey>? KeyComparer<TKey, T>(IEnumerable<KeyValuePair<TKey, T>> items)
        where TKey : notnull =>
        items switch
        {
            Dictionary<TKey, T> plain => plain.Comparer,
            System.Collections.Concurrent.ConcurrentDictionary<TKey, T> concurrent => concurrent.Comparer,
            System.Collections.Frozen.FrozenDictionary<TKey, T> frozen => frozen.Comparer,
            System.Collections.Immutable.ImmutableDictionary<TKey, T> immutable => immutable.KeyComparer,
            ReadOnlyDictionary<TKey, T> view => KeyComparer((IDictionary<TKey, T>)typeof(ReadOnlyDictionary<TKey, T>)
            .GetProperty("Dictionary", BindingFlags.Instance | BindingFlags.NonPublic)!.GetValue(view)!),
            _ => Comparers.OrderOf(items) is { } order
                ? Comparers.Sameness(order, items.Select(entry => entry.Key))
                : null,
        };
}
