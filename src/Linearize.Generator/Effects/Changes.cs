namespace Linearize.Generator.Effects;

/// <summary>Marks what may change while a goal runs, since no bound may rest on that.</summary>
internal sealed class Changes(Aliases aliases, Footprints writes, HashSet<Function> hidden)
{
    private readonly List<Place> _all = [.. Place.Below(aliases.Nodes.Select(entry => aliases.Of(entry.Node)))];
    private readonly HashSet<TypeRef> _spread = [];
    private readonly Lazy<HashSet<Function>> _deferred =
        new(() => writes.Reach(aliases.Functions.Where(function => function.IsDeferred)));

    /// <summary>What code that is not read gives back may hold all that it was given, as a box does.</summary>
    private readonly ILookup<Place, Place> _wrapped = aliases.Nodes.Select(entry => entry.Node).OfType<Opaque>()
        .SelectMany(wrapper => wrapper.Children, (wrapper, operand) => (wrapper, operand))
        .ToLookup(pair => aliases.Of(pair.wrapper), pair => aliases.Of(pair.operand));

    public void Mark()
    {
        foreach (var write in writes.All.Where(write => !write.IsInitial))
        {
            Written(write);
        }

        foreach (var (node, _) in aliases.Nodes.Where(entry => !hidden.Contains(entry.Function)))
        {
            Handed(node);
        }

        Deferred();
        CarryOverFields();
    }

    private static IEnumerable<TypeRef> ItemTypes(Place place) =>
        place.Types.Select(type => type.Item).OfType<TypeRef>();

    /// <summary>A query or a lambda sees what a call such as <c>AddRange</c> has changed so far.</summary>
    private static bool IsRunMeanwhile(Node operand) =>
        EffectFacts.IsQuery(operand) || operand.Type.Category == Category.Delegate;

    private IEnumerable<Place> Within(Place place) => place.Parts.Select(part => part.Place).Concat(_wrapped[place]);

    private void Written(Write write)
    {
        var (store, owner) = (write.Store, write.Store.Owner);

        // TryGetValue assigns its variable and is done. Any other reference may be used while its target is read.
        var isByRef = write.Node is Application and not Library { ByRef.Count: 0 }
            && (write.Node is not Library { Name: "TryGetValue" } || owner is not null);
        store.IsChanged = true;
        store.IsVolatile |= isByRef || store.Variable is { IsByRef: true } or { Static: not null }
            || (owner is not null && store != owner.Store(Role.Item) && owner.Types.Exists(type => type.IsValueType));
        store.IsVolatile |= owner is not null && write.Node is Library call && call.Children.Any(IsRunMeanwhile)
            && aliases.Nodes.Exists(
                entry => _deferred.Value.Contains(entry.Function) && aliases.Of(entry.Node) == owner);
        if (owner is not null && !hidden.Contains(write.Function))
        {
            owner.IsWritten = true;
            if (store == owner.Store(Role.Item))
            {
                Spread(owner, isWritten: true);
            }
        }
    }

    /// <summary>
    /// A collection that others can reach may also be reached as any other of theirs with such items.
    /// </summary>
    private void Spread(Place place, bool isWritten)
    {
        var types = ItemTypes(place).ToList();
        if ((place.IsInstance || place.IsForeign) && (types.FindAll(_spread.Add).Count > 0 || isWritten))
        {
            var weights = new HashSet<Place>(
                aliases.Shapes.Where(laid => laid.Shape is Shape.Number).Select(laid => laid.Place));
            foreach (var other in _all.Where(
                other => other != place && other.IsShared
                && ItemTypes(other).Any(item => types.Exists(item.IsRelatedTo))
                && !(other.Find(Role.Item) is { } item && weights.Contains(item))))
            {
                other.Store(Role.Item).IsVolatile = true;
                other.IsWritten |= isWritten && other.IsInput && place.IsInput;
            }
        }
    }

    private void Handed(Node node)
    {
        var isUnseen = node switch
        {
            Opaque opaque => opaque.Trust >= Trust.Unseen,
            Call { Hidden.Count: > 0 } call =>
                call.Hidden.SelectMany(writes.Within).Any(write => write.Store.Owner?.IsShared == true),
            _ => false,
        };
        var handed = isUnseen ? node.Children.Select(aliases.Of)
            : node is Library ? node.Children.Where(operand => Sharing.IsUnseenDelegate(operand, aliases))
                .SelectMany(operand => aliases.Of(operand).Parts).Where(part => part.Role != Role.Result)
                .Select(part => part.Place)
            : [];

        // A call is trusted with the caller's own objects, but it may well fill a collection that it is given.
        var isTrusted = node is not Opaque { Trust: Trust.None };
        foreach (var place in Place.Closure(handed.Where(MayChange), place => Within(place).Where(MayChange)))
        {
            place.IsDisturbed = true;
            place.IsWritten |= node is Opaque { Callee: null, Spelling: not null } && handed.Contains(place)
                && place.Types.Exists(
                    type => type is { CanBeRetyped: true, IsMutableCollection: true, Name: not ['I', ..] }
                        or { Name: "StringBuilder" });
            Spread(place, isWritten: false);
        }

        bool MayChange(Place place) => !place.Types.TrueForAll(type => type.IsScalar) && !Sharing.IsDelegate(place)
            && !(isTrusted && place.IsInput && !place.IsMade && place.Types.TrueForAll(IsTrustedWith));

        bool IsTrustedWith(TypeRef type) => !type.IsCollection && !type.IsSpan
            && !(type.Category == Category.Library && node is Opaque { Callee: null });
    }

    /// <summary>
    /// A lambda runs at any time, and any number of times. What it writes outside itself is never known.
    /// </summary>
    private void Deferred()
    {
        var users = new Lazy<ILookup<Place, Function>>(
            () => aliases.Nodes.ToLookup(entry => aliases.Of(entry.Node), entry => entry.Function));
        foreach (var function in aliases.Functions.Where(function => function.IsDeferred))
        {
            var inside = writes.Reach(function);
            foreach (var store in writes.Within(function).Where(write => !write.IsInitial).Select(write => write.Store))
            {
                store.IsVolatile |= store.Owner is { } owner
                    ? owner.IsShared || !users.Value[owner].All(inside.Contains)
                    : store.Variable!.Owner is not { IsRecursive: false } home || !inside.Contains(home);
            }
        }
    }

    /// <summary>What happens to a field of one shared object may happen to that of any other.</summary>
    private void CarryOverFields()
    {
        var fields = _all.Where(place => place.IsShared)
            .SelectMany(place => place.Fields.Select(field => (Place: place, Field: field)))
            .Where(entry => entry.Field.Owner.Category != Category.Tuple).GroupBy(entry => entry.Field.Key)
            .Where(same => same.Count() > 1);
        var written = new HashSet<Store>(writes.All.Where(write => !write.IsInitial).Select(write => write.Store));
        var changed = new HashSet<Place>(written.Select(store => store.Owner).OfType<Place>());
        foreach (var same in fields)
        {
            foreach (var (place, field) in same)
            {
                var others = same.Select(entry => entry.Place).Where(other => other != place).ToList();
                place.Store(field.Key).IsVolatile |= others.Exists(other => written.Contains(other.Store(field.Key)));
                if (Place.Below(others.Select(other => other.Part(field.Key))).Overlaps(changed))
                {
                    Place.Below([place.Part(field.Key)]).ToList()
                        .ForEach(part => part.Store(Role.Item).IsVolatile = true);
                }
            }
        }
    }
}
