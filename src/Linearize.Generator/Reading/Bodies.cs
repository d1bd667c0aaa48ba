using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Linearize.Generator.Reading;

/// <summary>The body of a method in this project, bound and checked for depth.</summary>
internal sealed record Body(SyntaxNode Syntax, SemanticModel Model, IOperation Operation);

/// <summary>Finds bodies, and binds each file once.</summary>
internal sealed class Bodies(SemanticModel first, CancellationToken cancellationToken)
{
    public const int MaxDepth = 500;

    private readonly Dictionary<SyntaxTree, SemanticModel> _models = new() { [first.SyntaxTree] = first };

    public Compilation Compilation => first.Compilation;

    /// <summary>Every body that was asked for.</summary>
    public HashSet<Body> Seen { get; } = [];

    /// <summary>A block, or an arrow with its expression. An editor may hold the runtime as source, but its meaning is known.</summary>
    public static SyntaxNode? SyntaxOf(IMethodSymbol method) => method.ContainingAssembly?.Name == "Linearize.Runtime" ? null :
        (method.OriginalDefinition.PartialImplementationPart ?? method.OriginalDefinition).DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() switch
        {
            BaseMethodDeclarationSyntax declaration => (SyntaxNode?)declaration.Body ?? declaration.ExpressionBody,
            AccessorDeclarationSyntax accessor => (SyntaxNode?)accessor.Body ?? accessor.ExpressionBody,
            LocalFunctionStatementSyntax local => (SyntaxNode?)local.Body ?? local.ExpressionBody,
            ArrowExpressionClauseSyntax arrow => arrow,
            _ => null,
        };

    /// <summary>The first node that lies more than <see cref="MaxDepth"/> levels down. It is found without recursion.</summary>
    public static SyntaxNode? TooDeep(SyntaxNode root)
    {
        var pending = new Stack<(SyntaxNode Node, int Depth)>([(root, 0)]);
        while (pending.Count > 0)
        {
            var (node, depth) = pending.Pop();
            if (depth > MaxDepth)
            {
                return node;
            }

            foreach (var child in node.ChildNodes())
            {
                pending.Push((child, depth + 1));
            }
        }

        return null;
    }

    public Body? Of(IMethodSymbol method)
    {
        if (SyntaxOf(method) is not { } syntax || !Compilation.ContainsSyntaxTree(syntax.SyntaxTree) || TooDeep(syntax) is not null)
        {
            return null;
        }

        if (!_models.TryGetValue(syntax.SyntaxTree, out var model))
        {
            _models[syntax.SyntaxTree] = model = Compilation.GetSemanticModel(syntax.SyntaxTree);
        }

        if (model.GetOperation(syntax, cancellationToken) is not { } operation)
        {
            return null;
        }

        var body = new Body(syntax, model, operation);
        Seen.Add(body);
        return body;
    }
}
