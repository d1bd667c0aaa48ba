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

    public CallerUses(Goal goal, SortFacts sorts, MirrorLayout layout)
    {
        (_effects, _copies, _layout) = (sorts.Effects, sorts.Copies, layout);
        Inputs = [.. goal.Inputs.Where(input => !input.Variable.Type.IsSpan && IsInUse(input))];
        Inputs.ForEach(AddInput);
        for (var at = 0; at < Places.Count; at++)
        {
            AddParts(Places[at]);
        }
    }

    public List<Input> Inputs { get; }

    public List<Place> Places { get; } = [];

    public List<Reach> Steps { get; } = [];

    /// <summary>What is changed or chosen, and might be reached by uncopied code or at another place.</summary>
    public IEnumerable<Reach> Exposed => Steps.Where(step => step.Is(Use.Filled | Use.Assigned | Use.Chosen)
        && Steps.Exists(other => other.Is(Use.Handed | Use.Dispatched) || (step.Is(Use.Filled | Use.Mutable)
            && other != step && other.To.Types.Intersect(step.To.Types).Any())));

    private static bool IsScalar(Place place) => place.Types.Count > 0 && place.Types.TrueForAll(type => type.IsScalar);

    private static bool MayRunCallersCode(TypeRef type) => type.Category == Category.Delegate
        || (type is { Category: Category.Library, IsNullable: false, IsSpan: false }
            && type.Name is not ("List" or "Queue" or "Stack" or "BitArray" or "ImmutableArray"));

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
        var (name, place) = (field?.Storage ?? input.Name.TrimStart('@'), _effects.Aliases.Of(variable));
        Add(new(null, name, place, UseOf(place, field, isAssigned)));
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
            var use = UseOf(part, field, field is not null && _layout.IsWritten(whole, field));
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

    private Use UseOf(Place place, Field? field, bool isAssigned) =>
        When(isAssigned, Use.Assigned) | When(field?.IsStatic == true, Use.Static)
        | (field?.Mark == Mark.Solution ? Use.Chosen | When(IsMutable(place), Use.Mutable) : Use.None)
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
            | When(place.IsEscaped, Use.Handed) | When(place.Types.Exists(MayRunCallersCode), Use.Dispatched);
    }

    /// <summary>An object with weights is one of the instance's, even where a solver picks it.</summary>
    private bool IsMutable(Place place) =>
        place.Types.Exists(type => type.IsMutableCollection || (type.IsCollection && type.Name.Contains("ReadOnly")))
        || (!_copies.HoldsMarked(place)
            && place.Fields.Exists(field => field.CanChange || field.Type.IsMutableCollection));
}
