using Linearize.Generator.Tests.Builds;
using Linearize.Generator.Tests.Harness;

namespace Linearize.Generator.Tests.Emitting;

public class SnapshotTests
{
    public static TheoryData<string> Names => [.. Representative.Goals.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public Task The_reducer_reads_as_recorded_and_works(string name)
    {
        var build = Build.Of(Representative.Goals[name].Source, Representative.Goals[name].Probe);

        Trial.AssertWorks(build);
        return Verify(Assert.Single(build.Generated), "cs").UseDirectory("Snapshots").UseFileName(name).DisableDiff()
            .ScrubLinesContaining("GeneratedCode(");
    }
}
