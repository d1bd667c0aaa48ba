using Linearize.Generator.Effects;

namespace Linearize.Generator.Sorts;

/// <summary>Checks the places where the goal meets code that is not read, or not copied.</summary>
internal sealed class Boundaries(EffectFacts effects, TermGraph graph, Refusals refusals, Copies copies)
{
    public const string Unlisted =
        "these weights would not be reduced, as the reducer cannot find the object that holds them; "
            + "reach it from a parameter, a member or a static that is declared with its own class, not with "
        + "a base class or an interface";

    private const string Derives =
        "a class that holds weights is used as a collection; keep the collection in a member, and use that";

    private readonly Aliases _aliases = effects.Aliases;
    private readonly CopyObstacles _obstacles = new(effects, copies);

    /// <inheritdoc cref="CopyObstacles.IsBroken"/>
    public bool IsBroken => _obstacles.IsBroken;

    /// <summary>
    /// A number that escapes spoils a result, which decides what else is an error. So this comes first.
    /// </summary>
    public static void CheckNumbers(Aliases aliases, TermGraph graph, Refusals refusals)
    {
        foreach (var (at, operand, _) in aliases.Escapes.Where(
            escape => graph.IsWeighted(escape.Place) && escape.At is not (Opaque { Spelling: null } or Call)))
        {
            var site = at is Library { Name: "AtMost" } ? operand!.Site : at.Site;
            refusals.Add(at, (at as Opaque)?.Obstacle ?? (at is Opaque { Trust: Trust.Pure, Type.IsNumber: true }
                ? Fault.At(site, Catalogue.NotLinear)
                : Fault.At(site, Catalogue.Escapes,
                    at.Type.Code == "object" ? "a weight, boxed as an object," : "a weight")));
        }
    }

    /// <summary>Whether the caller's own object can be handed over in place of its mirror.</summary>
    public static bool CanStandIn(Node at, Node operand, Place place, Copies copies) =>
        at is Opaque opaque && copies.IsMirrored(place) && Copies.HasSource(place)
            && !opaque.ByRef.Any(index => at[index] == operand)
            && !(place.Types.Exists(type => type.HasValueEquality) && opaque.Trust == Trust.Pure
                && opaque.Spelling != "{0}.GetType()" && Place.Below([place]).Any(part => part.IsWritten))
        && (!copies.HoldsMarked(place) || (opaque.IsInherited && operand == at[0]) || opaque.Spelling == "{0}.GetType()"
            || (opaque.IsImplementedHere && !Place.Below([place]).Any(part => part.IsWritten)));

    public void CheckObjects()
    {
        foreach (var (at, operand, place) in _aliases.Escapes.Where(
            escape => escape.At is not (Opaque { Spelling: null } or Call)))
        {
            if (copies.HoldsExact(place.Root) && !CanStandIn(at, operand!, place.Root, copies))
            {
                refusals.Add(at, (at as Opaque)?.Obstacle ?? Escape(at, place.Root));
            }
        }
    }

    public IEnumerable<Fault> Check()
    {
        var given = _aliases.Entries.Where(entry => copies.HoldsExact(entry.Place.Root) && !refusals.IsRefused(entry.At)
            && entry.At is not Opaque { Spelling: null } && !IsStandIn(entry));

        // What lies within a construct that cannot be copied is no second mistake.
        var enclosed = new HashSet<Node>(effects.Visible.Select(entry => entry.Node)
            .Where(node => node is Opaque { Spelling: null, Obstacle: not null })
            .SelectMany(node => node.Children.SelectMany(part => part.All())).Where(part => part is Opaque));
        return given.Select(entry => Given(entry.At, entry.Place.Root))
            .Concat(effects.Visible.Where(entry => !enclosed.Contains(entry.Node)).Select(entry =>
                Everywhere(entry.Node) ?? (copies.Written.Contains(entry.Function) ? _obstacles.At(entry.Node) : null)))
            .OfType<Fault>();
    }

    private static bool IsStandIn(Crossing entry) =>
        entry.At is Application { Hidden.Count: > 0 } and not Opaque && entry.Place.Root.IsInput;

    private Fault Given(Node at, Place place) =>
        at is Library || !place.Types.TrueForAll(type => !type.IsScalar) ? Escape(at, place)
        : Place.Below([place]).Any(copies.IsMirrored) ? Fault.At(at.Site, Catalogue.Unsupported, Unlisted)
        : Linearity.PlainNumber(at).OfUnreadValue();

    private Fault Escape(Node at, Place place) => Fault.At(at.Site, Catalogue.Escapes,
        graph.IsWeighted(place) ? "a weight"
        : copies.IsMirrored(place)
            ? (Place.Below([place]).Any(graph.IsWeighted)
                ? "an object that holds weights"
                : "an object that the reducer must copy")
        : Sharing.IsDelegate(place) ? "a function that takes or returns a weight"
        : "a collection that holds weights");

    private Fault? Everywhere(Node node) => node switch
    {
        Member { Field.IsComputed: true } member when _aliases.Of(member.Owner) is var owner && copies.IsMirrored(owner)
            && (owner.IsMade || _aliases.Targets.Contains(node)) => Fault.At(node.Site, Catalogue.Unsupported,
                "an override computes it; mark the field that keeps its value instead of the property"),
        Operator { Kind: Op.IsType } when copies.IsMirrored(_aliases.Of(node[0])) && _aliases.Of(node[0]).Types
            .Find(type => !type.IsAccessible) is { } hidden => new(Catalogue.Inaccessible, node.Site, hidden.ShortName),
        Member member when !_aliases.Targets.Contains(node) => Reading(member),
        Operator { Kind: Op.Cast }
            when node.Type.Category == Category.Library && copies.IsMirrored(_aliases.Of(node)) =>
            node.Type.IsCollection
                ? Fault.At(node.Site, Catalogue.Unsupported, Derives)
                : Escape(node, _aliases.Of(node)),
        Operator { Kind: Op.IsType } when _aliases.Of(node[0]) is var tested && copies.HoldsExact(tested)
            && !copies.IsMirrored(tested) => Escape(node, tested),
        Operator { Kind: Op.Lookup } when _aliases.Of(node) is var listed
            && (copies.IsPerRun(listed) || Place.Below([listed]).Count(copies.IsMirrored) > 1) => Fault.At(
                node.Site,
                Catalogue.Unsupported,
                "an object that is cast from 'object' must not be changed, nor hold others with weights; keep it in a "
                + "collection of its own class"),
        Library call => Delegates(call) ?? Compared(call),
        Call call when !copies.IsCopied(call) && effects.Writes.Reach(call.Function).Any(code => code.CatchesExceptions)
            && call.Children.Any(ComputesTerms) => Fault.At(
                node.Site, Catalogue.Unsupported,
                "it may catch the exception by which Evaluate widens or counts its terms"),
        Call { Virtual: { } method } call when copies.IsCopied(call) && _aliases.Of(call[0]) is var receiver
            && _aliases.Nodes.Select(entry => entry.Node).OfType<New>()
                .FirstOrDefault(made => _aliases.Of(made) == receiver && method.IsOverriddenIn(made.Type))
                    is { } other =>
            Fault.At(node.Site, Catalogue.Unsupported,
                $"'{other.Type.ShortName}' overrides it; declare the object with that class"),
        _ => null,
    };

    private bool ComputesTerms(Node operand) => _aliases.Nodes.Exists(entry => entry.Node is Lambda lambda
        && (_aliases.Of(lambda) == _aliases.Of(operand) || operand.All().Contains(lambda))
        && effects.Writes.Reach(lambda.Function).Any(code => code.Body.All().Exists(graph.IsWeighted)));

    private Fault? Reading(Member member) =>
        member.Field.Mark == Mark.Weights && _aliases.Of(member.Owner) is { IsInput: true } or { IsForeign: true }
        && !copies.HoldsMarked(_aliases.Of(member))
            ? Fault.At(member.Site, Catalogue.Unsupported, Unlisted)
        : member.Field.Mark == Mark.Solution && _aliases.Of(member.Owner) is { IsInstance: true } owner
            && copies.IsMirrored(owner)
            && !_aliases.Shapes.Any(laid => laid.Shape is Shape.Chosen && laid.Place == _aliases.Of(member))
            ? Fault.At(member.Site, Catalogue.Unsupported,
                "Evaluate cannot find this part of the solution; declare it in the class that the objects are listed "
                + "as, and not in a subclass or a key")
        : null;

    private Fault? Delegates(Library call) => call.Children
        .Where(operand => Sharing.IsUnseenDelegate(operand, _aliases) && operand.Type.WeightReader?.Value is null)
        .SelectMany(operand => _aliases.Of(operand).Parts)
        .FirstOrDefault(part => copies.HoldsExact(part.Place)).Place is { } given
        ? Escape(call, given)
        : null;

    /// <summary>
    /// Mirrors are equal where the caller's objects are. They have no order, and no fields to compare.
    /// </summary>
    private Fault? Compared(Library call)
    {
        var routine = call.Routine;
        var mirrors =
            from variable in routine.Equates.Concat(routine.Orders)
            from place in SortFacts.Leaves(_aliases.Slot(call, variable))
            where copies.IsMirrored(place) && (routine.Orders.Contains(variable) && !call.Children.Any(IsOwnOrder)
                || place.Types.Exists(
                    type => type.HasValueEquality
                        && (!Copies.HasSource(place) || copies.IsPerRun(place)
                            || type.WeightReader?.Value is not null)))
            select place;
        return call.Children.Take(1)
            .Any(operand => copies.IsMirrored(_aliases.Of(operand))
                && routine.Ports.Any(port => port is { Operand: 0, Path.Count: > 0 }))
            ? Fault.At(call.Site, Catalogue.Unsupported, Derives)
            : mirrors.Any() ? Fault.At(call.Site, Catalogue.Unsupported,
                "it compares whole objects that hold weights; compare a member of them, as OrderBy and DistinctBy do")
            : null;

        static bool IsOwnOrder(Node operand) => operand.Type.Name is "Comparison" or "IComparer";
    }
}
