using Linearize.Generator.Effects;

namespace Linearize.Generator.Sorts;

/// <summary>Finds what the exact copy cannot write, or would write with another meaning.</summary>
internal sealed class CopyObstacles(EffectFacts effects, Copies copies)
{
    private readonly Aliases _aliases = effects.Aliases;

    /// <summary>What .NET or the language takes out of the caller's objects unseen, as <c>OfType</c> does.</summary>
    private readonly Lazy<HashSet<Place>> _reopened = new(() => Place.Below(
        from node in effects.Visible.Select(entry => entry.Node).OfType<Opaque>()
        where node.Callee is null && node.Children.Any(operand => effects.Aliases.Of(operand).IsInput
            && (operand.Type.IsCollection || operand.Type.Category == Category.Object))
        let result = effects.Aliases.Of(node)
        from place in node.Method?.Contains(".To") == true ? result.Parts.Select(part => part.Place) : [result]
        where node.Method is null || node.Children[0].Type.IsCollection
        select place));

    /// <summary>Whether the copy needs a helper that the compiler rejects.</summary>
    public bool IsBroken { get; private set; }

    /// <param name="node">A node of a function that is copied.</param>
    public Fault? At(Node node)
    {
        IsBroken |= node is Opaque { Spelling: null, Obstacle: null };
        var written = effects.Writes.By(node).Select(write => write.Store.Owner).OfType<Place>().FirstOrDefault();
        return node switch
        {
            Opaque { Spelling: null } opaque => opaque.Obstacle,

            // The copy makes a new delegate of each method's name.
            Opaque { Callee: null, Spelling: "{0} == {1}" or "{0} != {1}" or "{0} - {1}" }
                or Opaque { Method: "Object.Equals" or "Delegate.Equals" or "MulticastDelegate.Equals" }
                when node.Children.Any(operand => IsMadeDelegate(_aliases.Of(operand))) => ComparesDelegates(node),
            Library call when call.Routine.Equates.Any(variable => IsMadeDelegate(_aliases.Slot(call, variable))) =>
                ComparesDelegates(node),

            // The copy has a tuple in its place, which prints and compares in another way.
            Opaque { Type.Code: "string" } or ((Opaque or Library or Operator { Kind: Op.Cast })
                and ({ Type.Code: "object" } or { Type.Item.Code: "object" }))
                when node.Children.Any(operand => HasAnonymousPart(EffectFacts.TypeBeforeCasts(operand))
                    && !copies.HoldsExact(_aliases.Of(operand))) =>
                Fault.At(node.Site, Catalogue.Unsupported, "use a record or a tuple in place of the anonymous object"),
            { Type.IsAccessible: false } and not (New or Jump) when !IsRenamed(node.Type, _aliases.Of(node)) =>
                new(Catalogue.Inaccessible, node.Site, node.Type.HiddenPart.ShortName),
            Member { Field: { Access: null, Storage: null } field } =>
                new(Catalogue.Inaccessible, node.Site, field.Name),
            Read { Variable.Static: { Owner.IsAccessible: false } field } =>
                new(Catalogue.Inaccessible, node.Site, field.Owner.ShortName),
            Assign or Library { Name: Routine.Set } when written is { IsForeign: true, IsInput: false } =>
                Fault.At(node.Site, Catalogue.SideEffect,
                    "it changes an object that other code handed out, which Evaluate must leave as it is; work on a "
                    + "copy").OfUnreadValue(),
            Application { Changes.Count: > 0 } when written is { IsForeign: true, IsInput: false }
                && _reopened.Value.Contains(written) => Fault.At(node.Site, Catalogue.SideEffect,
                    "it may change a collection of the caller's, which came through a call that the proof does not "
                    + "follow; work on a copy"),
            Assign or Library when effects.Writes.By(node).Any(IsToSharedStatic) => Fault.At(
                node.Site, Catalogue.SideEffect,
                "Evaluate must leave the static as it is, but code that cannot be copied uses it too; pass its value "
                + "as an argument"),
            Library when written is { IsInput: true }
                && !written.Types.Exists(type => type.CanBeCopied) =>
                Fault.At(node.Site, Catalogue.SideEffect,
                    "it changes a collection of the caller's that Evaluate cannot copy; make a new one here"),
            _ => null,
        };

        bool IsRenamed(TypeRef type, Place place) => type.IsAccessible || (copies.IsMirrored(place) && !place.IsInput)
            || (type.Arguments.Count > 0 && copies.HoldsExact(place)
                && type.Arguments.All(part => IsRenamed(part.Type, place.Part(part.Path))));
    }

    private static bool HasAnonymousPart(TypeRef type) => type is { Category: Category.Tuple, Name: "" }
        || (type.Category != Category.Delegate && type.Arguments.Any(part => HasAnonymousPart(part.Type)));

    private bool IsMadeDelegate(Place place) =>
        Sharing.IsDelegate(place)
        && _aliases.Nodes.Exists(entry => entry.Node is Lambda && _aliases.Of(entry.Node) == place);

    private static Fault ComparesDelegates(Node node) =>
        Fault.At(node.Site, Catalogue.Unsupported, "it compares delegates; tell them apart by an index or an enum");

    private bool IsToSharedStatic(Write write) => effects.Visible.Select(entry => entry.Node).OfType<Read>().Any(read =>
        read.Variable.Static is not null && !copies.Shadowed.Contains(read.Variable) && !write.IsInitial
        && (write.Store.Variable == read.Variable || write.Store.Owner == _aliases.Of(read)));
}
