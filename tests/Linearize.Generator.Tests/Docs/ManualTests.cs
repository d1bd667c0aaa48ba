using System.Reflection;
using System.Text.RegularExpressions;
using Linearize.Generator.Tests.Harness;
using Linearize.Tests;
using Microsoft.CodeAnalysis;

namespace Linearize.Generator.Tests.Docs;

/// <summary>Compiles and runs the code that the README and the docs show, and follows their links.</summary>
[Collection(nameof(ManualTests))]
[CollectionDefinition(nameof(ManualTests), DisableParallelization = true)]
public sealed class ManualTests
{
    private static readonly MetadataReference[] SolverLibraries =
    [
        .. new[] { typeof(OrTools.Exactly), typeof(Google.OrTools.Sat.CpModel), typeof(Google.Protobuf.IMessage) }
            .Select(type => MetadataReference.CreateFromFile(type.Assembly.Location)),
    ];

    private static readonly Regex Block = new(
        @"(?:<!-- (?<kind>from|fails): (?<detail>\S+) -->\s*)?```csharp\n(?<code>.*?)```"
        + @"(?:\s*```text\n(?<output>.*?)```)?", RegexOptions.Singleline);

    /// <summary>The page on diagnostics has tests of its own.</summary>
    public static TheoryData<string> Pages =>
    [
        .. Directory.GetFiles(Path.Combine(TestFiles.Root, "docs"), "*.md")
            .Concat(Directory.GetDirectories(Path.Combine(TestFiles.Root, "src")).Append(TestFiles.Root)
                .SelectMany(folder => Directory.GetFiles(folder, "*README.md")))
            .Select(page => Path.GetRelativePath(TestFiles.Root, page))
            .Where(page => Path.GetFileName(page) != "diagnostics.md")
            .Order(),
    ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Code_on_a_page_runs_and_prints_what_the_page_says(string page) =>
        Assert.All(Block.Matches(Read(page)).Where(block => block.Groups["kind"].Value != "fails"), block =>
        {
            var code = block.Groups["code"].Value;
            if (block.Groups["kind"].Success)
            {
                Assert.Subset(Lines(Read(block.Groups["detail"].Value)).ToHashSet(), Lines(code).ToHashSet());
                return;
            }

            var printed = Run(code);
            if (block.Groups["output"].Success)
            {
                Assert.Equal(block.Groups["output"].Value, printed);
            }
        });

    [Theory]
    [MemberData(nameof(Pages))]
    public void Links_on_a_page_lead_somewhere(string page) =>
        Assert.All(Regex.Matches(Regex.Replace(Read(page), "`[^`]*`", ""), @"\]\((?!http)([^)#]+)"), link =>
            Assert.True(Path.Exists(Path.Combine(TestFiles.Root, Path.GetDirectoryName(page), link.Groups[1].Value)),
                link.Value));

    private static string Read(string path) => File.ReadAllText(Path.Combine(TestFiles.Root, path));

    private static string[] Lines(string text) =>
        text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private static string Run(string code)
    {
        var project = Build.Compilation([Build.ImplicitUsings, code]).AddReferences(SolverLibraries);
        var isProgram = project.SyntaxTrees[1].GetRoot().ChildNodes()
            .Any(node => node.IsKind(Microsoft.CodeAnalysis.CSharp.SyntaxKind.GlobalStatement));
        var build = new Build(
            isProgram ? project.WithOptions(project.Options.WithOutputKind(OutputKind.ConsoleApplication)) : project);
        Assert.DoesNotContain(build.Analyze(), found => found.Severity >= DiagnosticSeverity.Warning);

        var console = Console.Out;
        using var printed = new StringWriter(System.Globalization.CultureInfo.InvariantCulture) { NewLine = "\n" };
        Console.SetOut(printed);
        try
        {
            build.Assembly.EntryPoint?.Invoke(
                null, BindingFlags.DoNotWrapExceptions, null, [Array.Empty<string>()], null);
            return printed.ToString();
        }
        finally
        {
            Console.SetOut(console);
        }
    }
}
