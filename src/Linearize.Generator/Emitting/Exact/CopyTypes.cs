using Linearize.Generator.Effects;
using Linearize.Generator.Sorts;

namespace Linearize.Generator.Emitting;

/// <summary>The type that a value has in the exact copy: a term, a mirror, or a container of those.</summary>
internal sealed class CopyTypes(SortFacts sorts, NameSource members)
{
    private readonly Dictionary<Place, string> _mirrors = [];

    /// <summary>The type parameter of the copy.</summary>
    public string Term { get; } = members.Take("TTerm");

    /// <summary>The places whose mirrors were asked for.</summary>
    public List<Place> Mirrored { get; } = [];

    public static Place? At(Place? place, IEnumerable<string> path) =>
        path.Aggregate(place, (whole, role) => whole?.Find(role));

    public static bool IsStruct(Place place) =>
        place.Types.Exists(type => type is { IsValueType: true, Category: Category.Object });

    public string Of(TypeRef type, Place? place)
    {
        if (type.IsScalar || !sorts.Copies.HoldsExact(place))
        {
            return type.IsNumber && sorts.Graph.IsWeighted(place) ? Term : type.Code;
        }

        if (sorts.Copies.IsMirrored(place))
        {
            return Mirror(place!);
        }

        var parts = type.Arguments.Select(part => Of(part.Type, At(place, part.Path))).ToList();
        return parts.SequenceEqual(type.Arguments.Select(part => part.Type.Code)) ? type.Code
            : type.Category == Category.Array ? Spelled.ArrayOf(parts[0], type.Rank)
            : Spelled.Fill(type.Template, parts);
    }

    public string Mirror(Place place)
    {
        if (!_mirrors.TryGetValue(place, out var name))
        {
            _mirrors[place] = name = members.Take(
                place.Types.Find(type => type is { Category: Category.Object, Name: not "Object" }).ShortName
                + "Mirror");
            Mirrored.Add(place);
        }

        return name;
    }
}
