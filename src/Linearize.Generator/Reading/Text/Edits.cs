using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Linearize.Generator.Reading.Text;

/// <summary>How a copy of the user's code differs from the original.</summary>
internal sealed class Edits
{
    /// <summary>Text in place of a node.</summary>
    public Dictionary<SyntaxNode, Func<Printer, string>> Replacements { get; } = [];

    /// <summary>Text before and after a node, replaced or not.</summary>
    public Dictionary<SyntaxNode, (string Before, string After)> Wrappers { get; } = [];

    /// <summary>The new types of locals. One declaration may hold locals that change and locals that do not.</summary>
    public Dictionary<VariableDeclaratorSyntax, string> LocalTypes { get; } = [];

    /// <summary>The copies of each local function, by their text without the name.</summary>
    public Dictionary<SyntaxNode, Dictionary<(string Head, string Tail), string>> LocalFunctions { get; } = [];
}
