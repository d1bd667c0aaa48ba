using System.Runtime.CompilerServices;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Linearize.Generator.Reading.Text;

/// <summary>Copies the user's code with edits, and with every name spelled so that it means the same in a generated file.</summary>
internal sealed class Printer(Qualifier names, Edits edits, bool keepsLines)
{
    private int _margin;

    public Qualifier Names => names;

    /// <summary>Prints a body as it stands under a declaration, without that declaration's own indentation.</summary>
    public string PrintBody(SyntaxNode body)
    {
        var line = body.SyntaxTree.GetText().Lines.GetLineFromPosition(body.Parent!.SpanStart).ToString();
        _margin = line.Length - line.TrimStart().Length;
        return body is ArrowExpressionClauseSyntax arrow ? $" =>\n    {Print(arrow.Expression)};" : "\n" + Print(body);
    }

    public string Print(SyntaxNode node)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var text = edits.Replacements.TryGetValue(node, out var replace) ? replace(this) : Unedited(node);
        return edits.Wrappers.TryGetValue(node, out var wrapper) ? wrapper.Before + text + wrapper.After : text;
    }

    private string Unedited(SyntaxNode node) => node switch
    {
        AliasQualifiedNameSyntax alias => alias.Alias.Identifier.Text == "global" ? Children(node) : names.Qualify(alias.Name, Children(alias.Name), force: true),
        SimpleNameSyntax name => names.Qualify(name, Children(name)),
        ThisExpressionSyntax => names.Self,

        // Where a helper's T becomes long, T.One would be a member that long only has through an interface.
        MemberAccessExpressionSyntax { Name.Identifier.Text: "One" or "Zero" } constant when names.IsHelpersTypeParameter(constant.Expression) =>
            $"{Print(constant.Expression)}.CreateChecked({(constant.Name.Identifier.Text == "One" ? 1 : 0)})",
        InvocationExpressionSyntax call when names.NameOf(call) is { } name => SymbolDisplay.FormatLiteral(name, quote: true),
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access } call when names.OwnExtensionOwner(call) is { } owner =>
            $"{owner}.{access.Name.Identifier.Text}({string.Join(", ", call.ArgumentList.Arguments.Select(Print).Prepend(Print(access.Expression)))})",

        // Only an alias lets 'new' name a tuple type.
        ObjectCreationExpressionSyntax { Type: IdentifierNameSyntax alias, ArgumentList: { } arguments, Initializer: null } when Print(alias) is ['(', ..] tuple =>
            $"(({tuple})new{Print(arguments)})",

        // A colon would start the format, as in {global::System.Math.PI}.
        InterpolationSyntax hole => $"{hole.OpenBraceToken}({Print(hole.Expression).Replace('\n', ' ')}){(hole.AlignmentClause is { } width ? $", ({Print(width.Value)})" : "")}{hole.FormatClause}{hole.CloseBraceToken}",
        LocalFunctionStatementSyntax => edits.LocalFunctions.TryGetValue(node, out var copies)
            ? string.Join("\n", copies.Select(copy => copy.Key.Head + copy.Value + copy.Key.Tail)).Replace("\n", "\n    ")
            : "",
        LocalDeclarationStatementSyntax { Declaration: var locals } when locals.Variables.Any(edits.LocalTypes.ContainsKey) =>
            Retyped(locals),
        _ => Children(node),
    };

    private string Retyped(VariableDeclarationSyntax locals)
    {
        var types = locals.Variables.Select(local => edits.LocalTypes.TryGetValue(local, out var type) ? type : Print(locals.Type)).ToList();
        return string.Concat(locals.Variables.Select((local, i) =>
            (i == 0 ? $"{types[i]} " : types[i] == types[i - 1] && types[i] != "var" ? ", " : $"; {types[i]} ") + Print(local))) + ";";
    }

    private string Children(SyntaxNode node)
    {
        var text = new StringBuilder();
        SyntaxNodeOrToken? previous = null;

        // A copy reads the result's fields, so it cannot be static.
        foreach (var child in node.ChildNodesAndTokens().Where(child => !child.IsKind(SyntaxKind.StaticKeyword)))
        {
            text.Append(previous is { } before ? Gap([.. before.GetTrailingTrivia(), .. child.GetLeadingTrivia()]) : "");
            text.Append(child.AsNode() is { } inner ? Print(inner) : Token(child.AsToken()));
            previous = child;
        }

        return text.ToString();
    }

    private static string Token(SyntaxToken token) =>
        token.Parent is LiteralExpressionSyntax && token.Value is string text && !token.IsKind(SyntaxKind.DefaultKeyword)
            ? SymbolDisplay.FormatLiteral(text, quote: true) + (token.Parent.IsKind(SyntaxKind.Utf8StringLiteralExpression) ? "u8" : "")
            : token.Text;

    /// <summary>Keeps line breaks and indentation; drops comments and directives.</summary>
    private string Gap(List<SyntaxTrivia> trivia)
    {
        var breaks = trivia.Count(piece => piece.IsKind(SyntaxKind.EndOfLineTrivia));
        if (breaks == 0 || !keepsLines)
        {
            return trivia.Count == 0 ? "" : " ";
        }

        var indent = trivia[trivia.Count - 1] is var last && last.IsKind(SyntaxKind.WhitespaceTrivia) ? last.ToString() : "";
        return (breaks > 1 ? "\n\n" : "\n") + indent.Substring(Math.Min(_margin, indent.Length));
    }
}
