using Linearize.Generator.Effects;
using Linearize.Generator.Sorts;

namespace Linearize.Generator.Emitting;

internal enum Keeping
{
    /// <summary>The mirror has a field for it.</summary>
    Own,

    /// <summary>It is read from the caller's object each time.</summary>
    Live,

    /// <summary>Live for the caller's objects, and its own for those that the goal makes.</summary>
    Either,
}

/// <summary>A member that the goal uses on the objects at one place.</summary>
internal sealed record Part(Field Field, Place Place, string Name, Keeping Keeping, bool IsWritten);

/// <summary>Decides what each mirror holds, and declares it.</summary>
internal sealed class MirrorLayout(SortFacts sorts, CopyTypes types, Accessors accessors)
{
    private static readonly string[] Inherited =
        ["Source", "Current", "Made", "Equals", "GetHashCode", "Is", "Behind", "AreSame", "AreEqual"];

    private readonly Dictionary<Place, List<Part>> _parts = [];
    private readonly ILookup<Store, Write> _writes = sorts.Effects.Writes.All.ToLookup(write => write.Store);

    private readonly ILookup<Place, Field> _used = sorts.Effects.Visible.Select(entry => entry.Node).OfType<Member>()
        .ToLookup(member => sorts.Effects.Aliases.Of(member.Owner), member => member.Field);

    private readonly ILookup<Place, Overridable> _virtuals = sorts.Effects.Visible.Select(entry => entry.Node)
        .OfType<Call>()
        .Where(call => call.Virtual is not null && sorts.Copies.IsCopied(call))
        .ToLookup(call => sorts.Effects.Aliases.Of(call[0]), call => call.Virtual!);

    /// <summary>Whether <c>Evaluate</c> may be given another object in the place of one here.</summary>
    public bool IsPaired(Place place) =>
        sorts.Effects.Aliases.Shapes.Any(
            laid => laid.Place == place && laid.Shape is Shape.Object { HoldsSolution: true });

    public bool IsWritten(Place place, Field field) => _writes[place.Store(field.Key)].Any(write => !write.IsInitial);

    public bool IsFilled(Place place) =>
        place.IsWritten && (_writes[place.Store(Role.Item)].Any(write => !write.IsInitial)
            || (place.IsDisturbed && place.Types.Exists(type => type.IsMutableCollection)));

    public List<Part> PartsOf(Place place)
    {
        if (!_parts.TryGetValue(place, out var parts))
        {
            var own = sorts.Copies.IsMirrored(place) ? types.Mirror(place) : "";
            var names = new NameSource([.. Inherited, types.Term, own]);
            _parts[place] = parts =
                [.. _used[place].GroupBy(field => field.Key).Select(same => Describe(place, same.First(), names))];
        }

        return parts;
    }

    /// <summary>
    /// The statements that refuse an object whose class replaces a method that the copy has its own text for.
    /// </summary>
    public IEnumerable<string> Checks(Place place, string source) =>
        _virtuals[place].Select(method => accessors.RequireAsWritten(method, source) + ";").Distinct();

    public string Declare(Place place)
    {
        var kind = CopyTypes.IsStruct(place)
            ? (place.Types.Exists(type => type.IsSpan) ? "ref struct {0}" : "struct {0}")
            : $"sealed class {{0}} : {Names.Mirror}";
        var fields = PartsOf(place).Where(part => part.Keeping != Keeping.Live).Select(part =>
        {
            var type = types.Of(part.Field.Type, part.Place);
            var live = part.Keeping == Keeping.Own
                ? null
                : accessors.Read(part.Field, Code.Loose($"({part.Field.Owner.Code})this.Source"));
            return live is null
                ? $"public {type} {part.Name};"
                : $"private {type} _{part.Name}_;\npublic {type} {part.Name} "
                    + $"{{ get => this.Source is null ? this._{part.Name}_ : {live}; set => this._{part.Name}_ = "
                    + $"value; }}";
        });
        var equality = place.Types
            .Where(type => place.IsInput && type is { HasValueEquality: true, IsAccessible: true })
            .Intersect(sorts.Effects.ComparedTypes).Take(1).Select(type =>
                "protected override bool AreEqual(object first, object second) =>\n    "
                + $"first is {type.Code} one && second is {type.Code} other\n        "
                + $"? {Names.Collections}EqualityComparer<{type.Code}>.Default.Equals(one, other)\n        "
                + ": base.AreEqual(first, second);");
        return $"private {Spelled.Fill(kind, [types.Mirror(place)])}\n{Lines.Braced(fields.Concat(equality))}";
    }

    private Part Describe(Place place, Field field, NameSource names)
    {
        var (store, part, copies) = (place.Store(field.Key), place.Find(field.Key)!, sorts.Copies);
        var isWritten = IsWritten(place, field);
        var isOwn = isWritten || copies.HoldsExact(part) || copies.IsPerRun(part) || field.Mark == Mark.Solution
            || !place.IsInput || CopyTypes.IsStruct(place) || (!store.IsChanged && IsPaired(place));
        var keeping = isOwn ? Keeping.Own : Copies.HasSource(place) ? Keeping.Live : Keeping.Either;
        return new(field, part, names.Take(Names.Pascal(field.Name)), keeping, isWritten);
    }
}
