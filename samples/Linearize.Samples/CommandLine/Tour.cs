using Linearize.Samples.Knapsack;
using Spectre.Console;

namespace Linearize.Samples.CommandLine;

/// <summary>What the program shows without arguments. Every figure is computed as it runs.</summary>
internal static class Tour
{
    public static void Show(IAnsiConsole console)
    {
        console.MarkupLine("[bold]Linearize[/] replaces awkward weights by small integers that rank every solution the same way.");
        console.WriteLine();
        ShowOneKnapsack(console);
        console.WriteLine();
        console.WriteLine("The same works for goals with maxima, minima, ratios and conditions. Each was solved on its reduced integers:");
        ShowEveryProblem(console);
        console.WriteLine("Try your own file:  dotnet run --project samples/Linearize.Samples -- PROBLEM FILE   (or PROBLEM --help)");
    }

    private static void ShowOneKnapsack(IAnsiConsole console)
    {
        var (values, sizes, capacity) = KnapsackCommand.BuiltIn;
        var reduced = KnapsackGoals.ValueReducer.Reduce(values);
        var fit = KnapsackGoals.FitsReducer.Reduce(sizes, capacity);
        BigInteger[] rounded = [.. values.Select(value => Exact.Round(value * 1000))];
        var (byRounded, byReduced) = (Pack(rounded), Pack(reduced.Value));

        console.WriteLine("A knapsack for a solver that takes only integers (* marks what it packs):");
        var table = NewTable("Item", "Value", "× 1000, rounded", "Linearize");
        foreach (var (item, value) in values.Index())
        {
            table.AddRow($"{item + 1}", value.ToDecimalString(), Marked(rounded[item], byRounded[item]), Marked(reduced.Value[item], byReduced[item]));
        }

        table.AddRow("", "[bold]True value packed[/]", KnapsackGoals.Value(values, byRounded).ToDecimalString(), $"[bold]{KnapsackGoals.Value(values, byReduced).ToDecimalString()}[/]");
        console.Write(table);

        bool[] Pack(BigInteger[] integers) => KnapsackSolver.Solve(integers, fit.Size, fit.Capacity, new Effort(long.MaxValue));

        static string Marked(BigInteger value, bool packed) => packed ? $"{value} *" : $"{value}";
    }

    private static void ShowEveryProblem(IAnsiConsole console)
    {
        var table = NewTable("Problem", "Built-in weights", "α", "Bits", "Optimum");
        foreach (var problem in SamplesCommand.Problems())
        {
            var outcome = problem.Run(problem.Parse([]), new ProgressBar());
            table.AddRow(
                problem.Name,
                problem.Story,
                $"{outcome.Instance.Goals[0].Alpha}",
                $"{outcome.BitsBefore} → {outcome.BitsAfter}",
                outcome.Answer!.Optimum.ToDecimalString());
        }

        console.Write(table);
    }

    private static Table NewTable(params string[] headings) => new Table().Border(TableBorder.Rounded).AddColumns(headings);
}
