using System.Collections.Immutable;
using Linearize.Generator.Tests.Harness;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Linearize.Generator.Tests.CodeFixes;

/// <summary>A project open in an editor, with the generator running and the light bulb on the first error.</summary>
internal sealed class Editor
{
    private readonly Project _project;

    private Editor(Project project) => _project = project;

    public static Editor Open(params string[] sources) => OpenWithUsings(Build.Usings, sources);

    public static Editor OpenWithUsings(string usings, params string[] sources) => new(sources.Prepend(usings).Index().Aggregate(
        new AdhocWorkspace().AddProject("UserProject", LanguageNames.CSharp)
            .WithCompilationOptions(new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary))
            .WithMetadataReferences(Build.References)
            .AddAnalyzerReference(new GeneratorReference()),
        (project, file) => project.AddDocument($"File{file.Index}.cs", file.Item).Project));

    /// <summary>Adds a second project, of one file, that refers to the first.</summary>
    public Editor WithUser(string source) => new(_project.Solution.AddProject("User", "User", LanguageNames.CSharp)
        .WithCompilationOptions(_project.CompilationOptions).WithMetadataReferences(Build.References).AddProjectReference(new(_project.Id))
        .AddDocument("User.cs", source).Project.Solution.GetProject(_project.Id));

    public async Task<string> UserAsync() => (await _project.Solution.Projects.Single(project => project.Name == "User").Documents.Single().GetTextAsync()).ToString();

    public async Task<string[]> TitlesAsync(CodeFixProvider fix) => [.. (await ActionsAsync(fix)).Select(action => action.Title)];

    public async Task<Editor> ApplyAsync(CodeFixProvider fix, int choice = 0)
    {
        var operations = await (await ActionsAsync(fix))[choice].GetOperationsAsync(default);
        return new(operations.OfType<ApplyChangesOperation>().Single().ChangedSolution.GetProject(_project.Id));
    }

    /// <summary>The files read as expected, they compile, and every goal in them is accepted.</summary>
    public async Task AssertMendedAsync(params string[] expected)
    {
        var sources = await Task.WhenAll(_project.Documents.Select(async document => (await document.GetTextAsync()).ToString()));
        Assert.Equal(expected, sources[1..]);

        var build = new Build(Build.Compilation(sources));
        Assert.Empty(build.Analyze());
        Assert.NotEmpty(build.Generated);
        Assert.NotNull(build.Assembly);
    }

    private async Task<List<CodeAction>> ActionsAsync(CodeFixProvider fix)
    {
        var diagnostics = await (await _project.GetCompilationAsync()).WithAnalyzers([new GoalAnalyzer()]).GetAnalyzerDiagnosticsAsync();
        var first = diagnostics.MinBy(diagnostic => diagnostic.Location.SourceSpan.Start);
        Assert.Contains(first?.Id, fix.FixableDiagnosticIds);

        var actions = new List<CodeAction>();
        await fix.RegisterCodeFixesAsync(new(_project.GetDocument(first.Location.SourceTree), first, (action, _) => actions.Add(action), default));
        return actions;
    }

    private sealed class GeneratorReference : AnalyzerReference
    {
        private readonly ImmutableArray<ISourceGenerator> _generators = [new LinearizeGenerator().AsSourceGenerator()];

        public override string FullPath => typeof(LinearizeGenerator).Assembly.Location;

        public override object Id => FullPath;

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzers(string language) => [];

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzersForAllLanguages() => [];

        public override ImmutableArray<ISourceGenerator> GetGenerators(string language) => _generators;
    }
}
