using System.Composition;

namespace Linearize.CodeFixes;

/// <summary>Marks a parameter as weights, along with those that it is added to or compared with.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class MarkWeightsFix : GoalFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(Catalogue.NoWeights.Id, Catalogue.PlainMeetsWeight.Id);

    private protected override async Task<List<(string Title, Draft Result)>> ProposeAsync(Draft draft, CancellationToken cancellationToken)
    {
        var proposals = new List<(string Title, Draft Result)>();
        foreach (var first in BlamesConstant(draft) ? [] : BlamedParameter(draft) is { } blamed ? [blamed] : Unmarked(draft).ToArray())
        {
            var (result, marked) = (draft, new SortedSet<int>());
            for (var next = first; next is not null && marked.Add(next.Ordinal); next = BlamedParameter(result))
            {
                result = await result.WithAsync([Mark(result, next)]).ConfigureAwait(false);
            }

            var title = $"Mark {string.Join(" and ", marked.Select(index => $"'{draft.Goal.Parameters[index].Name}'"))} as [Weights]";
            if (IsLikely(result) && proposals.All(proposal => proposal.Title != title))
            {
                proposals.Add((title, result));
            }
        }

        return proposals;
    }

    /// <summary>The goal is proven and uses all that is marked, or what is left has a fix of its own.</summary>
    private static bool IsLikely(Draft draft) =>
        draft.Verdict.Diagnostics.Count == 0 || draft.Breaks(Catalogue.UnboundedCount) || draft.Breaks(Catalogue.UnboundedFactor)
        || (BlamesConstant(draft) && draft.Goal.Parameters.All(parameter => !parameter.Type.IsInteger() || parameter.Attribute("WeightsAttribute") is null));

    private static bool BlamesConstant(Draft draft) =>
        draft.Breaks(Catalogue.PlainMeetsWeight) && draft.Blamed is { } blamed && draft.Model.GetConstantValue(blamed).HasValue;

    /// <summary>Numbers of the goal's own type come first.</summary>
    private static IEnumerable<IParameterSymbol> Unmarked(Draft draft) => draft.Goal.Parameters
        .Where(parameter => parameter.Attribute("WeightsAttribute") is null && parameter.Attribute("SolutionAttribute") is null && Innermost(parameter.Type).IsNumber())
        .OrderByDescending(parameter => Innermost(parameter.Type).Is(draft.Goal.ReturnType));

    private static ITypeSymbol Innermost(ITypeSymbol type) =>
        !type.IsFrameworkCollection() || type.ItemType() is not { } item ? type
        : Innermost(type.IsDictionary() && item is INamedTypeSymbol { TypeArguments.Length: 2 } pair ? pair.TypeArguments[1] : item);

    private static IParameterSymbol? BlamedParameter(Draft draft)
    {
        var root = draft.Breaks(Catalogue.PlainMeetsWeight) ? draft.Blamed : null;
        while (root is ElementAccessExpressionSyntax element)
        {
            root = element.Expression;
        }

        return root is null ? null : Unmarked(draft).FirstOrDefault(parameter => parameter.Is(draft.Model.GetSymbolInfo(root).Symbol));
    }

    private static Edit Mark(Draft draft, IParameterSymbol parameter) =>
        Edit.Before(draft.Syntax.ParameterList.Parameters[parameter.Ordinal], draft.WeightsMark + " ");
}
