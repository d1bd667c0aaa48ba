using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Linearize.Generator.Reading.Text;

/// <summary>Spells names in full, so that they need none of the user's usings, aliases or enclosing types.</summary>
internal sealed class Qualifier(Frame frame, INamedTypeSymbol home, string self)
{
    public string Self => self;

    /// <summary>The first name met that the goal's type cannot access.</summary>
    public SimpleNameSyntax? Blocked { get; private set; }

    public string Qualify(SimpleNameSyntax name, string written, bool force = false)
    {
        if (name is IdentifierNameSyntax { IsVar: true } || frame.Model.GetSymbolInfo(name).Symbol is not { } symbol
            || symbol.Kind is not (SymbolKind.Namespace or SymbolKind.NamedType or SymbolKind.TypeParameter or SymbolKind.ArrayType
                or SymbolKind.Field or SymbolKind.Property or SymbolKind.Method))
        {
            return written;
        }

        CheckAccess(name, symbol);
        return (!force && IsAlreadyQualified(name)) ? written : symbol switch
        {
            INamespaceSymbol space => space.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat),
            ITypeSymbol type => frame.TypeName(type.WithNullableAnnotation(NullableAnnotation.None)),
            IMethodSymbol { MethodKind: MethodKind.LocalFunction } => written,
            { IsStatic: true } => $"{frame.TypeName(symbol.ContainingType)}.{written}",
            _ => $"{self}.{written}",
        };
    }

    public bool IsHelpersTypeParameter(ExpressionSyntax name) =>
        frame.Caller is not null && frame.Model.GetSymbolInfo(name).Symbol is ITypeParameterSymbol parameter && parameter.IsNumber();

    public string? NameOf(InvocationExpressionSyntax call) =>
        call.Expression is IdentifierNameSyntax { Identifier.Text: "nameof" } ? frame.Model.GetConstantValue(call).Value as string : null;

    /// <summary>The class of one of this project's extension methods. Calling it by name keeps it from being mistaken for another.</summary>
    public string? OwnExtensionOwner(InvocationExpressionSyntax call)
    {
        var name = ((MemberAccessExpressionSyntax)call.Expression).Name;
        if (name is GenericNameSyntax || call.Ancestors().OfType<ConditionalAccessExpressionSyntax>().Any()
            || frame.Model.GetSymbolInfo(call).Symbol is not IMethodSymbol { ReducedFrom: { DeclaringSyntaxReferences.IsEmpty: false } method }
            || method.Parameters[0].RefKind == RefKind.Ref)
        {
            return null;
        }

        CheckAccess(name, method);
        return method.ContainingType.Code();
    }

    private static bool IsAlreadyQualified(SimpleNameSyntax name) => name.Parent switch
    {
        MemberAccessExpressionSyntax access => access.Name == name || IsPatternPath(access),
        QualifiedNameSyntax qualified => qualified.Right == name,
        AssignmentExpressionSyntax { Parent: InitializerExpressionSyntax initializer } assignment =>
            assignment.Left == name && initializer.Kind() is SyntaxKind.ObjectInitializerExpression or SyntaxKind.WithInitializerExpression,
        MemberBindingExpressionSyntax or AliasQualifiedNameSyntax or NameColonSyntax or NameEqualsSyntax => true,
        _ => false,
    };

    private static bool IsPatternPath(SyntaxNode node) =>
        node.Parent is ExpressionColonSyntax || (node.Parent is MemberAccessExpressionSyntax outer && IsPatternPath(outer));

    private void CheckAccess(SimpleNameSyntax name, ISymbol symbol)
    {
        if (symbol is INamedTypeSymbol { IsFileLocal: true } || symbol.ContainingTypes().Any(type => type.IsFileLocal))
        {
            Blocked ??= name;
        }

        if (frame.Method.ContainingType.Is(home) || symbol is INamespaceSymbol or ITypeParameterSymbol or IMethodSymbol { MethodKind: MethodKind.LocalFunction })
        {
            return;
        }

        var through = symbol is ITypeSymbol || symbol.IsStatic || IsAlreadyQualified(name) ? null : frame.Method.ContainingType;
        if (!frame.Model.Compilation.IsSymbolAccessibleWithin(symbol, home, through))
        {
            Blocked ??= name;
        }
    }
}
