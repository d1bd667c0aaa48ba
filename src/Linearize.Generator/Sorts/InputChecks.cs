using Linearize.Generator.Effects;

namespace Linearize.Generator.Sorts;

/// <summary>
/// Checks that every number of the caller's that is used as a term is marked, or is overwritten first.
/// </summary>
internal sealed class InputChecks(Goal goal, EffectFacts effects, TermGraph graph, Copies copies)
{
    private readonly Aliases _aliases = effects.Aliases;
    private readonly HashSet<(Place, Shape?)> _seen = [];

    /// <summary>
    /// Whether the goal keeps terms in unmarked storage of the caller's, which may hold an old value.
    /// </summary>
    public bool HasLeftovers { get; private set; }

    public List<Fault> Check() =>
    [
        .. goal.Inputs.SelectMany(input => Check(
            _aliases.Of(input.Variable), input.Shape, effects.Writes.Of(input.Variable),
            node => (node as Read)?.Variable.Name == input.Name, input.Site)),
    ];

    /// <summary>A goal without a solution takes the present state of its objects for the instance.</summary>
    public Fault? CheckForSolution()
    {
        if (goal.Inputs.Any(input => input.IsEvaluated || input.Shape?.HoldsSolution == true
            || input.Variable.Static?.Mark == Mark.Solution))
        {
            return null;
        }

        // A collection is likelier to be the solution than a number is.
        return (
            from entry in effects.Visible
            where !_aliases.Targets.Contains(entry.Node) && entry.Function != goal.Entry
            let name = Changeable(entry.Node)
            where name is not null
            orderby entry.Node.Type.IsScalar
            select new Fault(Catalogue.NoSolution, entry.Node.Site, goal.Name, name)).FirstOrDefault();
    }

    private string? Changeable(Node node)
    {
        if (node is Library or Loop or Operator { Kind: Op.Cast }
            && node.Children is [{ Type.Item: not null } items, ..]
            && goal.Self is { } self && _aliases.Of(items) == _aliases.Of(self))
        {
            return "this";
        }

        var field = node is Member member && _aliases.Of(member.Owner).IsInput
            ? member.Field
            : (node as Read)?.Variable.Static;
        return field is { Mark: Mark.None } && (field.CanChange || field.Type.IsMutableCollection)
            && !IsOverwrittenFirst(effects.StoreOf(node)!)
            ? field.Name
            : null;
    }

    private IEnumerable<Fault> Check(Place place, Shape? shape, Store store, Func<Node, bool> isNamed, Site declared)
    {
        if (!copies.HoldsExact(place) || shape is Shape.Number or Shape.Link or Shape.Chosen { Content: Shape.Link }
            || Sharing.IsDelegate(place) || (!graph.IsWeighted(place) && !_seen.Add((place, shape))))
        {
            return [];
        }

        // A collection that is made anew or cleared has nothing left in it.
        if (!graph.IsWeighted(place) && ((shape is null && IsMadeAnew(store)) || IsKeptInClearedList(place)))
        {
            HasLeftovers = true;
            return [];
        }

        if (!graph.IsWeighted(place))
        {
            return place.Parts.ToList().SelectMany(part =>
            {
                var field = place.Fields.Find(
                    known => known.Key == part.Role && known.Owner.Category == Category.Object);
                var inner = field is not null || part.Role == Role.Item ? place.Store(part.Role) : store;
                var named = field is null ? isNamed : node => (node as Member)?.Field == field;
                return Check(part.Place, shape?.At(part.Role), inner, named, declared);
            });
        }

        if (IsOverwrittenFirst(store))
        {
            HasLeftovers = true;
            return [];
        }

        var use = effects.Visible.Where(entry => entry.Function != goal.Entry && !_aliases.Targets.Contains(entry.Node))
            .Select(entry => entry.Node).FirstOrDefault(isNamed);
        return [Fault.At(use?.Site ?? declared, Catalogue.PlainMeetsWeight, store.IsChanged
            ? "it is read as it was left before the call, so set it to 0 first; keep a cache or a best value so far "
                + "outside the goal; mark an input [Weights]"
            : "mark it [Weights]")];
    }

    private bool IsMadeAnew(Store store) => IsOverwrittenFirst(store) && effects.Writes.All
        .Find(write => write.Store == store)
            is { Node: Assign { Target: Member, Value: Library { Name: Routine.Array } } };

    /// <summary>Objects that the goal fills in and then lists are read through that list.</summary>
    private bool IsKeptInClearedList(Place item) => item.IsWritten && effects.Writes.All.Exists(write =>
        write is { Node: Library { Name: "Clear" }, Store.Owner: { IsInput: true } list }
        && list.Find(Role.Item) == item && IsOverwrittenFirst(write.Store));

    /// <summary>Not a proof, which is why the copy also refuses to compute with a value that was left over.</summary>
    private bool IsOverwrittenFirst(Store store)
    {
        foreach (var (node, _) in effects.Visible)
        {
            if (effects.Writes.By(node).Any(write => write.Store == store)
                && node is Assign or Library { Name: Routine.Set or "Clear" or "Fill" or "Copy" or "CopyTo" })
            {
                return true;
            }

            var readsItems = node is Loop
                or Library { Name: not ("get_Length" or "get_Count" or "GetLength" or "AsSpan") }
                && node.Children.Any(
                    operand => !operand.Type.IsScalar && _aliases.Of(operand).Store(Role.Item) == store);
            if (readsItems || (effects.StoreOf(node) == store && !_aliases.Targets.Contains(node)))
            {
                return false;
            }
        }

        return false;
    }
}
