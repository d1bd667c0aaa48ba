using Linearize.Generator.Diagnostics;
using Linearize.Generator.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Linearize.Generator;

/// <summary>Says why a goal cannot be proven, while it is being typed.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class GoalAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => Catalogue.All;

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();

        // The generator also serves goals in generated files, so their errors must show.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterSyntaxNodeAction(Analyze, SyntaxKind.Attribute);
    }

    private static void Analyze(SyntaxNodeAnalysisContext context)
    {
        if (context.Node.Parent?.Parent is not { } declaration
            || context.SemanticModel.GetSymbolInfo(context.Node, context.CancellationToken).Symbol?.ContainingType.IsOurs("LinearizableAttribute") != true
            || (context.SemanticModel.GetDeclaredSymbol(declaration, context.CancellationToken)
                ?? context.SemanticModel.GetSymbolInfo(declaration, context.CancellationToken).Symbol) is not IMethodSymbol method)
        {
            return;
        }

        foreach (var diagnostic in GoalReader.Read(method, declaration, context.SemanticModel, context.CancellationToken).Diagnostics)
        {
            context.ReportDiagnostic(diagnostic);
        }
    }
}
