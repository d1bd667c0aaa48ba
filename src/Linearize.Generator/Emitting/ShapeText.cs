namespace Linearize.Generator.Emitting;

/// <summary>Code that walks the weights in an input, and code that copies an input.</summary>
internal static class ShapeText
{
    /// <summary>The call that visits the weights of one set within some code, with the type that it returns.</summary>
    public static (string Call, string Type)? Walk(
        Shape? shape, WeightMember set, Code code, string walk, NameSource names, Reducer reducer,
        bool isScratch = false)
    {
        switch (shape)
        {
            case Shape.Number number when number.Set == set.Index:
                return ($"{walk}.{(set.IsReadAsBits ? "Bits" : "Number")}({code:any})", Names.BigInteger);
            case Shape.List { Rank: 1, Item: Shape.Number number } when number.Set == set.Index && !set.IsReadAsBits:
                return ($"{walk}.Numbers({code:any})", Names.BigInteger + "[]");
            case Shape.List list when Within(list.Item, item => item) is var (visit, type):
                return ($"{walk}.{(list.Rank == 1 ? "List" : "Grid")}({code:any}, {visit})",
                    Spelled.ArrayOf(type, list.Rank));
            case Shape.Map map when Within(map.Item, item => item) is var (visit, type):
                return ($"{walk}.Map({code:any}, {visit})", $"{Names.Collections}Dictionary<{map.KeyCode}, {type}>");
            case Shape.Object owner when owner.Members.Find(member => Holds(member.Shape)) is ({ } field, var inner):
                // A subclass may have given the member's name to another.
                var isInherited = owner.Type.Bases.Contains(field.Owner.Code);
                var (read, result) = Within(inner, item => reducer.Accessors.Read(
                    field, isInherited ? Code.Loose($"({field.Owner.Code}){item}") : item), field)!.Value;
                return ($"{walk}.Member{(isScratch ? "IfAny" : "")}({code:any}, \"{field.Name}\", {read})", result);
            default:
                return null;
        }

        bool Holds(Shape? part) =>
            part is Shape.Number number ? number.Set == set.Index : part?.Parts.Any(next => Holds(next.Shape)) == true;

        (string Visit, string Type)? Within(Shape? part, Func<Code, Code> reach, Field? member = null) =>
            Holds(part) && names.Take("item") is var item
                && Walk(part, set, reach(new(item)), walk, names, reducer,
                    member is null ? isScratch : reducer.Sorts.Effects.IsScratch(member)) is var (call, type)
                ? ($"{item} => {call}", type)
                : null;
    }

    /// <summary>Null where the type cannot be copied without changing what it does.</summary>
    public static string? Snapshot(TypeRef type, string code, bool holdsWeights, NameSource names)
    {
        return type switch
        {
            { IsCollection: false } or { Item: null } => null,
            { Rank: > 1 } => $"{Names.Snapshot}.Grid({code})",
            { Rank: 1 } => $"{Names.Snapshot}.Array<{type.Item.Code}>({code}{Deeper(type.Item)})",
            { Name: "List" } => $"{Names.Snapshot}.List<{type.Item.Code}>({code}{Deeper(type.Item)})",
            _ when type.Name is "IList" or "IReadOnlyList"
                || (holdsWeights && type.Name is "IEnumerable" or "ICollection" or "IReadOnlyCollection") =>
                $"{Names.Snapshot}.Items<{type.Code}, {type.Item.Code}>({code}{Deeper(type.Item)})",
            { Name: "HashSet" } => $"({code} is null ? null : new {type.Code}({code}, {code}.Comparer))",
            { Name: "Dictionary" or "IDictionary" or "IReadOnlyDictionary", Arguments: [var key, var value] } =>
                $"{Names.Snapshot}.Map<{type.Code}, {key.Type.Code}, {value.Type.Code}>({code}{Deeper(value.Type)})",
            _ => null,
        };

        string Deeper(TypeRef inner) =>
            names.Take("row") is var row && Snapshot(inner, row, holdsWeights, names) is { } copy
                ? $", {row} => {copy}"
                : "";
    }

    /// <summary>Whether nothing that the caller still holds can change the snapshot of a value of this type.</summary>
    public static bool IsCopiedWhole(TypeRef type) => type switch
    {
        { Rank: 1 } or
        {
            Category: Category.Library, Name: "List" or "IList" or "IReadOnlyList" or "Dictionary",
            Arguments.Count: > 0
        } =>
            type.Arguments.All(part => IsCopiedWhole(part.Type)),
        { Rank: > 1 } or { Category: Category.Tuple }
            or { Category: Category.Library, Name: "HashSet" or "ImmutableArray" } =>
            type.Arguments.All(part => part.Type.IsScalar),
        _ => type.IsScalar,
    };
}
