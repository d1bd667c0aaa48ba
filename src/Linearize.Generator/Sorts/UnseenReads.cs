using Linearize.Generator.Effects;

namespace Linearize.Generator.Sorts;

/// <summary>Finds what the project's source reads behind the proof's back: weights, or what the goal changes.</summary>
internal sealed class UnseenReads(EffectFacts effects, Copies copies)
{
    private readonly Aliases _aliases = effects.Aliases;

    public IEnumerable<Fault> Check()
    {
        var nodes = effects.Visible.Select(entry => entry.Node)
            .Where(node => !_aliases.Targets.Contains(node)).ToList();
        var derived = nodes.Select(DerivedAt).OfType<Fault>()
            .GroupBy(fault => fault.IsError ? fault : fault.Arguments[0], (_, same) => same.First());
        return nodes.Select(RunBy).OfType<Fault>().Concat(derived).Concat(LeftBehind(nodes))
            .Concat(nodes.Select(CloneLookedUp).OfType<Fault>());
    }

    private Fault? RunBy(Node node) => node is not (Library or Opaque or Loop) ? null : node.Children
        .Where(operand => Sharing.IsUnseenDelegate(operand, _aliases)
            || (operand.Type.Category == Category.Library && operand is Read or Member && _aliases.Of(operand).IsInput
                && !copies.HoldsExact(_aliases.Of(operand))))
        .Select(operand => operand.Type.WeightReader?.Value is not { } reader ? null
            : operand.Type.Category == Category.Delegate
                ? Fault.At(node.Site, Catalogue.HiddenWeights, reader,
                    "call that code by name instead of through a delegate")
            : Fault.At(operand.Site, Catalogue.HiddenWeights, reader, "write what it does in the goal"))
        .FirstOrDefault(fault => fault is not null);

    private Fault? DerivedAt(Node node)
    {
        var field = node is Member member && _aliases.Of(member.Owner) is { IsInput: true } or { IsForeign: true }
            ? member.Field
            : (node as Read)?.Variable.Static;
        if (field?.DerivedFrom is not var (kind, weights)
            || (kind is not (DerivedKind.Deferred or DerivedKind.View) && !IsLookedInto(node)))
        {
            return null;
        }

        return kind switch
        {
            DerivedKind.Captured => Fault.At(node.Site, Catalogue.HiddenWeights,
                $"is the constructor's own copy of the weights in '{weights}'", $"read '{weights}' instead"),
            DerivedKind.Deferred => Fault.At(node.Site, Catalogue.HiddenWeights,
                $"reads the weights in '{weights}' when it is used", "make it a computed property"),
            DerivedKind.View =>
                Fault.At(node.Site, Catalogue.HiddenWeights, $"shows the solution in '{weights}'",
                    "mark it [Solution] too"),
            DerivedKind.Initialized =>
                Fault.At(node.Site, Catalogue.Escapes, $"a value that was computed from the weights in '{weights}'"),
            _ => copies.HoldsExact(_aliases.Of(node))
                ? null
                : new(Catalogue.MadeOfWeights, node.Site, field.Name, weights),
        };
    }

    /// <summary>What the goal never looks into still holds the caller's objects, which no clone equals.</summary>
    private Fault? CloneLookedUp(Node node)
    {
        var compares = node is Library call
            ? call.Routine.Ports.Any(port => port is { Variable: Port.Fixed, Operand: > 0 })
            : node is Opaque opaque && (opaque.Callee is null || opaque.Method!.Contains("Equal"));
        var objects = node.Children.Where(operand => compares && !operand.Type.IsScalar
            && operand.Type.Category != Category.Delegate).Select(_aliases.Of).ToList();
        return objects.Exists(place => place.IsInput && !copies.IsPerRun(place))
            && Place.Below(objects.Where(place => place.IsEscaped)).Any(IsClone)
            ? Fault.At(node.Site, Catalogue.SideEffect,
                "Evaluate changes clones of these objects, which it would not find here; compare an index or an id, or "
                + "use a List, a HashSet or a Dictionary")
            : null;

        bool IsClone(Place place) => copies.IsPerRun(place) && !copies.IsMirrored(place)
            && place.Types.Exists(
                type => type is { Category: Category.Object, IsValueType: false, Name: not "Object" });
    }

    /// <summary>Whether the goal uses more of a collection than its size.</summary>
    private bool IsLookedInto(Node value) => Place.Below([_aliases.Of(value)]) is var within
        && _aliases.Nodes.Exists(entry => entry.Node.Type.IsScalar && within.Contains(_aliases.Of(entry.Node)));

    /// <summary>The copy writes to objects of its own, while code that is not copied reads the caller's.</summary>
    private IEnumerable<Fault> LeftBehind(List<Node> nodes)
    {
        var delegates = nodes.Where(node => Sharing.IsUnseenDelegate(node, _aliases))
            .Select(node => node.Type).ToList();
        var read = new HashSet<string?>(_aliases.Nodes.Where(entry => effects.Hidden.Contains(entry.Function))
            .Select(entry => ((entry.Node as Member)?.Field ?? (entry.Node as Read)?.Variable.Static)?.Key));
        read.UnionWith(nodes.OfType<Member>()
            .Where(member => _aliases.Of(member.Owner).IsForeign && member.Owner.Type.Category == Category.Object)
            .Select(member => member.Field.Key));
        var watched = new HashSet<(TypeRef, string)>(nodes.OfType<Member>().SelectMany(member => member.Field.Watches));
        var filled =
            from member in nodes.OfType<Member>()
            where member.Type.IsCollection && _aliases.Of(member.Owner).IsInput
                && _aliases.Of(member) is { IsWritten: true } place && copies.IsPerRun(place)
            where IsUsedUnseen(member.Field)
            group member by member.Field.Key into uses
            select Fault.At(uses.First().Site, Catalogue.SideEffect,
                $"Evaluate fills a copy of '{uses.First().Field.Name}', but a stored comparer, view, interface or "
                + "delegate may use your own; make both within the goal");
        var assigned =
            from assign in nodes.OfType<Assign>()
            let stored = assign.Target switch
            {
                Member member when !assign.IsInitial && _aliases.Of(member.Owner) is { IsInput: true } owner
                    && (!owner.IsEscaped || copies.IsMirrored(owner)) => member.Field,
                Read { Variable: var variable } when copies.Shadowed.Contains(variable) => variable.Static,
                _ => null,
            }
            where stored is not null && IsUsedUnseen(stored)
            select Fault.At(assign.Site, Catalogue.SideEffect,
                $"Evaluate makes it on a copy, but an interface, a delegate or a stored query may read '{stored.Name}' "
                + "from your own object; pass the value as an argument");
        return assigned.Concat(filled);

        bool IsUsedUnseen(Field field) => watched.Contains((field.Owner, field.Name)) || read.Contains(field.Key)
            || delegates.Exists(type => type.MayRead!(field));
    }
}
