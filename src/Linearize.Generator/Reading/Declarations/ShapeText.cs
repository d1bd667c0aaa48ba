using Microsoft.CodeAnalysis;

namespace Linearize.Generator.Reading.Declarations;

/// <summary>Code that walks a shape, and code that copies a parameter.</summary>
internal static class ShapeText
{
    /// <summary>The call that visits the weights of one set within <paramref name="code"/>, with the type that it returns.</summary>
    public static (string Call, string Type)? Walk(Shape shape, int set, string code, string walk, NameSource names)
    {
        if (shape is Shape.Number number)
        {
            return number.Set == set ? ($"{walk}.Number({code})", Library.BigInteger) : null;
        }

        var item = names.Take("item");
        return shape switch
        {
            Shape.List list when Walk(list.Item, set, item, walk, names) is var (call, type) =>
                ($"{walk}.{(list.Rank == 1 ? "List" : "Grid")}({code}, {item} => {call})", ArrayOf(type, list.Rank)),
            Shape.Map map when Walk(map.Item, set, item, walk, names) is var (call, type) =>
                ($"{walk}.Map({code}, {item} => {call})", $"global::System.Collections.Generic.Dictionary<{map.Key.Code()}, {type}>"),
            Shape.Object owner => owner.Members
                .Select(member => Walk(member.Shape, set, $"{item}.{member.Member.Identifier()}", walk, names) is var (call, type)
                    ? ($"{walk}.Member({code}, \"{member.Member.Name}\", {item} => {call})", type)
                    : default((string, string)?))
                .FirstOrDefault(found => found is not null),
            _ => null,
        };
    }

    /// <summary>Null where the type cannot be copied without changing what it does.</summary>
    public static string? Snapshot(ITypeSymbol type, string code, bool holdsWeights, NameSource names)
    {
        if (type.ItemType() is not { } itemType || !type.IsFrameworkCollection())
        {
            return null;
        }

        return type switch
        {
            IArrayTypeSymbol { Rank: > 1 } => $"{Library.Snapshot}.Grid({code})",
            IArrayTypeSymbol => $"{Library.Snapshot}.Array({code}{Deeper(itemType)})",
            { Name: "List" or "IList" or "IReadOnlyList" } => $"{Library.Snapshot}.List({code}{Deeper(itemType)})",
            { Name: "IEnumerable" or "ICollection" or "IReadOnlyCollection" } when holdsWeights => $"{Library.Snapshot}.List({code}{Deeper(itemType)})",
            { Name: "HashSet" } => $"({code} is null ? null : new {type.WithNullableAnnotation(NullableAnnotation.NotAnnotated).Code()}({code}, {code}.Comparer))",
            INamedTypeSymbol { Name: "Dictionary" or "IDictionary" or "IReadOnlyDictionary", TypeArguments: { Length: 2 } pair } =>
                $"{Library.Snapshot}.Map<{type.WithNullableAnnotation(NullableAnnotation.NotAnnotated).Code()}, {pair[0].Code()}, {pair[1].Code()}>({code}{Deeper(pair[1])})",
            _ => null,
        };

        string Deeper(ITypeSymbol inner) =>
            names.Take("row") is var row && Snapshot(inner, row, holdsWeights, names) is { } copy ? $", {row} => {copy}" : "";
    }

    /// <summary>Whether nothing that the caller still holds can change the snapshot of a value of this type.</summary>
    public static bool IsCopiedWhole(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => array.Rank == 1 ? IsCopiedWhole(array.ElementType) : array.ElementType.IsScalar(),
        INamedTypeSymbol { IsTupleType: true } tuple => tuple.TupleElements.All(element => element.Type.IsScalar()),
        INamedTypeSymbol named when type.IsFramework("List", "IList", "IReadOnlyList", "Dictionary") => named.TypeArguments.All(IsCopiedWhole),
        INamedTypeSymbol named when type.IsFramework("HashSet", "ImmutableArray") => named.TypeArguments.All(item => item.IsScalar()),
        _ => type.IsScalar(),
    };

    // C# writes the outermost rank first: an array of tables is T[][,].
    private static string ArrayOf(string item, int rank) =>
        item.Insert(item.TrimEnd('[', ']', ',').Length, $"[{new string(',', rank - 1)}]");
}
