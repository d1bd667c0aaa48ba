using Linearize.Generator.Emitting;
using Linearize.Generator.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Linearize.Generator;

/// <summary>Emits a reducer for each goal that it can prove. <see cref="GoalAnalyzer"/> explains the others.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class LinearizeGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var goals = context.SyntaxProvider
            .ForAttributeWithMetadataName(
                "Linearize.LinearizableAttribute",
                static (node, _) => node is MethodDeclarationSyntax,
                static (target, cancellationToken) => target.TargetSymbol is IMethodSymbol method
                    ? GoalReader.Read(method, target.TargetNode, target.SemanticModel, cancellationToken).Goal
                    : null)
            .Where(static goal => goal is not null)
            .WithTrackingName("Goals");

        context.RegisterSourceOutput(goals, static (output, goal) => output.AddSource(goal!.Placement.FileName, FileEmitter.Emit(goal)));
    }
}
