using Microsoft.CodeAnalysis;

namespace Linearize.Generator.Reading;

/// <summary>
/// What a reading of a goal learns too late to use: a local that starts at 0 turns out to hold weights, or a call turns
/// out to have a side effect. The goal is read again until nothing new is found.
/// </summary>
internal sealed class Findings
{
    public HashSet<ISymbol> WeightedVariables { get; } = new(SymbolEqualityComparer.Default);

    /// <summary>A call that may change a collection. After one, no bound may rest on the contents of any.</summary>
    public SyntaxNode? SideEffect { get; set; }

    public int Count => WeightedVariables.Count + (SideEffect is null ? 0 : 1);
}
