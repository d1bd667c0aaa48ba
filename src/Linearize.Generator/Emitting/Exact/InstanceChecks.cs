using Linearize.Generator.Effects;
using Linearize.Generator.Sorts;

namespace Linearize.Generator.Emitting;

/// <summary>Writes the checks that another holder of a solution belongs to the instance that was reduced.</summary>
internal sealed class InstanceChecks(Reducer reducer, MirrorLayout layout)
{
    private readonly Lazy<List<string>> _compared = new(() => [.. reducer.Sorts.Effects.ComparedTypes
        .Select(type => type.Category == Category.Object ? type.ShortName : nameof(Object))]);

    private Copies Copies => reducer.Sorts.Copies;

    /// <summary>A mirror stands for the reduced object, which no reference in a deep copy would equal.</summary>
    public string? RequireSame(Part part, Cargo whole, Code reduced, Code owner)
    {
        var (cargo, isExact) = (whole.At(part), Copies.HoldsExact(part.Place));
        var isKept = isExact && !cargo.Type.IsScalar && cargo.Shape is not Shape.Chosen;
        var shared = isKept && !cargo.LeadsToSolution ? ScratchWithin(part, whole) : [];
        var compared = Words(_compared.Value.Where(_ => isKept).Concat(
            shared.SelectMany(place => place.Types).Where(type => !type.IsValueType && type.Name != nameof(Object))
                .Select(type => type.Category == Category.Array ? nameof(Array) : type.ShortName)));
        var fields = FieldsWithin(part.Place, hasSolution: isExact && !cargo.LeadsToSolution, shared);
        string?[] arguments =
        [
            reduced.Text, reducer.Accessors.Raw(part.Field, owner).Text, $"\"{part.Field.Name}\"",
            fields == "" ? null : $"\"{fields}\"", compared == "" ? null : $"compared: \"{compared}\"",
            cargo.LeadsToSolution ? "holdsSolution: true" : null,
        ];
        return cargo.LeadsToSolution && compared == "" ? null : $"{Names.SameInstance}.Require({arguments.Commas()});";
    }

    /// <summary>The fields that the goal only reads.</summary>
    /// <param name="whole">A member's value.</param>
    /// <param name="hasSolution">Whether its solution is kept from the reduced object, and so must match too.</param>
    /// <param name="shared">The scratch space to look at all the same.</param>
    public string FieldsWithin(Place whole, bool hasSolution, List<Place> shared) => Words(
        from place in Place.Below([whole])
        from field in place.Fields
        let part = place.Find(field.Key)!
        where (hasSolution || field.Mark != Mark.Solution) && !layout.IsWritten(place, field)
            && (!IsFilled(part) || Copies.HoldsMarked(part) || field.Mark != Mark.None || shared.Contains(part))
        select field.Storage is null ? null : $"{field.Owner.ShortName}.{field.Storage}");

    private static string Words(IEnumerable<string?> names) =>
        string.Join(" ", names.OfType<string>().Distinct().OrderBy(name => name, StringComparer.Ordinal));

    private bool IsFilled(Place collection) => Place.Closure(
        [collection], place => place.Types.Exists(type => type.Category == Category.Object)
            ? []
            : place.Parts.Select(part => part.Place)).Any(layout.IsFilled);

    /// <summary>
    /// The holder's scratch space that a member also leads to. The first is read from the given holder and the second
    /// from the reduced one, so they are one object only if the two share it.
    /// </summary>
    private List<Place> ScratchWithin(Part member, Cargo holder)
    {
        var scratch = Within(layout.PartsOf(holder.Place!)
            .Where(other => holder.At(other) is { Shape: null } or { LeadsToSolution: true }));
        var items = scratch.Where(Copies.IsPerRun).SelectMany(ItemTypes).ToList();
        return [.. Within([member]).Where(place => Copies.IsPerRun(place) && !Copies.HoldsMarked(place)
            && (scratch.Contains(place) || ItemTypes(place).Intersect(items).Any()))];

        static IEnumerable<TypeRef> ItemTypes(Place place) => place.Types.Select(type => type.Item).OfType<TypeRef>();

        HashSet<Place> Within(IEnumerable<Part> parts) => Place.Closure(
            parts.Select(part => part.Place),
            place => place == holder.Place ? [] : place.Parts.Select(part => part.Place));
    }
}
