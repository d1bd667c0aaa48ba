using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering;

/// <summary>Finds the handlers that feed a goal's value, as its copy raises no event.</summary>
internal static class EventHandlers
{
    private const string Advice = "Evaluate raises no event; call the handler by name";

    public static List<Fault> Check(Project project) =>
    [
        .. project.Subscriptions.Where(added => project.Unraised.Exists(raised => raised.Event.Is(added.Event)))
            .Select(added => Fault.At(added.Site, Catalogue.Unsupported, Advice)),
        .. project.Unraised.ToList().Select(raised => Fed(raised.Event, project) is not { } member ? null
            : Fault.At(raised.Site, Catalogue.SideEffect, $"a handler changes '{member.Name}', and {Advice}"))
            .OfType<Fault>(),
    ];

    /// <summary>A member that the goal uses, and that some handler of an event changes.</summary>
    private static ISymbol? Fed(IEventSymbol raised, Project project) => (
        from handler in Handlers(raised, project)
        from target in Mutations.WrittenBy(handler, project.Bodies)
        let member = StoredValue.Whole(target).Written().Named()
        where member is not null
            && project.Fields.Symbols.Any(used => used.OriginalDefinition.Is(member.OriginalDefinition))
        select member).FirstOrDefault();

    /// <summary>A handler that is passed on may be any delegate of its type.</summary>
    private static IEnumerable<IOperation> Handlers(IEventSymbol raised, Project project) =>
        from added in Added(raised, project)
        where added.Type?.OriginalDefinition.Is(raised.Type.OriginalDefinition) == true
        from handler in added.DescendantsAndSelf().OfType<IDelegateCreationOperation>()
            .Concat(added.Written() is IDelegateCreationOperation ? [] : project.Readers.Kept(added.Type!))
        select handler.Target;

    private static IEnumerable<IOperation> Added(IEventSymbol raised, Project project) =>
        SourceIndex.Of(project.Compilation).Assignments()[raised.Name]
            .Where(syntax => !syntax.IsKind(SyntaxKind.SubtractAssignmentExpression))
            .Concat<SyntaxNode>(Bodies.InitializersOf(raised))
            .Select(syntax => project.Bodies.Of(syntax)?.Operation switch
            {
                IEventAssignmentOperation subscription => subscription.HandlerValue,
                IAssignmentOperation { Target: IEventReferenceOperation } assignment => assignment.Value,
                var other => (other as ISymbolInitializerOperation)?.Value,
            }).OfType<IOperation>();
}
