using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace Linearize.CompilerServices;

/// <summary>
/// One call of <c>Evaluate</c>. Generated code runs <see cref="Copy"/> until that gives a value, or an error for which
/// <see cref="Retries"/> is false.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct Evaluation
{
    private readonly ExactCopies _copies;
    private int _interruptions;
    private Stage _stage;
    private object? _copy;
    private TermMeter? _meter;
    private BigInteger _met;

    internal Evaluation(ExactCopies copies, bool isOriginal) =>
        (_copies, _stage, _interruptions) = (copies, isOriginal ? Stage.Original : Stage.Quick, Interruptions.Count);

    private enum Stage
    {
        Quick,
        Original,

        /// <summary>The quick copy gave up.</summary>
        General,

        /// <summary>A run gave a value, but some term gave up meanwhile.</summary>
        Watched,

        /// <summary>A count was past the limit. The original weights show how far it goes.</summary>
        Counting,
        Failed,
    }

    /// <summary>The exact copy to run next.</summary>
    public object Copy => _copy = _stage == Stage.Quick ? _copies.Quick : Later();

    /// <summary>Takes the value that a run gave.</summary>
    public T Done<T>(T value)
    {
        if (_stage > Stage.Original || _interruptions != Interruptions.Count)
        {
            Conclude();
        }

        return value;
    }

    /// <summary>Whether another copy can do better than the one that threw.</summary>
    public bool Retries(Exception error)
    {
        // A sort wraps what its comparer throws.
        error = error.GetBaseException();
        var before = _stage;
        _met = (error as TermMeter.PastLimitException)?.Count ?? _met;
        _stage = (_stage, error) switch
        {
            (Stage.Quick or Stage.General or Stage.Watched, TermMeter.PastLimitException) => Stage.Counting,
            (Stage.Quick or Stage.General, DoubtException) => Stage.Watched,
            (Stage.Quick, OverflowException) when _copy is null || !_copies.IsGeneral(_copy) => Stage.General,
            (Stage.Counting, _) => Stage.Failed,
            _ => _stage,
        };
        _interruptions = Interruptions.Count;
        return _stage != before;
    }

    private object Later()
    {
        if (_stage is Stage.Counting or Stage.Watched)
        {
            (var copy, _meter) = _stage == Stage.Counting ? _copies.Counting() : _copies.Watched();
            return copy;
        }

        return _stage == Stage.Original ? _copies.Original
            : _stage == Stage.General ? _copies.General
            : throw TooManyTerms(isComplete: false);
    }

    private void Conclude()
    {
        switch (_stage)
        {
            case Stage.Counting:
                _stage = Stage.Failed;
                throw TooManyTerms(isComplete: true);
            case Stage.Watched when _meter?.Passed is { } caught:
                throw caught;
            case Stage.Quick or Stage.General when _interruptions != Interruptions.Count:
                throw new DoubtException();
            case Stage.General:
                _copies.StayGeneral();
                break;
        }
    }

    [SuppressMessage("Usage", "CA2208", Justification = "The argument is one of Reduce.")]
    private readonly ArgumentOutOfRangeException TooManyTerms(bool isComplete)
    {
        var needed = BigInteger.Max(_met, _meter?.Most ?? 0);
        var (limit, least) = (_copies.MaxTerms, isComplete ? "" : "at least ");
        return new("maxTerms", FormattableString.Invariant(
            $"A value of the goal adds up {_met} weights, but maxTerms is {limit}, so the proof does not cover ")
            + FormattableString.Invariant($"this solution. It needs a maxTerms of {least}{needed}."));
    }

    private sealed class DoubtException : Exception;
}
