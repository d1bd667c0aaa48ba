using System.CommandLine;
using Linearize.Samples.Input;

namespace Linearize.Samples.CommandLine;

/// <summary>What the user asked of one problem.</summary>
internal sealed record Request(ParseResult Flags, string? Path, Rational? Threshold, ReduceOptions Options)
{
    public T Read<T>(Func<TextFile, T> reader, T builtIn) => Path is null ? builtIn : reader(TextFile.Open(Path));
}
