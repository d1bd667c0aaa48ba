using System.CommandLine;
using Google.OrTools.Sat;
using Linearize.Samples.Cliques;
using Linearize.Samples.CommandLine;
using Linearize.Samples.Facility;
using Linearize.Samples.Graphs;
using Linearize.Samples.Input;
using Linearize.Samples.Knapsack;
using Spectre.Console;

namespace Linearize.Samples.CpSat;

internal static class CpSatCommand
{
    private const int DefaultSeconds = 20;

    public static Task<int> RunAsync(string[] args, TextWriter output, TextWriter error)
    {
        var root = new RootCommand("Fits a problem's weights into 62 bits and solves it with CP-SAT. Without arguments, shows three failures and their cure.")
        {
            Problem("knapsack", "A Pisinger or Jooken file", KnapsackReader.Read, KnapsackCommand.BuiltIn, Recipes.Knapsack),
            Problem("clique", "A DIMACS graph", DimacsReader.Read, VertexSetCommand.BuiltIn, Recipes.Clique),
            Problem("facility", "An OR-Library warehouse file", FacilityReader.Read, FacilityCommand.BuiltIn, Recipes.Facility),
        };
        root.SetAction(_ => ShowFailures(Terminal.On(output)));
        return Terminal.InvokeAsync(root, args, output, error);
    }

    private static Command Problem<T>(string name, string format, Func<TextFile, T> read, T builtIn, Func<T, Models, Solved> solve)
    {
        var file = new Argument<string?>("file") { Description = $"{format}. Without a file, a built-in instance is used.", Arity = ArgumentArity.ZeroOrOne };
        var json = new Option<bool>("--json") { Description = "Print one JSON object." };
        var seconds = Flags.Count("--seconds", $"When CP-SAT must stop with the best that it has found. [default: {DefaultSeconds}]");
        var command = new Command(name, $"{format}.") { file, json, seconds };
        command.SetAction(flags =>
        {
            var path = flags.GetValue(file);
            var instance = path is null ? builtIn : read(TextFile.Open(path));
            var solved = InputException.Blame(path ?? name, () => solve(instance, new Models(flags.GetValue(seconds) ?? DefaultSeconds)));
            Show(solved, flags.GetValue(json), flags.InvocationConfiguration.Output);
        });
        return command;
    }

    private static void Show(Solved solved, bool json, TextWriter output)
    {
        var (attempt, report) = solved;
        if (!json)
        {
            output.WriteLine(report);
            output.WriteLine($"CP-SAT: {Describe(attempt)}");
            return;
        }

        JsonOutput.Write(
            new
            {
                Status = attempt.Status.ToString(),
                Optimum = attempt.Value?.ToDecimalString(),
                Proven = attempt.Status == CpSolverStatus.Optimal && report.IsExact,
                report.BitsBefore,
                report.BitsAfter,
                report.IsExact,
                MaxError = report.MaxError.ToDecimalString(),
            },
            output);
    }

    private static void ShowFailures(IAnsiConsole console)
    {
        var models = new Models(DefaultSeconds);
        var table = new Table().Border(TableBorder.Rounded).ShowRowSeparators().AddColumns("Problem", "The usual way", "CP-SAT then says", "After Fit");
        foreach (var (problem, usualWay, usual, cured) in new[] { Failures.Overflow(models), Failures.Rounding(models), Failures.Sentinel(models) })
        {
            table.AddRow(problem, usualWay, Describe(usual), $"{Describe(cured.Attempt)}\n{cured.Report.BitsBefore} → {cured.Report.BitsAfter} bits");
        }

        console.Write(table);
        console.WriteLine("Every value is that of the solution returned, computed exactly from the original weights.");
    }

    private static string Describe(Attempt attempt) => attempt switch
    {
        { Status: CpSolverStatus.Optimal, Value: { } value } => $"optimal, {value.ToDecimalString()}",
        { Value: { } value } => $"best found before time ran out, {value.ToDecimalString()}",
        { Status: CpSolverStatus.ModelInvalid } => "model invalid",
        _ => $"no solution ({attempt.Status})",
    };
}
