namespace Linearize.CompilerServices;

/// <summary>
/// Counts the exceptions by which terms give up, on any thread. The caller's code may catch one and go on, so a run
/// during which this count rose is checked again.
/// </summary>
internal static class Interruptions
{
    private static int _count;

    public static int Count => Volatile.Read(ref _count);

    public static Exception Counted(Exception error)
    {
        Interlocked.Increment(ref _count);
        return error;
    }
}
