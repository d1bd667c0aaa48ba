using Linearize.Generator.Tests.Harness;
using Linearize.Tests;

namespace Linearize.Generator.Tests.Lowering;

public sealed class SourceReferenceTests
{
    [Fact]
    public void A_goal_reads_the_same_where_an_editor_holds_the_runtime_as_source()
    {
        const string Goals = """
            public static partial class Goals
            {
                [Linearizable]
                public static Rational Share(int n, [Weights] Rational[] w, [Solution] int i) =>
                    Scale(new Rational(1, n), If(w[i] > 0, Abs(w[0] - w[i]), 0));
            }
            """;
        var runtime = Build.References.Single(reference => reference.Display == typeof(Goal).Assembly.Location);
        var sources = Directory.GetFiles(
            Path.Combine(TestFiles.Root, "src", "Linearize.Runtime"), "*.cs", SearchOption.AllDirectories)
            .Where(path => !path.Contains(
                $"{Path.DirectorySeparatorChar}obj{Path.DirectorySeparatorChar}", StringComparison.Ordinal))
            .Select(File.ReadAllText);
        var asSource = Build.Compilation([Build.Usings, .. sources]).RemoveReferences(runtime)
            .WithAssemblyName("Linearize.Runtime");

        var build = new Build(
            Build.Compilation([Build.Usings, Goals]).ReplaceReference(runtime, asSource.ToMetadataReference()));

        Assert.Equal(Assert.Single(Build.Of(Goals).Generated), Assert.Single(build.Generated));
    }
}
