using Linearize.Generator.Effects;

namespace Linearize.Generator.Sorts;

/// <summary>
/// Collects the uses of weights that are not linear. Each spoils the values that are computed from it. A spoiled value
/// causes no second error, and one that the goal's value does not depend on causes none at all.
/// </summary>
internal sealed class Refusals
{
    private readonly EffectFacts _effects;
    private readonly Aliases _aliases;
    private readonly ILookup<Place, Place> _next;
    private readonly Dictionary<Node, Fault> _faults = [];
    private readonly HashSet<Place> _spoiled = [];

    public Refusals(EffectFacts effects)
    {
        var aliases = _aliases = (_effects = effects).Aliases;
        _next = aliases.Nodes.Select(entry => entry.Node).Where(OnlyComputes)
            .SelectMany(node => node.Children.Select(operand => (From: aliases.Of(operand), To: aliases.Of(node))))
            .Concat(aliases.Flows.Select(flow => (From: aliases.Of(flow.Source), To: flow.To.Root)))
            .ToLookup(edge => edge.From, edge => edge.To);
    }

    public bool IsSpoiled(Node node) => _aliases.Find(node) is { } place && _spoiled.Contains(place);

    public bool IsSpoiled(Place place) => _spoiled.Contains(place);

    /// <summary>Whether the node is refused itself, or is a conversion of one that is.</summary>
    public bool IsRefused(Node node) =>
        _faults.ContainsKey(node) || (node is Operator { Kind: Op.Widen } && IsRefused(node[0]));

    public Fault FaultAt(Node refused) => _faults.TryGetValue(refused, out var fault) ? fault : FaultAt(refused[0]);

    public void Add(Node node, Fault fault)
    {
        if (!_faults.ContainsKey(node))
        {
            _faults[node] = fault;
            _spoiled.UnionWith(OnlyComputes(node) || node.Type.IsScalar ? Downstream(node) : []);
        }
    }

    /// <summary>The faults that matter to the goal's value, or to the path that it takes.</summary>
    public IEnumerable<Fault> Live(Goal goal, HashSet<Function> hidden)
    {
        if (_faults.Count == 0)
        {
            return [];
        }

        var (whole, surface, handed) = (new List<Node> { goal.Entry.Body }, new List<Node>(), new List<Node>());
        foreach (var (node, function) in _aliases.Nodes)
        {
            surface.AddRange(node is If or Loop or Member ? [node[0]] : []);
            var isUsed = (node is Library { Name: not (Routine.Tuple or Routine.Wrap) } && !OnlyRecords(node))
                || (node is Jump { Kind: not JumpKind.Throw } && (function.IsDeferred || hidden.Contains(function)))
                || (node is Opaque && !OnlyComputes(node));

            (node is Opaque ? surface : whole).AddRange(isUsed ? node.Children : []);
            handed.AddRange(node is Opaque or Call { Virtual: not null }
                ? node.Children.Where(operand => !operand.Type.IsScalar && !_faults.ContainsKey(operand))
                : []);
        }

        var members = _aliases.Nodes.Where(entry => entry.Node is Member)
            .ToLookup(entry => ((Member)entry.Node).Field.Key);
        whole.AddRange(members.Where(same => same.Any(entry => hidden.Contains(entry.Function)))
            .SelectMany(same => same.Select(entry => entry.Node)).Where(member => member.Type.IsScalar));
        var used = Place.Below(whole.Select(_aliases.Of));
        used.UnionWith(Place.Closure(handed.Select(_aliases.Of), LookedAt));
        used.UnionWith(surface.Select(_aliases.Of));
        return _faults.Where(entry => !OnlyComputes(entry.Key) || Downstream(entry.Key).Overlaps(used))
            .Select(entry => entry.Value);
    }

    /// <summary>Code that is not read is trusted not to look at what the goal stores in the caller's objects.</summary>
    private static IEnumerable<Place> LookedAt(Place place) =>
        place.IsInput && place.Types.Exists(type => type is { Category: Category.Object, Name: not "Object" })
            && !place.Types.Exists(type => type.HasValueEquality)
            ? []
            : place.Parts.Select(part => part.Place);

    /// <summary>What is put into a list matters only if that list is read.</summary>
    private static bool OnlyRecords(Node node) => node is Library { Name: "Add", Children: [{ Type.Name: "List" }, _] };

    /// <summary>A call that is left out must not run a query or a method that changes something.</summary>
    private bool OnlyComputes(Node node) => node is Operator { Kind: not (Op.Cast or Op.Lookup) }
        || (node is Opaque { Trust: <= Trust.Harmless, Spelling: not null, ByRef.Count: 0 } call
            && call.Hidden.All(_effects.KeepsToItself)
            && (!call.Children.Any(EffectFacts.IsQuery) || _effects.IsDeferredCodeQuiet));

    private HashSet<Place> Downstream(Node node) => Place.Closure([_aliases.Of(node)], place => _next[place]);
}
