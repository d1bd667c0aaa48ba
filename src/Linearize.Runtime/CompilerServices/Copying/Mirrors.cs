using System.Collections;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Linearize.CompilerServices;

/// <summary>The copies made so far, so that an object that is reached twice has one. Null stays null.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Mirrors
{
    // Objects may be linked in a chain that is longer than the stack is deep.
    private const int MaxDepth = 64;

    private readonly Dictionary<Key, object> _copies = [];
    private Queue<Action>? _unfilled;
    private int _depth;

    /// <summary>The mirror of one of the caller's objects.</summary>
    public TMirror? Of<TMirror>(object? source, Action<TMirror> fill)
        where TMirror : Mirror, new() => Filled(source, source, static of => new TMirror { Source = of }, fill);

    /// <summary>A shallow copy of an object or a mirror, which <paramref name="fill"/> may then change.</summary>
    public T? Clone<T>(T? original, Action<T> fill)
        where T : class =>
        Filled((original as Mirror)?.Source ?? original, original, static of => (T)CloneOf(of), fill);

    /// <summary>The copy of a collection, under whichever type it is asked for.</summary>
    public TCopy? Shared<TCopy>(object? source, Func<TCopy> copy)
        where TCopy : class => source is null ? null
        : _copies.GetValueOrDefault(new(source, typeof(object))) as TCopy
            ?? Registered(new(source, typeof(object)), copy());

    /// <summary>The copy of a collection of terms for one use. The proof takes two uses for two collections.</summary>
    public TCopy? Apart<TCopy>(object? source, Func<TCopy> copy, int use, bool isChanged)
        where TCopy : class
    {
        if (source is null)
        {
            return null;
        }

        var key = new Key(source, typeof(TCopy), use);
        var first = (ValueTuple<int, bool>)(_copies.GetValueOrDefault(key with { Copy = typeof(void), Use = 0 })
            ?? (_copies[key with { Copy = typeof(void), Use = 0 }] = (use, isChanged)));
        return first.Item1 == use || !(first.Item2 || isChanged) || source is ICollection { Count: 0 } and Array
            ? (TCopy?)_copies.GetValueOrDefault(key) ?? Registered(key, copy())
            : throw new ArgumentException(
                $"One {source.GetType().Name} is there under two names, and the goal changes it. Give each a copy.");
    }

    /// <summary>The mirror of an object that was there when the weights were reduced.</summary>
    public TMirror? Known<TMirror>(object? source)
        where TMirror : Mirror => source is null ? null
        : (TMirror?)_copies.GetValueOrDefault(new(source, typeof(TMirror))) ?? throw new ArgumentException(
            $"The solution leads to a {source.GetType().Name} that was not there when its weights were reduced.");

    [SuppressMessage("Usage", "CA1816", Justification = "What the clone holds is still the original's.")]
    private static object CloneOf(object original)
    {
        object clone = MemberwiseClone(original);
        GC.SuppressFinalize(clone);
        return clone;
    }

    [UnsafeAccessor(UnsafeAccessorKind.Method)]
    private static extern object MemberwiseClone(object original);

    /// <summary>The items of a collection may lead back to it, and then its copy was made meanwhile.</summary>
    private TCopy Registered<TCopy>(Key key, TCopy copy)
        where TCopy : class => _copies.GetValueOrDefault(key) as TCopy ?? (TCopy)(_copies[key] = copy);

    private T? Filled<T>(object? identity, object? original, Func<object, T> make, Action<T> fill)
        where T : class
    {
        if (identity is null || _copies.TryGetValue(new(identity, typeof(T)), out _))
        {
            return identity is null ? null : (T)_copies[new(identity, typeof(T))];
        }

        var copy = make(original!);
        _copies[new(identity, typeof(T))] = copy;
        if (++_depth > MaxDepth)
        {
            PutOff(fill, copy);
        }
        else
        {
            fill(copy);
        }

        while (_depth == 1 && _unfilled is { Count: > 0 })
        {
            _unfilled.Dequeue()();
        }

        _depth--;
        return copy;
    }

    private void PutOff<T>(Action<T> fill, T copy) => (_unfilled ??= []).Enqueue(() => fill(copy));

    private readonly record struct Key(object Source, Type Copy, int Use = 0)
    {
        public bool Equals(Key other) => Source == other.Source && Copy == other.Copy && Use == other.Use;

        public override int GetHashCode() => RuntimeHelpers.GetHashCode(Source);
    }
}
