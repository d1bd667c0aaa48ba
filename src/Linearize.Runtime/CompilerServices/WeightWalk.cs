using System.ComponentModel;
using System.Globalization;
using System.Runtime.InteropServices;
using Linearize.Reducing;

namespace Linearize.CompilerServices;

/// <summary>
/// Visits weights of any shape twice: first to read them, naming the place of a bad one, then to put the new weights
/// in the same shape.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class WeightWalk<T>
    where T : INumberBase<T>
{
    private readonly string _parameter;
    private readonly CancellationToken _cancellationToken;
    private readonly List<Func<string>> _place = [];
    private ReducedGroup? _reduced;
    private int _start, _next;

    internal WeightWalk(string parameter, CancellationToken cancellationToken) =>
        (_parameter, _cancellationToken) = (parameter, cancellationToken);

    internal List<T> Originals { get; } = [];

    private bool IsRewound => _reduced is not null;

    /// <summary>Visits one weight.</summary>
    public BigInteger Number(T weight)
    {
        if (IsRewound)
        {
            return IsUnchanged(_next, weight)
                ? ReducedAt(_next++)
                : throw Bad("changed during the reduction", "Pass a collection that stays as it is.");
        }

        _cancellationToken.ThrowIfCancellationRequested();
        Originals.Add(T.IsFinite(Present(weight))
            ? weight
            : throw Bad(FormattableString.Invariant($"is {weight}"), T.IsNaN(weight)
                ? "Every weight must be a finite number."
                : "For \"forbidden\", use a large finite number such as double.MaxValue: the reduction shortens it."));
        return default;
    }

    /// <summary>Visits one floating-point weight, as the fraction that its bits mean.</summary>
    public BigInteger Bits<TFloat>(TFloat weight)
        where TFloat : IFloatingPointIeee754<TFloat> => TFloat.IsFinite(weight)
        ? Number(T.CreateChecked(Exact.Bits(weight)))
        : throw Bad(FormattableString.Invariant($"is {weight}"), "Every weight must be a finite number.");

    /// <summary>Visits each weight of an array or list of them.</summary>
    public BigInteger[] Numbers(IEnumerable<T>? weights)
    {
        var all = weights is T[] array ? new ReadOnlySpan<T>(array) : CollectionsMarshal.AsSpan(weights as List<T>);
        int plain = 0;
        while (plain < all.Length
            && (IsRewound ? IsUnchanged(_next + plain, all[plain]) : all[plain] is { } weight && T.IsFinite(weight)))
        {
            plain++;
        }

        // The long way takes any collection, and names the place of a bad weight.
        if (all.IsEmpty || plain < all.Length)
        {
            return List(weights, Number);
        }

        if (IsRewound)
        {
            _next += all.Length;
            return _reduced!.Copy(_start + _next - all.Length, all.Length);
        }

        // This first shape serves only to find a table's rows, and no method gains from rows that are so long.
        Originals.AddRange(all);
        return all.Length < WeightList.Many ? new BigInteger[all.Length] : [];
    }

    /// <summary>Visits each item of an array or list.</summary>
    public TOut[] List<TItem, TOut>(IEnumerable<TItem>? items, Func<TItem, TOut> visit)
    {
        int count = Present(items).TryGetNonEnumeratedCount(out int known) ? known : 0, done = 0;
        var results = new TOut[count];
        Expect<TItem>(count);
        _place.Add(() => Index(done));
        foreach (var item in items)
        {
            if (done == results.Length)
            {
                Array.Resize(ref results, (2 * done) + 1);
            }

            results[done] = visit(item);
            done++;
        }

        _place.RemoveAt(_place.Count - 1);
        Array.Resize(ref results, done);
        return results;
    }

    /// <summary>Visits each cell of a table.</summary>
    public TOut[,] Grid<TItem, TOut>(TItem[,]? items, Func<TItem, TOut> visit)
    {
        var results = new TOut[Present(items).GetLength(0), items.GetLength(1)];
        Cells(items, visit, results);
        return results;
    }

    /// <summary>Visits each cell of a table with three indices.</summary>
    public TOut[,,] Grid<TItem, TOut>(TItem[,,]? items, Func<TItem, TOut> visit)
    {
        var results = new TOut[Present(items).GetLength(0), items.GetLength(1), items.GetLength(2)];
        Cells(items, visit, results);
        return results;
    }

    /// <summary>Visits each value of a dictionary.</summary>
    public Dictionary<TKey, TOut> Map<TKey, TItem,
        TOut>(IEnumerable<KeyValuePair<TKey, TItem>>? items, Func<TItem, TOut> visit)
        where TKey : notnull
    {
        var results = new Dictionary<TKey, TOut>(Snapshot.KeyComparer(Present(items)));
        foreach (var (key, item) in items)
        {
            results[key] = At(() => key is string ? $"[\"{key}\"]" : Index(key), () => visit(item));
        }

        return results;
    }

    /// <summary>Visits a member of an object.</summary>
    public TOut Member<TOwner, TOut>(TOwner? owner, string name, Func<TOwner, TOut> visit)
    {
        var present = Present(owner);
        return At(() => "." + name, () => visit(present));
    }

    /// <summary>The same for an object that the goal itself puts there, and that may be missing.</summary>
    public TOut? MemberIfAny<TOwner, TOut>(TOwner? owner, string name, Func<TOwner, TOut> visit) =>
        owner is null ? default : Member(owner, name, visit);

    internal void Rewind(ReducedGroup reduced, int start) => (_reduced, _start) = (reduced, start);

    internal BigInteger ReducedAt(int position) => _reduced![_start + position];

    private static string Index(object index) => string.Create(CultureInfo.InvariantCulture, $"[{index}]");

    private bool IsUnchanged(int position, T weight) =>
        position < Originals.Count && Originals[position].Equals(weight);

    /// <summary>Makes room at once where the items are the weights themselves.</summary>
    private void Expect<TItem>(int count) =>
        Originals.EnsureCapacity(typeof(TItem) == typeof(T) && !IsRewound ? Originals.Count + count : 0);

    private void Cells<TItem, TOut>(Array items, Func<TItem, TOut> visit, Array results)
    {
        int[] at = new int[items.Rank];
        var cells = Tables.Flat<TItem>(items);
        var targets = Tables.Flat<TOut>(results);
        Expect<TItem>(cells.Length);
        _place.Add(() => Index(string.Join(", ", at)));
        for (int i = 0; i < cells.Length; i++)
        {
            targets[i] = visit(cells[i]);
            for (int axis = at.Length - 1; axis >= 0 && ++at[axis] == items.GetLength(axis); axis--)
            {
                at[axis] = 0;
            }
        }

        _place.RemoveAt(_place.Count - 1);
    }

    private TOut At<TOut>(Func<string> place, Func<TOut> visit)
    {
        _place.Add(place);
        var result = visit();
        _place.RemoveAt(_place.Count - 1);
        return result;
    }

    private TValue Present<TValue>([System.Diagnostics.CodeAnalysis.NotNull] TValue? value) =>
        value ?? throw (_place.Count == 0
            ? new ArgumentNullException(
                _parameter, $"{_parameter} is null. Pass an empty collection where there are no weights.")
            : Bad("is null",
                "Every row, item and member that holds weights must be present; use an empty collection where there "
                + "are none."));

    private ArgumentException Bad(string problem, string advice) =>
        new($"{_parameter}{string.Concat(_place.Select(step => step()))} {problem}. {advice}", _parameter);
}
