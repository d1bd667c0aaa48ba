using System.Collections;
using System.Collections.Concurrent;
using System.Collections.Frozen;
using System.Collections.Immutable;
using System.Collections.ObjectModel;
using System.ComponentModel;

namespace Linearize.CompilerServices;

/// <summary>Copies a collection into one of the same kind with other items. Null stays null.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Retyped
{
    /// <summary>Copies an array.</summary>
    public static TOut[]? Array<TIn, TOut>(TIn[]? items, Func<TIn, TOut> map)
    {
        // An array of a subclass stays one, and an empty one may be a sentinel.
        var copy = items is null ? null
            : items is TOut[] { Length: 0 } empty ? empty
            : typeof(TIn) == typeof(TOut) ? (TOut[])items.Clone()
            : new TOut[items.Length];
        return Filled(items, copy, map);
    }

    /// <summary>Copies a table.</summary>
    public static TOut[,]? Array<TIn, TOut>(TIn[,]? items, Func<TIn, TOut> map) =>
        Filled(items, items is null ? null : new TOut[items.GetLength(0), items.GetLength(1)], map);

    /// <summary>Copies a table with three indices.</summary>
    public static TOut[,,]? Array<TIn, TOut>(TIn[,,]? items, Func<TIn, TOut> map) => Filled(
        items, items is null ? null : new TOut[items.GetLength(0), items.GetLength(1), items.GetLength(2)], map);

    /// <summary>Copies a list, a queue, a stack or a set.</summary>
    public static TCopy? Items<TCopy, TIn, TOut>(IEnumerable<TIn>? items, Func<TIn, TOut> map)
    {
        if (items is null or ImmutableArray<TIn> { IsDefault: true })
        {
            return default;
        }

        if (IsCallersOwn(items) && (typeof(TIn) == typeof(TOut) || !IsIndexedInOrder(items)))
        {
            throw CannotCopy(items);
        }

        var all = new List<TOut>((items as List<TIn>)?.Capacity ?? 0);
        all.AddRange(items.Select(map));
        return (TCopy)(items switch
        {
            List<TIn> => all,
            TIn[] => all.ToArray(),
            Queue<TIn> => new Queue<TOut>(all),
            Stack<TIn> => new Stack<TOut>(Enumerable.Reverse(all)),
            LinkedList<TIn> => new LinkedList<TOut>(all),
            ObservableCollection<TIn> => new ObservableCollection<TOut>(all),
            Collection<TIn> => new Collection<TOut>(all),
            ReadOnlyCollection<TIn> => all.AsReadOnly(),
            ConcurrentQueue<TIn> => new ConcurrentQueue<TOut>(all),
            ConcurrentBag<TIn> => new ConcurrentBag<TOut>(Enumerable.Reverse(all)),
            ImmutableArray<TIn> => all.ToImmutableArray(),
            ConcurrentStack<TIn> => new ConcurrentStack<TOut>(Enumerable.Reverse(all)),
            IImmutableQueue<TIn> => ImmutableQueue.CreateRange(all),
            IImmutableStack<TIn> => ImmutableStack.CreateRange(Enumerable.Reverse(all)),
            IImmutableList<TIn> => all.ToImmutableList(),
            ISet<TIn> or IReadOnlySet<TIn> or IImmutableSet<TIn> => Set<TCopy, TIn, TOut>(items, all),
            ICollection<TIn> when IsViewOfKeys(items) => Set<TCopy, TIn, TOut>(items, all),
            _ => (object)all,
        });
    }

    /// <summary>Copies a dictionary. Keys that become mirrors are still compared as the caller's objects are.</summary>
    public static TCopy? Map<TCopy, TKey, TIn, TKeyOut, TOut>(
        IEnumerable<KeyValuePair<TKey, TIn>>? items, Func<TKey, TKeyOut> mapKey, Func<TIn, TOut> map)
        where TCopy : class
        where TKey : notnull
        where TKeyOut : notnull
    {
        if (items is null)
        {
            return null;
        }

        var all = items.Select(entry => KeyValuePair.Create(mapKey(entry.Key), map(entry.Value))).ToList();
        var order = Comparers.OrderOf(items) is { } sorted ? Comparers.For<TKey, TKeyOut>(sorted) : null;
        var sameness = Comparers.For<TKey, TKeyOut>(Snapshot.KeyComparer(items));
        IDictionary<TKeyOut, TOut> copy = items switch
        {
            SortedDictionary<TKey, TIn> => Filled(new SortedDictionary<TKeyOut, TOut>(order), all),
            SortedList<TKey, TIn> => Filled(new SortedList<TKeyOut, TOut>(order), all),
            ImmutableSortedDictionary<TKey, TIn> => all.ToImmutableSortedDictionary(order),
            _ when typeof(TCopy) == typeof(ConcurrentDictionary<TKeyOut, TOut>) =>
                new ConcurrentDictionary<TKeyOut, TOut>(all, sameness),
            _ when typeof(TCopy) == typeof(FrozenDictionary<TKeyOut, TOut>) => all.ToFrozenDictionary(sameness),
            IImmutableDictionary<TKey, TIn> => all.ToImmutableDictionary(sameness),
            _ when Snapshot.KeyComparer(items) is null && typeof(TIn) != typeof(TOut)
                && items is IEnumerable<KeyValuePair<TKeyOut, TIn>> unknown =>
                    new MapView<TKeyOut, TIn, TOut>(unknown, map),
            _ when Snapshot.KeyComparer(items) is null
                && (items is IDictionary { IsReadOnly: false } || items.GetType().Name == typeof(MapView<,,>).Name) =>
                throw CannotCopy(items),
            _ => new Dictionary<TKeyOut, TOut>(all, sameness),
        };
        return copy as TCopy ?? (TCopy)(object)copy.AsReadOnly();
    }

    /// <summary>The numbers in an <see cref="ArrayList"/>.</summary>
    public static List<T>? Unboxed<T>(ArrayList? items) => items?.Cast<T>().ToList();

    internal static NotSupportedException CannotCopy(object items) =>
        new($"The goal changes, or has weights in, a {Anatomy.PlainName(items.GetType())}, "
            + "which Evaluate cannot copy. Use a List, a Dictionary or an array.");

    /// <summary>Such a class may index, search or add in a way of its own, which a copy would lose.</summary>
    internal static bool IsCallersOwn<T>(IEnumerable<T> items) =>
        items is ICollection<T> or Queue<T> or Stack<T> or IReadOnlyList<T> and not System.Array
        && items.GetType() is var type
        && type.Namespace?.Split('.')[0] != "System" && !type.Name.StartsWith('<');

    /// <summary>The keys of a dictionary are searched by its comparer.</summary>
    internal static bool IsViewOfKeys(object items) => items.GetType().Name.StartsWith("Key", StringComparison.Ordinal);

    /// <summary>A list that counts from 1 has its items at other places than its copy would.</summary>
    private static bool IsIndexedInOrder<T>(IEnumerable<T> items)
    {
        Func<int, T>? itemAt = items is IReadOnlyList<T> view ? at => view[at]
            : items is IList<T> list ? at => list[at]
            : null;
        try
        {
            // A row may be made anew each time, so only numbers are compared.
            return itemAt is null
                || items.Select((item, at) => Equals(item, itemAt(at)) || !typeof(T).IsValueType).All(same => same);
        }
        catch (Exception error) when (error is IndexOutOfRangeException or ArgumentOutOfRangeException)
        {
            return false;
        }
    }

    private static TCopy? Filled<TIn, TOut, TCopy>(System.Array? items, TCopy? copy, Func<TIn, TOut> map)
        where TCopy : class
    {
        if (items is not null)
        {
            var cells = Tables.Flat<TIn>(items);
            var targets = Tables.Flat<TOut>((System.Array)(object)copy!);
            for (int at = 0; at < cells.Length; at++)
            {
                targets[at] = map(cells[at]);
            }
        }

        return copy;
    }

    private static IDictionary<TKey, T> Filled<TKey, T>(IDictionary<TKey, T> empty, List<KeyValuePair<TKey, T>> entries)
    {
        entries.ForEach(empty.Add);
        return empty;
    }

    private static object Set<TCopy, TIn, TOut>(IEnumerable<TIn> items, List<TOut> all)
    {
        var sameness = Comparers.For<TIn, TOut>((items as HashSet<TIn>)?.Comparer
            ?? (items as FrozenSet<TIn>)?.Comparer ?? (items as ImmutableHashSet<TIn>)?.KeyComparer
            ?? (items is SortedSet<TIn> ? null : Comparers.Within<IEqualityComparer<TIn>>(items)));
        IReadOnlySet<TOut> set = items switch
        {
            SortedSet<TIn> sorted => new SortedSet<TOut>(all, Comparers.For<TIn, TOut>(sorted.Comparer)),
            _ when typeof(TCopy) == typeof(FrozenSet<TOut>) => all.ToFrozenSet(sameness),
            ImmutableSortedSet<TIn> sorted => all.ToImmutableSortedSet(Comparers.For<TIn, TOut>(sorted.KeyComparer)),
            _ when typeof(TCopy).IsAssignableTo(typeof(IImmutableSet<TOut>)) => all.ToImmutableHashSet(sameness),
            not HashSet<TIn> when Comparers.Within<IComparer<TIn>>(items) is { } order =>
                new SortedSet<TOut>(all, Comparers.For<TIn, TOut>(order)),
            _ => new HashSet<TOut>(all, sameness),
        };
        return set.Count == all.Count ? set : all is TCopy ? all : throw new NotSupportedException(
            "Two weights of a set were rounded to one number, so the set would lose an item. Keep them in a list.");
    }
}
