using System.Text.RegularExpressions;
using Linearize.Samples.Input;

namespace Linearize.Samples.Graphs;

/// <summary>Undirected GML graphs. An edge's weight is its <c>value</c> or <c>weight</c>, or 1 where no edge has one.</summary>
internal static partial class GmlReader
{
    public static EdgeWeightedGraph Read(TextFile file)
    {
        var tokens = new Cursor(file, file.AllLines.SelectMany(Tokenize));
        while (tokens.Next("the keyword 'graph'") is var key && !key.Is("graph"))
        {
            ReadValue(tokens, key);
        }

        var nodes = new List<Element>();
        var links = new List<Element>();
        ReadList(tokens, key =>
        {
            if (key.Is("node") || key.Is("edge"))
            {
                (key.Is("node") ? nodes : links).Add(ReadElement(tokens, key));
            }
            else if (ReadValue(tokens, key).Text != "0" && key.Is("directed"))
            {
                throw key.Error("the graph is directed, but this problem needs an undirected one.");
            }
        });
        tokens.ExpectEnd("the graph");
        return nodes.Count >= 2 ? Build(nodes, links) : throw file.ErrorAtEnd("the graph has fewer than two nodes.");
    }

    private static EdgeWeightedGraph Build(List<Element> nodes, List<Element> links)
    {
        var indexOf = new Dictionary<string, int>();
        foreach (var id in nodes.Select(node => node.Required("id")))
        {
            if (!indexOf.TryAdd(id.Text.Trim('"'), indexOf.Count))
            {
                throw id.Error($"two nodes have the id {id.Quoted}.");
            }
        }

        var names = nodes.Select(node => (node.Optional("label") ?? node.Required("id")).Text.Trim('"'));
        var weightKey = links.Any(link => link.Optional("weight") is not null) ? "weight" : "value";
        var weighted = links.Any(link => link.Optional(weightKey) is not null);
        var weights = links.Select(link => weighted ? link.Required(weightKey).NonNegative("the edge's weight") : 1);
        return new(new Graph([.. names], [.. links.Select(Ends)]), [.. weights]);

        Edge Ends(Element link)
        {
            var edge = new Edge(Vertex(link.Required("source")), Vertex(link.Required("target")));
            return edge.From != edge.To ? edge : throw link.Start.Error("an edge joins a node to itself.");
        }

        int Vertex(Token id) => indexOf.TryGetValue(id.Text.Trim('"'), out var v) ? v : throw id.Error($"no node has the id {id.Quoted}.");
    }

    private static Element ReadElement(Cursor tokens, Token start)
    {
        var attributes = new List<(Token Key, Token Value)>();
        ReadList(tokens, key => attributes.Add((key, ReadValue(tokens, key))));
        return new Element(start, attributes);
    }

    private static void ReadList(Cursor tokens, Action<Token> readEntry)
    {
        var open = tokens.Next("a '['");
        if (!open.Is("["))
        {
            throw open.Error($"expected '[' but found {open.Quoted}.");
        }

        while (tokens.Next($"the ']' that closes line {open.Line}") is var key && !key.Is("]"))
        {
            readEntry(key);
        }
    }

    /// <summary>Reads the value of a key. A nested list, such as a node's drawing hints, is skipped.</summary>
    private static Token ReadValue(Cursor tokens, Token key)
    {
        if (!char.IsLetter(key.Text[0]) && key.Text[0] != '_')
        {
            throw key.Error($"expected a GML key but found {key.Quoted}.");
        }

        var value = tokens.Next($"the value of {key.Quoted}");
        for (var depth = value.Is("[") ? 1 : 0; depth > 0;)
        {
            depth += tokens.Next($"the ']' that closes line {value.Line}").Text switch { "[" => 1, "]" => -1, _ => 0 };
        }

        return value.Is("]") ? throw key.Error($"{key.Quoted} has no value.") : value;
    }

    private static IEnumerable<Token> Tokenize(Token line) => Lexeme().Matches(line.Text)
        .TakeWhile(match => match.Value[0] is not ('#' or '%') && !match.Value.StartsWith("//", StringComparison.Ordinal))
        .Select(match => match.Value == "\"" ? throw line.Error("a quotation mark is not closed.") : line with { Text = match.Value });

    [GeneratedRegex("""
        "[^"]*"|["\[\]]|[^\s"\[\]]+
        """)]
    private static partial Regex Lexeme();

    private sealed record Element(Token Start, List<(Token Key, Token Value)> Attributes)
    {
        public Token? Optional(string key) => Attributes.FindAll(attribute => attribute.Key.Is(key)) switch
        {
            [] => null,
            [var only] => only.Value,
            [_, var second, ..] => throw second.Key.Error($"this {Start.Text} has more than one '{key}'."),
        };

        public Token Required(string key) => Optional(key) ?? throw Start.Error($"this {Start.Text} has no '{key}'.");
    }
}
