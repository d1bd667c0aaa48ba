using Microsoft.CodeAnalysis.Text;

namespace Linearize.CodeFixes;

/// <summary>A change to one file. Changing text rather than syntax leaves the user's layout as it is.</summary>
internal sealed record Edit(SyntaxTree Tree, TextChange Change)
{
    public static Edit Insert(SyntaxNode near, int position, string text) => new(near.SyntaxTree, new(new(position, 0), text));

    public static Edit Before(SyntaxNode node, string text) => Insert(node, node.SpanStart, text);

    public static Edit After(SyntaxNode node, string text) => Insert(node, node.Span.End, text);

    public static Edit Replace(SyntaxNode node, string text) => new(node.SyntaxTree, new(node.Span, text));

    /// <summary>Inserts an item into a list in parentheses.</summary>
    public static Edit InList(SyntaxNode list, IReadOnlyList<SyntaxNode> items, int index, string text) =>
        index > 0 ? After(items[index - 1], ", " + text)
        : items.Count > 0 ? Before(items[0], text + ", ")
        : Insert(list, list.SpanStart + 1, text);

    public static Solution Apply(Solution solution, IEnumerable<Edit> edits) => edits.GroupBy(edit => edit.Tree).Aggregate(solution, (changed, file) =>
        changed.WithDocumentText(solution.GetDocumentId(file.Key)!, file.Key.GetText().WithChanges(file.Select(edit => edit.Change).OrderBy(change => change.Span))));
}
