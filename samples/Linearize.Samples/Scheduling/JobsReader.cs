using Linearize.Samples.Input;

namespace Linearize.Samples.Scheduling;

internal sealed record Jobs(Rational[] Time, Rational[] Weight, Rational[] Due)
{
    public Jobs Take(int count) => new([.. Time.Take(count)], [.. Weight.Take(count)], [.. Due.Take(count)]);
}

/// <summary>OR-Library's wt files: for each instance, all times, then all weights, then all due dates.</summary>
internal static class JobsReader
{
    private const int InstancesInLibraryFile = 125;

    /// <summary>The format does not state its number of jobs. Where that is not given, the file must be one of the library's three.</summary>
    public static Jobs[] Read(TextFile file, int? jobs)
    {
        var words = file.Words();
        var numbers = words.Remaining;
        var count = jobs ?? (Math.DivRem(numbers, 3 * InstancesInLibraryFile) is ((40 or 50 or 100) and var size, 0)
            ? size
            : throw file.ErrorAtEnd(
                $"the file ends after {numbers} numbers, which is not {InstancesInLibraryFile} instances of 40, 50 or 100 jobs. If it is complete, give --jobs."));
        var instances = new List<Jobs>();
        do
        {
            instances.Add(new(Row("time"), Row("weight"), Row("due date")));
        }
        while (!words.AtEnd);
        return [.. instances];

        Rational[] Row(string what)
        {
            var row = new List<Rational>();
            while (row.Count < count)
            {
                row.Add(words.NonNegative($"the {what} of job {row.Count + 1} in instance {instances.Count + 1}"));
            }

            return [.. row];
        }
    }
}
