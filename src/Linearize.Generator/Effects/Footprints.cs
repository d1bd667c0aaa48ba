namespace Linearize.Generator.Effects;

/// <summary>One node changes one store. An initial write gives a new variable or object its first value.</summary>
internal sealed record Write(Store Store, Node Node, Function Function, bool IsInitial);

/// <summary>What each node may write, itself or through the functions that it calls.</summary>
internal sealed class Footprints
{
    private readonly Aliases _aliases;
    private readonly Dictionary<Variable, Store> _variables = [];
    private readonly Dictionary<Function, HashSet<Function>> _reached = [];
    private readonly ILookup<Function, Function> _callees;
    private readonly ILookup<Node, Write> _byNode;
    private readonly ILookup<Function, Write> _byFunction;

    public Footprints(Aliases aliases)
    {
        _aliases = aliases;
        All = [.. aliases.Nodes.SelectMany(entry => Direct(entry.Node, entry.Function))];
        (_byNode, _byFunction) = (All.ToLookup(write => write.Node), All.ToLookup(write => write.Function));
        _callees = aliases.Nodes.Where(entry => entry.Node is Call or Lambda)
            .ToLookup(entry => entry.Function,
                entry => (entry.Node as Call)?.Function ?? ((Lambda)entry.Node).Function);
    }

    public List<Write> All { get; }

    public Store Of(Variable variable) =>
        _variables.TryGetValue(variable, out var store) ? store : _variables[variable] = new(null, variable);

    /// <summary>The functions, and all that they call or make a lambda of.</summary>
    public HashSet<Function> Reach(IEnumerable<Function> starts)
    {
        var reached = new HashSet<Function>(starts);
        for (var pending = new Stack<Function>(reached); pending.Count > 0;)
        {
            _callees[pending.Pop()].Where(reached.Add).ToList().ForEach(pending.Push);
        }

        return reached;
    }

    public HashSet<Function> Reach(Function start) =>
        _reached.TryGetValue(start, out var reached) ? reached : _reached[start] = Reach([start]);

    public IEnumerable<Write> By(Node node) => _byNode[node];

    public IEnumerable<Write> Within(Function function) => Reach(function).SelectMany(reached => _byFunction[reached]);

    public IEnumerable<Write> Within(Node code) => code.All()
        .SelectMany(node => node is Call call ? By(node).Concat(Within(call.Function)) : By(node));

    private IEnumerable<Write> Direct(Node node, Function function)
    {
        if (node is Assign assign)
        {
            return Stores(assign.Target).Select(store => new Write(store, node, function, assign.IsInitial));
        }

        if (node is not Application call || call.ByRef.Count + call.Changes.Count == 0)
        {
            return [];
        }

        var changed = call.Changes.Select(at => _aliases.Of(call[at]).Store(Role.Item));
        return call.ByRef.SelectMany(at => Stores(call[at])).Concat(changed)
            .Select(store => new Write(store, node, function, false));
    }

    /// <summary>A struct lies within its holder, so a write to its field is a write to that too.</summary>
    private IEnumerable<Store> Stores(Node target) => target switch
    {
        Read read => [Of(read.Variable)],
        Member { Owner: var owner } member => (owner.Type.IsValueType && owner is not Read ? Stores(owner) : [])
            .Prepend(_aliases.Of(owner).Store(member.Field.Key)),
        Library { Name: Routine.Get } element => [_aliases.Of(element[0]).Store(Role.Item)],
        _ => [],
    };
}
