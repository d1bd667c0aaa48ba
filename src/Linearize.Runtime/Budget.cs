using System.Diagnostics;

namespace Linearize;

/// <summary>What a long computation must heed: cancellation, the time limit, and a listener for its progress.</summary>
internal sealed class Budget
{
    private const long Never = long.MaxValue;

    private readonly long _deadline;
    private readonly Action<double>? _listener;

    public Budget(TimeSpan? timeLimit, Action<double>? listener, CancellationToken cancellationToken)
        : this(DeadlineAfter(timeLimit), listener, cancellationToken)
    {
    }

    private Budget(long deadline, Action<double>? listener, CancellationToken cancellationToken)
    {
        _deadline = deadline;
        _listener = listener;
        CancellationToken = cancellationToken;
    }

    public static Budget Unlimited { get; } = new(Never, null, CancellationToken.None);

    public CancellationToken CancellationToken { get; }

    public bool IsOutOfTime => _deadline != Never && Stopwatch.GetTimestamp() >= _deadline;

    /// <summary>Throws on cancellation, or <see cref="TimeoutException"/> once the time limit has run out.</summary>
    public void Check()
    {
        CancellationToken.ThrowIfCancellationRequested();
        if (IsOutOfTime)
        {
            throw new TimeoutException("ReduceOptions.TimeLimit ran out before the reduction had a result.");
        }
    }

    /// <summary>Tells how far the current step has come, from 0 to 1.</summary>
    public void Report(double fraction) => _listener?.Invoke(Math.Clamp(fraction, 0, 1));

    /// <summary>The budget of a step that makes up the given stretch of this one's progress.</summary>
    public Budget Slice(double from, double to) =>
        _listener is null ? this : WithListener(fraction => Report(from + (fraction * (to - from))));

    public Budget WithListener(Action<double>? listener) => new(_deadline, listener, CancellationToken);

    /// <summary>For work without which there is no result at all.</summary>
    public Budget WithoutTimeLimit() => new(Never, _listener, CancellationToken);

    private static long DeadlineAfter(TimeSpan? limit)
    {
        double ticks = limit?.TotalSeconds * Stopwatch.Frequency ?? double.MaxValue;
        return ticks < Never / 2 ? Stopwatch.GetTimestamp() + (long)ticks : Never;
    }
}
