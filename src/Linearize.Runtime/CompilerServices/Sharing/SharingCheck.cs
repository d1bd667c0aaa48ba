using System.Collections;
using System.ComponentModel;

namespace Linearize.CompilerServices;

/// <summary>
/// Checks on the caller's real objects what no compiler can know: that nothing which the goal changes or the solver
/// chooses is in use under a second name, where <c>Evaluate</c> would not find its copy or the proof takes it as fixed.
/// </summary>
/// <param name="calls">The unseen calls, as <c>Type.Method</c> or <c>*.Method</c>, between spaces.</param>
/// <param name="steps">How the goal reaches the caller's values. The inputs come in their order.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SharingCheck(string calls, params Reach[] steps)
{
    private readonly ILookup<int, Reach> _steps = steps.ToLookup(step => step.From);

    /// <summary>Throws where something in the instance is shared in that way.</summary>
    public void RequireOfInstance(params object?[] inputs)
    {
        var visits = Visit.All(_steps, inputs, onlySolution: false);
        RequireChangesUnshared(visits);
        RequireSolutionUnshared(visits);
    }

    /// <summary>The same within a solution that the goal changes.</summary>
    public void RequireOfSolution(params object?[] inputs) =>
        RequireChangesUnshared(Visit.All(_steps, inputs, onlySolution: true));

    private static Dictionary<object, Visit> ByStorage(IEnumerable<Visit> visits)
    {
        var owners = new Dictionary<object, Visit>(ReferenceEqualityComparer.Instance);
        foreach (var visit in visits)
        {
            Anatomy.Storage(visit.Value).ForEach(part => owners.TryAdd(part, visit));
        }

        return owners;
    }

    /// <summary>A segment is copied with its array. Any other view gets items of its own.</summary>
    private static bool HaveOneCopy(Visit first, Visit second) =>
        (first.Reach.To == second.Reach.To || (second.Reach.Is(Use.Copied) && !IsRetyped(first) && !IsRetyped(second)))
        && (first.Value == second.Value || (IsArrayOrSegment(first) && IsArrayOrSegment(second)));

    private static bool IsArrayOrSegment(Visit visit) =>
        visit.Value is Array || (visit.Value is ValueType && visit.Reach.Is(Use.Cloned));

    private static bool IsRetyped(Visit visit) => visit.Reach.Is(Use.Retyped);

    private static ArgumentException Stale(string user, string changed) => new(
        (user == changed ? $"A comparer, query or handler of '{user}'" : $"'{user}'")
        + $" uses your own '{changed}', but Evaluate changes a copy of that. Make it within the goal, or pass it what "
        + "it needs as an argument.");

    private static ArgumentException Unmarked(string user, string chosen) => new(
        $"'{user}' counts as part of the instance, but it shares the [Solution] '{chosen}'. Mark it [Solution] too, or "
        + "give it a copy. If no solver changes that collection, declare it as a read-only one.");

    private void RequireChangesUnshared(List<Visit> visits)
    {
        var filled = ByStorage(visits.Where(visit => visit.Reach.Is(Use.Filled)));
        if (filled.Keys.FirstOrDefault(store => store is IEnumerable && !Anatomy.IsContainer(store)) is { } own)
        {
            throw Retyped.CannotCopy(own);
        }

        foreach (var visit in visits.Where(visit => filled.Count > 0 && Anatomy.IsContainer(visit.Value)))
        {
            if (Anatomy.Storage(visit.Value).Select(filled.GetValueOrDefault)
                .FirstOrDefault(owner => owner is not null && !HaveOneCopy(owner, visit)) is { } changed)
            {
                throw new ArgumentException(
                    $"One collection is there under two names, '{changed.Name}' and '{visit.Name}', and the goal "
                    + "changes it. Give each a copy, or use one name.");
            }
        }

        RequireUnreached(visits, visits, filled, Use.Assigned, Stale);
    }

    private void RequireSolutionUnshared(List<Visit> visits)
    {
        // A solver that picks one of the instance's listed objects does not change that object.
        var instance = visits.FindAll(visit => !visit.IsInSolution && !visit.Reach.Is(Use.Assigned));
        var listed = instance.Where(visit => visit.IsItem).Select(visit => visit.Value)
            .ToHashSet(ReferenceEqualityComparer.Instance);
        var chosen = ByStorage(visits.Where(
            visit => visit.IsInSolution && visit.Reach.Is(Use.Mutable) && !visit.IsWithin(listed)));
        foreach (var visit in instance.Where(visit => chosen.Count > 0 && !visit.IsParameter))
        {
            if (Anatomy.Storage(visit.Value).Select(chosen.GetValueOrDefault).OfType<Visit>().FirstOrDefault()
                is { } owner)
            {
                throw Unmarked(visit.Name, owner.Name);
            }
        }

        var users = instance.FindAll(visit => !visit.Reach.Is(Use.HoldsChosen));
        RequireUnreached(visits, users, chosen, Use.Chosen, Unmarked);
    }

    /// <summary>Throws where the users' code reaches one of the collections, or a member that has that use.</summary>
    private void RequireUnreached(
        List<Visit> all, List<Visit> users, Dictionary<object, Visit> collections, Use use,
        Func<string, string, Exception> error)
    {
        var members = Array.FindAll(steps, step => step.Is(use));
        if (collections.Count + members.Length == 0 || users.SelectMany(CodeIn).ToList() is not [var first, ..] owners)
        {
            return;
        }

        var code = new UncopiedCode(owners, calls.Split(' '));
        var reached = collections.Select(entry => (User: code.UserOf(entry.Key), entry.Value.Name));
        var named =
            from member in members
            from holder in all
            where holder.Reach.To == member.From && code.UserOf(holder.Value) is not null
                && code.Names(holder.Value, member)
            select (User: code.UserOf(holder.Value), Name: member.Shown);
        var statics = members.Where(member => member.Is(Use.Static) && code.NamesStatic(member))
            .Select(member => (User: (string?)first.Name, Name: member.Shown));
        var (user, name) = reached.Concat(named).Concat(statics).FirstOrDefault(found => found.User is not null);
        if (user is not null)
        {
            throw error(user, name);
        }

        if (use == Use.Assigned && all.Find(visit => visit.Reach.Is(Use.Cloned) && visit.Reach.Is(Use.Handed)
            && code.FindsByReference(visit.Value)) is { } cloned)
        {
            throw new ArgumentException(
                $"'{code.UserOf(cloned.Value)}' uses your own '{cloned.Name}', and may compare that with the clone "
                + "which Evaluate changes and hands to it. Give it an index or an id instead.");
        }
    }

    /// <summary>The objects whose code may run when the goal uses a value.</summary>
    private IEnumerable<CodeOwner> CodeIn(Visit visit)
    {
        var (value, reach, inner) = (visit.Value, visit.Reach, _steps[visit.Reach.To]);
        if (!Anatomy.IsContainer(value) || (reach.Is(Use.Handed) && !reach.Is(Use.Copied)))
        {
            // A clone leads to the copies of the members that the goal uses.
            return !reach.Is(Use.Handed | Use.Dispatched) ? []
                : [new(value, visit.Name, reach.Is(Use.Cloned) ? field => inner.Any(step => step.Reads(field)) : null)];
        }

        var parts = Anatomy.Storage(value).Append(value).SelectMany(store => !Anatomy.IsContainer(store) ? [store]
            : Anatomy.Plumbing(store)
                .Where(part => part is Delegate ? reach.Is(Use.Filled) : Anatomy.IsComparer(part)));
        var items = reach.Is(Use.Handed) && !inner.Any() ? Anatomy.Items(value).Where(Anatomy.CanLeadOn) : [];
        return parts.Concat(items).Select(part => new CodeOwner(part!, visit.Name));
    }
}
