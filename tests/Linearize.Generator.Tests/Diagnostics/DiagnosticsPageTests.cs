using System.Text.RegularExpressions;
using Linearize.Generator.Diagnostics;
using Linearize.Generator.Tests.Harness;
using Linearize.Tests;

namespace Linearize.Generator.Tests.Diagnostics;

public class DiagnosticsPageTests
{
    private const string Page = "docs/diagnostics.md";
    private const string ImplicitUsings = "global using System; global using System.Collections.Generic; global using System.Linq;";

    private static readonly Dictionary<string, string> Sections = File.ReadAllText(Path.Combine(TestFiles.Root, Page))
        .Split("\n## ").Skip(1).ToDictionary(section => section[..section.IndexOf('\n')]);

    public static TheoryData<string> Ids => [.. Catalogue.All.Select(rule => rule.Id)];

    [Fact]
    public void Each_rule_has_the_section_that_its_help_link_names()
    {
        Assert.Equal(Catalogue.All.Select(rule => rule.Id), Sections.Keys);
        Assert.Equal(Sections.Keys.Select(heading => $"{Page}#{heading.ToLowerInvariant()}"), Catalogue.All.Select(rule => rule.HelpLinkUri));
        Assert.All(Catalogue.All, rule => Assert.Contains($"**{rule.Title}.**", Sections[rule.Id], StringComparison.Ordinal));
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_first_example_is_valid_CSharp_that_breaks_this_rule_alone(string id)
    {
        var build = Example(id, 0);

        Assert.Contains($"<!-- fails: {id} -->\n```csharp", Sections[id], StringComparison.Ordinal);
        Assert.Equal([id], build.Analyze().Select(diagnostic => diagnostic.Id));
        Assert.NotNull(build.Assembly);
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_mended_example_gets_its_reducer(string id)
    {
        var build = Example(id, 1);

        Assert.Empty(build.Analyze());
        Assert.NotEmpty(build.Assembly.GetType("Goals").GetNestedTypes());
    }

    private static Build Example(string id, int index) =>
        new(Build.Compilation([ImplicitUsings, Regex.Matches(Sections[id], "```csharp\n(.*?)```", RegexOptions.Singleline)[index].Groups[1].Value]));
}
