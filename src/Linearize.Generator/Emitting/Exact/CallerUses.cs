using Linearize.Generator.Effects;
using Linearize.Generator.Sorts;

namespace Linearize.Generator.Emitting;

/// <summary>The runtime's enum of this name says what each means.</summary>
[Flags]
internal enum Use
{
    None = 0,
    Copied = 1,
    Retyped = 2,
    Filled = 4,
    Assigned = 8,
    Handed = 16,
    Chosen = 32,
    HoldsChosen = 64,
    Mutable = 128,
    Dispatched = 256,
    Cloned = 512,
    Static = 1024,
}

/// <summary>One step from a value of the caller's to a part of it. An input comes from no place.</summary>
internal sealed record Reach(Place? From, string Name, Place To, Use Use)
{
    public bool Is(Use wanted) => (Use & wanted) != 0;
}

/// <summary>Lists how a goal reaches the caller's values, and what it and its copy do with each.</summary>
internal sealed class CallerUses
{
    private readonly EffectFacts _effects;
    private readonly Copies _copies;
    private readonly MirrorLayout _layout;
    private readonly HashSet<Place> _chosen;

    public CallerUses(Goal goal, SortFacts sorts, MirrorLayout layout)
    {
        (_effects, _copies, _layout) = (sorts.Effects, sorts.Copies, layout);
        Inputs = [.. goal.Inputs.Where(input => !input.Variable.Type.IsSpan && IsInUse(input))];
        var aliases = _effects.Aliases;
        _chosen = Place.Below(aliases.Shapes.Where(laid => laid.Shape is Shape.Chosen).Select(laid => laid.Place));
        Solution = Place.Below(Inputs.Where(input => input.Kind == InputKind.Solution)
            .Select(input => aliases.Of(input.Variable)).Concat(_chosen));
        Compared = [.. from call in _effects.Visible.Select(entry => entry.Node).OfType<Library>()
            from variable in call.Routine.Equates.Concat(call.Routine.Orders)
            from place in SortFacts.Leaves(aliases.Slot(call, variable))
            where place.IsInput && place.Types.Exists(type => type.Category == Category.Object
                && (type.HasValueEquality || call.Routine.Orders.Contains(variable)))
            select place];
        Inputs.ForEach(AddInput);
        for (var at = 0; at < Places.Count; at++)
        {
            AddParts(Places[at]);
        }
    }

    public List<Input> Inputs { get; }

    /// <summary>The places of the objects that .NET compares by methods of their own.</summary>
    public HashSet<Place> Compared { get; }

    public List<Place> Places { get; } = [];

    public List<Reach> Steps { get; } = [];

    /// <summary>The places of the solution, whether that is given as a parameter or as a member.</summary>
    public HashSet<Place> Solution { get; }

    /// <summary>Whether some step has a use, and uncopied code or another step might lead to its value.</summary>
    public static bool AreExposed(List<Reach> steps, Use what) => steps.Exists(step => step.Is(what)
        && steps.Exists(other => (other.Is(Use.Handed | Use.Dispatched)
            || (other != step && step.Is(Use.Filled | Use.Mutable) && MayBeOne(step.To, other.To)))));

    private static bool MayBeOne(Place first, Place second) =>
        first.Types.Intersect(second.Types).Any(type => type.Category == Category.Array || type.IsMutableCollection);

    private static bool IsScalar(Place place) => place.Types.Count > 0 && place.Types.TrueForAll(type => type.IsScalar);

    private static bool MayRunCallersCode(TypeRef type) => type.Category == Category.Delegate
        || (type is { Category: Category.Library, IsNullable: false, IsSpan: false } && !IsPlainCollection(type));

    private static bool IsPlainCollection(TypeRef type) =>
        type.Category == Category.Array || type.Name is "List" or "Queue" or "Stack" or "BitArray" or "ImmutableArray";

    /// <summary>The solution itself may be a read-only view of what a solver changes.</summary>
    private static bool IsMutable(Place place, Field? field) => field?.Mark == Mark.Solution
        ? field.Type.IsCollection || field.Type.Name.Contains("Memory") || field.Type.Name == "ArraySegment"
        : field?.Type.IsMutableCollection
            ?? place.Types.Exists(type => type.Category == Category.Array || type.Name == "List");

    private static Use When(bool holds, Use use) => holds ? use : Use.None;

    /// <summary>A static that has no shadow is changed where it is, so every name for it sees that.</summary>
    private bool IsInUse(Input input) => input.Variable.Static is not { } field
        || _copies.Shadowed.Contains(input.Variable)
        || (field is { Owner.IsAccessible: true, Type.IsAccessible: true } and not { Access: null, Storage: null }
            && !_copies.IsPerRun(_effects.Aliases.Of(input.Variable))
            && _effects.Visible.Any(entry => (entry.Node as Read)?.Variable == input.Variable));

    private void AddInput(Input input)
    {
        var (variable, field) = (input.Variable, input.Variable.Static);
        var isAssigned = _copies.Shadowed.Contains(variable) && _effects.Writes.Of(variable).IsChanged;
        var name = field is null ? input.Name.TrimStart('@') : $"{field.Owner.ShortName}.{field.Storage}";
        var place = _effects.Aliases.Of(variable);
        Add(new(null, name, place, UseOf(place, [variable.Type], field, isAssigned)));
    }

    private void AddParts(Place whole)
    {
        foreach (var (role, part) in whole.Parts.Where(_ => !Sharing.IsDelegate(whole)).ToList())
        {
            var field = whole.Fields.Find(known => known.Key == role && known.Owner.Category != Category.Tuple);
            var name = field is not null ? field.Storage ?? field.Name : role switch
            {
                Role.Item => "[]",
                Role.Key => "Key",
                Role.Value => "Value",
                Role.Content => whole.Types.Exists(type => type.IsNullable) ? "" : "Value",
                _ => role,
            };
            var use = field is null
                ? UseOf(part, part.Types.Exists(IsPlainCollection) ? [] : part.Types, null, isAssigned: false)
                : UseOf(part, [field.Type], field, _layout.IsWritten(whole, field));
            if (use != Use.None || !IsScalar(part))
            {
                Add(new(whole, name, part, use));
            }
        }
    }

    private void Add(Reach step)
    {
        Steps.Add(step);
        Places.AddRange(Places.Contains(step.To) ? [] : [step.To]);
    }

    private Use UseOf(Place place, List<TypeRef> declared, Field? field, bool isAssigned) =>
        When(isAssigned, Use.Assigned) | When(field?.IsStatic == true, Use.Static)
        | When(field?.Mark == Mark.Solution, Use.Chosen) | When(declared.Exists(MayRunCallersCode), Use.Dispatched)
        | When(_chosen.Contains(place) && IsMutable(place, field), Use.Mutable)
        | (IsScalar(place) ? Use.None : UseOfObject(place));

    private Use UseOfObject(Place place)
    {
        var (isCopied, isRetyped) = (_copies.IsPerRun(place), _copies.HoldsExact(place));
        var keepsClass = place.Types.Exists(type => type.Category == Category.Object)
            || !place.Types.Exists(type => type.IsCollection);
        return When(isCopied, Use.Copied) | When(isRetyped, Use.Retyped)
            | When(isCopied && !isRetyped && keepsClass, Use.Cloned)
            | When(_layout.IsFilled(place), Use.Filled)
            | When(isRetyped && Place.Below([place]).Any(_layout.IsPaired), Use.HoldsChosen)
            | When(place.IsEscaped || Compared.Contains(place), Use.Handed);
    }
}
