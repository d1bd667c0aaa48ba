using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering;

/// <summary>The body of a method in this project, bound and checked for depth.</summary>
internal sealed record Body(SyntaxNode Syntax, IOperation Operation)
{
    /// <summary>Whether the compiler could not make sense of some part of it.</summary>
    public bool IsBroken { get; } = Bodies.HasSyntaxError(Syntax) || Operation.Descendants().Any(operation =>
        operation is IInvalidOperation or IConversionOperation { Conversion.Exists: false, IsTryCast: false }
        || (operation.Type is { } type && Bodies.IsUnresolved(type)) || IsTopLevelFunction(operation));

    // A missing brace turns the helpers below it into such functions, which no member may call.
    private static bool IsTopLevelFunction(IOperation operation) =>
        operation is IInvocationOperation or IMethodReferenceOperation && operation.Callees().First() is
        {
            MethodKind: MethodKind.LocalFunction,
            ContainingSymbol.Name: WellKnownMemberNames.TopLevelStatementsEntryPointMethodName,
        };
}

/// <summary>Finds bodies, and binds each once.</summary>
internal sealed class Bodies(SemanticModel first, CancellationToken cancellationToken)
{
    public const int MaxDepth = 500;

    private static readonly System.Reflection.PropertyInfo? PropertyImplementation =
        typeof(IPropertySymbol).GetProperty("PartialImplementationPart");

    private readonly Dictionary<SyntaxTree, SemanticModel> _models = new() { [first.SyntaxTree] = first };
    private readonly Dictionary<SyntaxNode, Body?> _bodies = [];

    public Compilation Compilation => first.Compilation;

    /// <summary>The bodies that were read so far, which include those of all callers.</summary>
    public List<Body> Known => [.. _bodies.Values.OfType<Body>()];

    public bool AnyIsUnsafe => _bodies.Keys.SelectMany(syntax => syntax.Ancestors()).OfType<MemberDeclarationSyntax>()
        .Any(member => member.Modifiers.Any(Microsoft.CodeAnalysis.CSharp.SyntaxKind.UnsafeKeyword));

    /// <summary>A block, or an arrow with its expression.</summary>
    public static SyntaxNode? SyntaxOf(IMethodSymbol method) => Declaration(method) switch
    {
        BaseMethodDeclarationSyntax declaration => (SyntaxNode?)declaration.Body ?? declaration.ExpressionBody,
        AccessorDeclarationSyntax accessor => (SyntaxNode?)accessor.Body ?? accessor.ExpressionBody,
        LocalFunctionStatementSyntax local => (SyntaxNode?)local.Body ?? local.ExpressionBody,
        ArrowExpressionClauseSyntax arrow => arrow,
        _ => null,
    };

    /// <summary>An editor may hold the runtime as source, but its meaning is known.</summary>
    public static SyntaxNode? Declaration(IMethodSymbol method) =>
        method.ContainingAssembly?.Name == "Linearize.Runtime" ? null
        : (method.OriginalDefinition.PartialImplementationPart ?? method.OriginalDefinition)
            .DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();

    /// <summary>A constructor's call of another, where it is written.</summary>
    public static SyntaxNode? ChainedBy(IMethodSymbol constructor) => Declaration(constructor) switch
    {
        ConstructorDeclarationSyntax declaration => declaration.Initializer,
        TypeDeclarationSyntax type => type.BaseList?.Types.FirstOrDefault() as PrimaryConstructorBaseTypeSyntax,
        _ => null,
    };

    public static IEnumerable<EqualsValueClauseSyntax> InitializersOf(ISymbol member) =>
        member.DeclaringSyntaxReferences.Concat(OtherPart(member))
            .Select(reference => reference.GetSyntax()).Where(syntax => syntax is not ParameterSyntax)
            .SelectMany(syntax => syntax.ChildNodes().OfType<EqualsValueClauseSyntax>());

    public static bool HasSyntaxError(SyntaxNode syntax) =>
        syntax.GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);

    public static bool IsUnresolved(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => IsUnresolved(array.ElementType),
        INamedTypeSymbol named => named.TypeKind == TypeKind.Error
            || (!named.IsUnboundGenericType && named.TypeArguments.Any(IsUnresolved)),
        _ => false,
    };

    /// <summary>
    /// The first node that lies more than <see cref="MaxDepth"/> levels down, found without recursion.
    /// </summary>
    public static SyntaxNode? TooDeep(SyntaxNode root)
    {
        var pending = new Stack<(SyntaxNode Node, int Depth)>([(root, 0)]);
        while (root.Span.Length > MaxDepth / 2 && pending.Count > 0)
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

    /// <summary>Roslyn 4.8 has no name for the second part of a partial property.</summary>
    private static IEnumerable<SyntaxReference> OtherPart(ISymbol member) =>
        member is IPropertySymbol && PropertyImplementation?.GetValue(member) is ISymbol part
            ? part.DeclaringSyntaxReferences
            : Enumerable.Empty<SyntaxReference>();

    public SemanticModel Model(SyntaxTree tree) =>
        _models.TryGetValue(tree, out var model) ? model : _models[tree] = Compilation.GetSemanticModel(tree);

    public Body? Of(IMethodSymbol method) => SyntaxOf(method) is { } syntax ? Of(syntax) : null;

    /// <summary>Null for code of another project, and for code that is nested too deeply.</summary>
    public Body? Of(SyntaxNode syntax)
    {
        if (!_bodies.TryGetValue(syntax, out var body))
        {
            _bodies[syntax] = body = Compilation.ContainsSyntaxTree(syntax.SyntaxTree) && TooDeep(syntax) is null
                && Model(syntax.SyntaxTree).GetOperation(syntax, cancellationToken) is { } operation
                ? new(syntax, operation)
                : null;
        }

        return body;
    }
}
