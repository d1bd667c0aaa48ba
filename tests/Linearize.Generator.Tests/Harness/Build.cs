using System.Collections.Immutable;
using System.Reflection;
using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Linearize.Generator.Tests.Harness;

/// <summary>A user's project, built in memory with the generator and the analyzer.</summary>
internal sealed class Build
{
    public const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.Linq;
        global using System.Numerics;
        global using Linearize;
        global using static Linearize.Goal;
        """;

    /// <summary>What the SDK gives a new project.</summary>
    public const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private readonly Lazy<Assembly> _assembly;

    public Build(CSharpCompilation input)
    {
        Driver = NewDriver(input).RunGeneratorsAndUpdateCompilation(input, out var output, out var crashes);
        Assert.Empty(crashes);
        Output = output;
        _assembly = new(Load);
    }

    public static ImmutableArray<MetadataReference> References { get; } =
    [
        .. Net100.References.All,
        MetadataReference.CreateFromFile(typeof(Goal).Assembly.Location),
        MetadataReference.CreateFromFile(typeof(WeightsAttribute).Assembly.Location),
    ];

    public GeneratorDriver Driver { get; }

    public Compilation Output { get; }

    public IReadOnlyList<string> Generated => [.. Driver.GetRunResult().GeneratedTrees.Select(tree => tree.ToString())];

    /// <summary>The compiled project. The compiler must have found no error.</summary>
    public Assembly Assembly => _assembly.Value;

    /// <summary>A project of these files and the usual global usings.</summary>
    public static Build Of(params string[] sources) => new(Compilation([Usings, .. sources]));

    /// <summary>A project whose one type, <c>Goals</c>, has these members.</summary>
    public static Build OfMembers(string members) => Of($"public static partial class Goals\n{{\n{members}\n}}");

    public static CSharpCompilation Compilation(IEnumerable<string> sources, CSharpParseOptions parseOptions = null) =>
        CSharpCompilation.Create(
            "UserProject",
            sources.Select((source, index) => CSharpSyntaxTree.ParseText(source, parseOptions, $"File{index}.cs")),
            References,
            new(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable));

    public static GeneratorDriver NewDriver(Compilation input) => CSharpGeneratorDriver.Create(
        [new LinearizeGenerator().AsSourceGenerator()],
        parseOptions: (CSharpParseOptions)input.SyntaxTrees.First().Options,
        driverOptions: new(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true));

    /// <summary>What the analyzer says, in the order of the source. A crash of it fails the test.</summary>
    public IReadOnlyList<Diagnostic> Analyze()
    {
        var diagnostics = Output.WithAnalyzers([new GoalAnalyzer()]).GetAnalyzerDiagnosticsAsync()
            .GetAwaiter().GetResult();
        Assert.All(diagnostics, diagnostic =>
            Assert.True(diagnostic.Id.StartsWith("LIN", StringComparison.Ordinal), diagnostic.ToString()));
        return [.. diagnostics.OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start)];
    }

    /// <summary>Calls a static method of the project.</summary>
    public object Call(string type, string method, params object[] arguments) =>
        Assembly.GetType(type, throwOnError: true)
            .GetMethod(method, BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
            .Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);

    private Assembly Load()
    {
        using var image = new MemoryStream();
        var result = Output.Emit(image);
        if (!result.Success)
        {
            Assert.Fail(string
                .Join("\n", Analyze()
                    .Concat(result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
                .Select(diagnostic =>
                    $"{diagnostic}\n    "
                    + diagnostic.Location.SourceTree?.GetText().Lines
                        .GetLineFromPosition(diagnostic.Location.SourceSpan.Start))));
        }

        return Assembly.Load(image.ToArray());
    }
}
