namespace Linearize.Generator.Effects;

/// <summary>Marks the places that others can reach: the caller, and code that is not read.</summary>
internal static class Sharing
{
    /// <summary>
    /// Two inputs may be one object, so those in which the goal changes something must share a place.
    /// </summary>
    public static void MergeAssignedInputs(Goal goal, Aliases aliases)
    {
        var changed = aliases.Nodes.Select(entry => entry.Node).SelectMany(ChangedBy).ToList();
        for (var isSettled = changed.Count == 0; !isSettled;)
        {
            var inputs = Held(goal.Inputs.Select(input => aliases.Of(input.Variable)));
            var holders = inputs.SelectMany(Held, (holder, part) => (holder, part))
                .ToLookup(pair => pair.part, pair => pair.holder);
            var pairs = (
                from owner in Place.Closure(changed.Select(aliases.Of).Where(inputs.Contains), place => holders[place])
                from other in inputs
                where other != owner && MayBeOneObject(owner, other)
                select (owner, other)).ToList();
            pairs.ForEach(pair => pair.owner.Merge(pair.other));
            isSettled = pairs.Count == 0;
        }
    }

    public static void Mark(Goal goal, Aliases aliases)
    {
        var inputs = Held(goal.Inputs.Select(input => aliases.Of(input.Variable)));
        var instance = Place.Closure(
            goal.Inputs.Where(input => input.Kind != InputKind.Solution).Select(input => aliases.Of(input.Variable)),
            place => Held(place)
                .Where(part => !place.Fields.Exists(
                    field => field.Mark == Tree.Mark.Solution && place.Find(field.Key) == part)));
        var given = inputs.Where(IsDelegate).SelectMany(place => place.Parts).ToList();
        Set(inputs, place => place.IsInput = true);
        Set(instance, place => place.IsInstance = true);
        Set(Place.Below(
            aliases.Entries.Select(entry => entry.Place).Concat(given.Where(IsResult).Select(part => part.Place))),
                place => place.IsForeign = true);
        Set(Place.Below(aliases.Escapes.Select(escape => escape.Place).Concat(given.Select(part => part.Place))),
            place => place.IsEscaped = true);

        // Whoever holds a lambda calls it with objects of their own.
        var called = Place.Below(aliases.Escapes.Select(escape => escape.Place)).Where(IsDelegate)
            .SelectMany(place => place.Parts);
        Set(Place.Below(called.Where(part => !IsResult(part)).Select(part => part.Place)),
            place => place.IsForeign = true);
        Set(aliases.Nodes.Select(entry => entry.Node).OfType<New>().Select(aliases.Of), place => place.IsMade = true);
    }

    public static bool IsDelegate(Place place) => place.Types.Exists(type => type.Category == Category.Delegate);

    /// <summary>Whether a node may be a delegate whose body is not known.</summary>
    public static bool IsUnseenDelegate(Node node, Aliases aliases) =>
        node.Type.Category == Category.Delegate && aliases.Of(node) is { IsInput: true } or { IsForeign: true };

    private static IEnumerable<Node> ChangedBy(Node node) => node switch
    {
        Assign { IsInitial: false, Target: Member member } => [member.Owner],
        Application call => call.ByRef.Select(at => call[at]).Where(target => target is Member or Library)
            .Select(target => target[0]).Concat(call.Changes.Select(at => call[at])),
        _ => [],
    };

    private static bool MayBeOneObject(Place first, Place second) =>
        Classes(first).Any(type => Classes(second).Any(type.IsRelatedTo));

    private static IEnumerable<TypeRef> Classes(Place place) => place.Fields.Select(field => field.Owner)
        .Concat(place.Types)
        .Where(type => type is { Category: Category.Object, IsValueType: false, Name: not "Object" });

    private static bool IsResult((string Role, Place Place) part) => part.Role == Role.Result;

    private static HashSet<Place> Held(IEnumerable<Place> roots) => Place.Closure(roots, Held);

    private static IEnumerable<Place> Held(Place place) =>
        IsDelegate(place) ? [] : place.Parts.Select(part => part.Place);

    private static void Set(IEnumerable<Place> places, Action<Place> set) => places.ToList().ForEach(set);
}
