using System.ComponentModel;
using System.Runtime.InteropServices;
using System.Text;

namespace Linearize.CompilerServices;

/// <summary>Copies the scratch space of the caller's that can hold no terms. Null stays null.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Scratch
{
    /// <summary>The same part of the run's copy of the array.</summary>
    public static ArraySegment<T> Segment<T>(ArraySegment<T> segment, Mirrors run, Func<T, T> copy)
    {
        ArgumentNullException.ThrowIfNull(run);
        return run.Shared(segment.Array, () => Retyped.Array(segment.Array, copy)!) is { } items
            ? new(items, segment.Offset, segment.Count)
            : default;
    }

    /// <inheritdoc cref="Segment{T}(ArraySegment{T}, Mirrors, Func{T, T})"/>
    public static Memory<T> Segment<T>(Memory<T> memory, Mirrors run, Func<T, T> copy) =>
        MemoryMarshal.TryGetArray<T>(memory, out var segment)
            ? Segment(segment, run, copy).AsMemory()
            : Retyped.Array(memory.ToArray(), copy).AsMemory();

    /// <inheritdoc cref="Segment{T}(ArraySegment{T}, Mirrors, Func{T, T})"/>
    public static ReadOnlyMemory<T> Segment<T>(ReadOnlyMemory<T> memory, Mirrors run, Func<T, T> copy) =>
        Segment(MemoryMarshal.AsMemory(memory), run, copy);

    /// <summary>A lazy copy of a lazy value.</summary>
    [System.Diagnostics.CodeAnalysis.UnconditionalSuppressMessage(
        "Trimming", "IL2091", Justification = "The value comes from a function, not from its constructor.")]
    public static Lazy<T>? Lazy<T>(Lazy<T>? lazy, Func<T, T> copy) => lazy is null ? null : new(() => copy(lazy.Value));

    /// <summary>Copies the text so far.</summary>
    public static StringBuilder? Text(StringBuilder? text) => text is null ? null : new StringBuilder().Append(text);

    /// <summary>Copies a collection that has no type argument.</summary>
    public static T? Untyped<T>(T? items)
        where T : class => items switch
        {
            null => null,
            ICloneable own => (T)own.Clone(),
            _ => throw Retyped.CannotCopy(items),
        };
}
