namespace Linearize.Generator.Effects;

/// <summary>The second stage: which values may be the same, and what each node may write.</summary>
internal sealed class EffectFacts
{
    private bool? _observesIdentity, _isDeferredCodeQuiet;

    private EffectFacts(Aliases aliases, Footprints writes, HashSet<Function> hidden) =>
        (Aliases, Writes, Hidden) = (aliases, writes, hidden);

    public Aliases Aliases { get; }

    public Footprints Writes { get; }

    /// <summary>The functions that run only behind an interface or an override.</summary>
    public HashSet<Function> Hidden { get; }

    /// <summary>The nodes of the goal and of all that it calls by name.</summary>
    public IEnumerable<(Node Node, Function Function)> Visible =>
        Aliases.Nodes.Where(entry => !Hidden.Contains(entry.Function));

    /// <summary>The types of the objects that the goal may compare by reference, as a key of a dictionary is.</summary>
    public IEnumerable<TypeRef> ComparedTypes => Visible.SelectMany(entry => entry.Node switch
    {
        Operator { Kind: Op.SameObject } test => test.Children.Select(TypeBeforeCasts),
        Library call => call.Routine.Equates.Select(variable => call.Routine.Variables[variable]),
        _ => [],
    }).SelectMany(ObjectsIn);

    /// <summary>Whether the goal could tell a collection from its copy, by comparing it or by writing to it.</summary>
    public bool ObservesIdentity => _observesIdentity ??= ComparedTypes.Any()
        || Writes.All.Exists(
            write => write.Store.Owner is { IsInstance: true } owner && write.Store == owner.Store(Role.Item))
        || Visible.SelectMany(entry => entry.Node switch
        {
            Operator { Kind: Op.IsType, Children: [{ Type.IsCollection: true }] } test => test.Children,
            Library { Name: Routine.Invoke } call => call.Children.Skip(1),
            Opaque other => other.Children.Skip(other.Children is [{ Type.IsCollection: false }, ..] ? 1 : 0),
            _ => [],
        }).Any(operand => ObjectsIn(operand.Type).Any());

    /// <summary>Whether nothing shows how often, or how far, a query or an iterator was run.</summary>
    public bool IsDeferredCodeQuiet =>
        _isDeferredCodeQuiet ??= Aliases.Functions.Where(function => function.IsDeferred).All(KeepsToItself);

    public static EffectFacts Of(Goal goal)
    {
        var aliases = new Aliases(goal);
        Sharing.MergeAssignedInputs(goal, aliases);
        Sharing.Mark(goal, aliases);
        var writes = new Footprints(aliases);
        var hidden = new HashSet<Function>(aliases.Functions.Except(writes.Reach(goal.Entry)));
        new Changes(aliases, writes, hidden).Mark();
        return new(aliases, writes, hidden);
    }

    /// <summary>Whether using a value may run code that was put off.</summary>
    public static bool IsQuery(Node operand) =>
        TypeBeforeCasts(operand).Name is "IEnumerable" or "IOrderedEnumerable" or "Lazy";

    /// <summary>Whether nothing at or below a place changes while the goal runs.</summary>
    public static bool IsSteady(Place place) => Place.Below([place]).All(part =>
        !part.Store(Role.Item).IsChanged && !part.Fields.Exists(field => part.Store(field.Key).IsChanged));

    /// <summary>Whether a function changes only its own variables, and objects that no other code uses.</summary>
    public bool KeepsToItself(Function function)
    {
        var inside = Writes.Reach(function);
        return Writes.Within(function).All(write => write.Store.Owner is { } owner
            ? !owner.IsShared
                && Aliases.Nodes.TrueForAll(entry => inside.Contains(entry.Function) || Aliases.Of(entry.Node) != owner)
            : write.Store.Variable is { IsByRef: false, Owner: { } home } && inside.Contains(home));
    }

    /// <summary>Whether the goal assigns a member, or the items of the array in it.</summary>
    public bool IsScratch(Field field) => Writes.All.Exists(write => !write.IsInitial && write.Node
        is Assign { Target: Member } or Library { Name: Routine.Set, Children: [Member, ..] }
        && ((Member)write.Node[0]).Field.Key == field.Key);

    /// <summary>The store behind a variable or a member.</summary>
    public Store? StoreOf(Node node) => node switch
    {
        Read read => Writes.Of(read.Variable),
        Member member => Aliases.Find(member.Owner)?.Store(member.Field.Key),
        _ => null,
    };

    private static IEnumerable<TypeRef> ObjectsIn(TypeRef type) =>
        type.Category == Category.Tuple ? type.Arguments.SelectMany(part => ObjectsIn(part.Type))
        : type.IsScalar || type.IsValueType ? []
        : [type];

    public static TypeRef TypeBeforeCasts(Node node) =>
        node is Operator { Kind: Op.Cast } ? TypeBeforeCasts(node[0]) : node.Type;
}
