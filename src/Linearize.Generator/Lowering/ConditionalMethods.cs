using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Linearize.Generator.Lowering;

/// <summary>Methods whose calls the compiler keeps only where a symbol is defined.</summary>
internal static class ConditionalMethods
{
    public static List<string?> SymbolsOf(IMethodSymbol method) => method.OverriddenMethod is { } older
        ? SymbolsOf(older)
        : [.. method.GetAttributes().Where(attribute => attribute.AttributeClass.IsFramework("ConditionalAttribute"))
            .Select(attribute => attribute.ConstructorArguments.FirstOrDefault().Value as string)];

    public static bool IsLeftOut(IMethodSymbol method, SyntaxTree file) =>
        SymbolsOf(method) is { Count: > 0 } symbols && !symbols.Exists(symbol => IsDefined(symbol, file));

    private static bool IsDefined(string? symbol, SyntaxTree file) => file.GetRoot().GetLeadingTrivia()
        .Select(trivia => trivia.GetStructure() switch
        {
            DefineDirectiveTriviaSyntax { IsActive: true } define when define.Name.ValueText == symbol => true,
            UndefDirectiveTriviaSyntax { IsActive: true } undefine when undefine.Name.ValueText == symbol => false,
            _ => default(bool?),
        })
        .LastOrDefault(setting => setting is not null) ?? file.Options.PreprocessorSymbolNames.Contains(symbol);
}
