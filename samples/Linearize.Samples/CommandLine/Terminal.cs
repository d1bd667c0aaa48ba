using System.CommandLine;
using Linearize.Samples.Input;
using Spectre.Console;

namespace Linearize.Samples.CommandLine;

internal static class Terminal
{
    private const int RedirectedWidth = 120;

    /// <summary>Runs a command line. Whatever the user got wrong becomes one line and exit code 1.</summary>
    public static async Task<int> InvokeAsync(Command root, string[] args, TextWriter output, TextWriter error)
    {
        // A file's name may begin with '@'.
        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            return parsed.Action is System.CommandLine.Invocation.ParseErrorAction
                ? throw new InputException($"{parsed.Errors[0].Message} See --help.")
                : await parsed.InvokeAsync(new InvocationConfiguration { Output = output, Error = error, EnableDefaultExceptionHandler = false });
        }
        catch (InputException e)
        {
            await error.WriteLineAsync(e.Message.ReplaceLineEndings(" "));
            return 1;
        }
        catch (OperationCanceledException)
        {
            return 130;
        }
    }

    public static bool IsScreen(TextWriter writer) =>
        (writer == Console.Out && !Console.IsOutputRedirected) || (writer == Console.Error && !Console.IsErrorRedirected);

    public static IAnsiConsole On(TextWriter writer)
    {
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(writer),
            Ansi = IsScreen(writer) ? AnsiSupport.Detect : AnsiSupport.No,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        if (!IsScreen(writer))
        {
            console.Profile.Width = RedirectedWidth;
        }

        return console;
    }
}
