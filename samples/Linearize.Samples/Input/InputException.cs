namespace Linearize.Samples.Input;

/// <summary>A fault in a file or a flag. The message is the one line that the user sees.</summary>
internal sealed class InputException(string message) : Exception(message)
{
    /// <summary>Where Linearize refuses weights that are past one of its limits, names the file that they came from.</summary>
    public static T Blame<T>(string source, Func<T> reduce)
    {
        try
        {
            return reduce();
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException or OverflowException or TimeoutException)
        {
            throw new InputException($"{source}: {e.Message}");
        }
    }
}
