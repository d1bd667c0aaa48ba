namespace Linearize.Samples;

/// <summary>
/// What an exact solver may spend. It counts steps, about one <see cref="BigInteger"/> operation each, and not
/// seconds, so that the same instances are solved on every machine.
/// </summary>
internal sealed class Effort(long steps)
{
    public const int DefaultMillions = 200;

    private long _left = steps;

    public void Spend(long count)
    {
        _left -= count;
        if (_left < 0)
        {
            throw new TooLargeException("the exact solver ran out of steps; --effort gives it more");
        }
    }

    /// <summary>Gives up at once on what no amount of steps, or of memory, would finish.</summary>
    public static void Limit(long count, long most, string things)
    {
        if (count > most)
        {
            throw new TooLargeException($"the exact solver takes at most {most} {things}, and this needs {count}");
        }
    }
}

/// <summary>The instance is beyond an exact solver. It has been reduced all the same.</summary>
internal sealed class TooLargeException(string reason) : Exception(reason);
