using System.ComponentModel;
using Linearize.Reducing;

namespace Linearize.CompilerServices;

/// <summary>The weights of one parameter or member, in the order of a walk over them.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class WeightSet
{
    private protected WeightSet(string name) => Name = name;

    internal string Name { get; }

    internal abstract int Count { get; }

    internal abstract GivenWeights Given { get; }

    /// <summary>How its group was read, and its place in that group.</summary>
    internal (GroupReading Group, int Place) Reading { get; set; }

    /// <summary>Each weight's index on an axis of the walk; null where there is no such axis.</summary>
    internal abstract int[]? Positions(int axis);

    /// <summary>The number that a weight was read as, before any rounding by <c>Fit</c>.</summary>
    internal Rational ExactAt(int position) =>
        Reading.Group?.ExactAt(Reading.Place, position) ?? Given.ExactAt(position, DoubleReading.Decimal);

    /// <summary>The new weight at a position of the walk.</summary>
    internal abstract BigInteger ReducedAt(int position);

    /// <summary>The original weights, to within rounding.</summary>
    internal abstract IEnumerable<double> Roughly();

    internal abstract void Accept(ReducedGroup reduced, int start);

    /// <summary>Throws where the caller's objects no longer hold these weights.</summary>
    internal abstract void RequireUnchanged();
}

/// <summary>
/// Weights of type <typeparamref name="T"/>, whose replacements take the shape <typeparamref name="TShape"/>.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class WeightSet<T, TShape> : WeightSet
    where T : INumberBase<T>
{
    private readonly Func<WeightWalk<T>, TShape> _visit;
    private readonly WeightWalk<T> _walk;
    private Dictionary<T, int>? _positions;

    internal WeightSet(string name, Func<WeightWalk<T>, TShape> visit, WeightWalk<T> walk)
        : base(name)
    {
        (_visit, _walk) = (visit, walk);
        Shaped = visit(walk);
    }

    /// <summary>The new weights.</summary>
    public TShape Shaped { get; private set; }

    internal override int Count => _walk.Originals.Count;

    internal override GivenWeights Given => new GivenWeights<T>(_walk.Originals);

    /// <summary>The new weight for an original one. Ties are kept, so the value alone decides.</summary>
    public Rational this[T original] => Find(original) is >= 0 and var position ? ReducedAt(position) : Rational.Zero;

    /// <summary>The weight at a position of the walk, as the caller gave it.</summary>
    internal T GivenAt(int position) => _walk.Originals[position];

    /// <summary>A position at which a weight stands. A zero needs none, and may get −1.</summary>
    internal int Find(T original) =>
        LazyInitializer.EnsureInitialized(ref _positions, AllPositions).TryGetValue(original, out int position)
            ? position
        : T.IsZero(original) ? -1
        : throw new InvalidOperationException(
            FormattableString.Invariant($"{Name} holds {original}, which Reduce did not see. ")
            + "Reduce again after a change. It follows no links, so linked objects must also lie in one list.");

    internal override BigInteger ReducedAt(int position) => _walk.ReducedAt(position);

    internal override void RequireUnchanged()
    {
        var again = new WeightWalk<T>(Name, CancellationToken.None);
        _visit(again);
        if (!again.Originals.SequenceEqual(_walk.Originals))
        {
            throw new InvalidOperationException(
                $"{Name} has changed since it was reduced. Reduce again after changing an instance.");
        }
    }

    internal override IEnumerable<double> Roughly() => _walk.Originals.Select(double.CreateSaturating);

    internal override int[]? Positions(int axis) => Axes.Positions(Shaped, axis, Count);

    internal override void Accept(ReducedGroup reduced, int start)
    {
        _walk.Rewind(reduced, start);
        Shaped = _visit(_walk);
    }

    private Dictionary<T, int> AllPositions()
    {
        var positions = new Dictionary<T, int>();
        for (int position = 0; position < Count; position++)
        {
            positions.TryAdd(_walk.Originals[position], position);
        }

        return positions;
    }
}
