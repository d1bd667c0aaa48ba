namespace Linearize.Tests;

/// <summary>Finds the checkout, and the benchmark files that are not ours to ship.</summary>
public static class TestFiles
{
    public const string DataVariable = "LINEARIZE_DATA";

    public static string Root { get; } = FindRoot();

    /// <summary>Why tests on benchmark files are skipped, or null where the files are present.</summary>
    public static string? SkipReason =>
        Directory.Exists(DataFolder) ? null : $"Set {DataVariable} to the folder of benchmark files.";

    private static string? DataFolder => Environment.GetEnvironmentVariable(DataVariable);

    public static string Data(string relativePath) => Path.Combine(DataFolder!, relativePath);

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Linearize.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        }

        return folder.FullName;
    }
}

public sealed class DataFactAttribute : FactAttribute
{
    public DataFactAttribute() => Skip = TestFiles.SkipReason;
}

public sealed class DataTheoryAttribute : TheoryAttribute
{
    public DataTheoryAttribute() => Skip = TestFiles.SkipReason;
}
