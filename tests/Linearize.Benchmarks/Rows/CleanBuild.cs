namespace Linearize.Benchmarks;

/// <summary>Builds a project of 200 goals with the generator and its analyzer, and without.</summary>
internal static class CleanBuild
{
    private const int Goals = 200;

    private static readonly string[] Shapes =
    [
        "double Cost([Weights] double[] price, [Solution] bool[] taken) => Sum(Enumerable.Range(0, "
            + "price.Length).Where(i => taken[i]), i => price[i]);",
        "double Power(int[][] linksOf, [Weights] double[] cost, [Solution] bool[] kept) => Sum(linksOf, links => "
            + "Max(links.Where(e => kept[e]), e => cost[e]));",
        "bool Fits([Weights] long[] size, [Weights] long capacity, [Solution] int[] packed) => Sum(packed, i => "
            + "size[i], atMost: size.Length) <= capacity;",
        "decimal Longest([Weights] decimal[] length, [Solution] int[] tree) => Max(tree, e => length[e]);",
    ];

    public static IEnumerable<Result> Measure()
    {
        var folder = Directory.CreateTempSubdirectory("linearize-build-");
        try
        {
            string project = WriteProject(folder.FullName);
            Command.Output(Command.Dotnet, ["restore", project]);

            // In turns, so that both see the same load and an equally warm compiler server.
            var runs = Enumerable.Range(0, 10)
                .Select(_ => (With: Build(project, true), Without: Build(project, false))).ToList();
            return [Result.Cost(
                $"A clean build of {Goals} goals, against one without the generator",
                runs.Select(run => run.With).MinBy(run => run.Seconds),
                runs.Select(run => run.Without).MinBy(run => run.Seconds))];
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static Run Build(string project, bool generate) => Run.Once(() =>
    {
        Command.Output(Command.Dotnet,
            ["build", project, "--no-restore", "--no-incremental",
                generate ? "-p:DefineConstants=GENERATED" : "-p:DefineConstants=PLAIN"]);
        return null;
    });

    private static string WriteProject(string folder)
    {
        for (int i = 0; i < Goals; i++)
        {
            File.WriteAllText(Path.Combine(folder, $"Problem{i}.cs"), $$"""
                using Linearize;
                using static Linearize.Goal;

                public static partial class Problem{{i}}
                {
                    [Linearizable]
                    public static {{Shapes[i % Shapes.Length]}}
                }
                """);
        }

        // This compiles only if the generator really ran.
        File.WriteAllText(Path.Combine(folder, "Use.cs"),
            "#if GENERATED\nclass Use { object formula = Problem0.CostReducer.AlphaFormula; }\n#endif\n");

        string project = Path.Combine(folder, "Goals.csproj"), binaries = AppContext.BaseDirectory;
        File.WriteAllText(project, $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
              </PropertyGroup>
              <ItemGroup>
                <Reference Include="{binaries}Linearize.Attributes.dll" />
                <Reference Include="{binaries}Linearize.Runtime.dll" />
                <Analyzer Include="{binaries}Linearize.Generator.dll"
                          Condition="$(DefineConstants.Contains('GENERATED'))" />
              </ItemGroup>
            </Project>
            """);
        return project;
    }
}
