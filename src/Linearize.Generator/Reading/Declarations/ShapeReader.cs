using Linearize.Generator.Diagnostics;
using Microsoft.CodeAnalysis;

namespace Linearize.Generator.Reading.Declarations;

/// <summary>The weights of one parameter or member. <paramref name="Path"/> leads from the parameter through members to them.</summary>
internal sealed record WeightSet(ImmutableList<string> Path, ITypeSymbol NumberType, bool IsMetric);

/// <summary>Finds the weights in a goal's parameters, and in the user's types that those hold.</summary>
internal sealed class ShapeReader(IMethodSymbol goal, Compilation compilation, Action<DiagnosticDescriptor, object[]> refuse)
{
    private const int MaxDepth = 8;

    public List<WeightSet> Sets { get; } = [];

    /// <summary>The mark on a member. One on a record's positional parameter counts for the property that it declares.</summary>
    public static AttributeData? Mark(ISymbol symbol) =>
        symbol.Attribute("WeightsAttribute")
        ?? (symbol is IPropertySymbol { ContainingType.IsRecord: true }
            ? symbol.ContainingType.InstanceConstructors.SelectMany(constructor => constructor.Parameters)
                .Where(parameter => parameter.Name == symbol.Name).Select(Mark).FirstOrDefault(mark => mark is not null)
            : null)
        ?? (symbol is IPropertySymbol { OverriddenProperty: { } overridden } ? Mark(overridden) : null)
        ?? (symbol is IPropertySymbol { ContainingType.DeclaringSyntaxReferences.IsEmpty: false }
            ? symbol.ContainingType.GetMembers($"<{symbol.Name}>k__BackingField").FirstOrDefault()?.Attribute("WeightsAttribute")
            : null);

    public static bool HoldsWeights(ITypeSymbol type)
    {
        var seen = new HashSet<ITypeSymbol>(SymbolEqualityComparer.Default);
        return Search(type);

        bool Search(ITypeSymbol candidate) => candidate switch
        {
            IArrayTypeSymbol array => Search(array.ElementType),
            ITypeParameterSymbol parameter => seen.Add(parameter) && parameter.ConstraintTypes.Any(Search),
            INamedTypeSymbol named => named.TypeArguments.Any(Search) || (seen.Add(named.OriginalDefinition)
                && ((named.BaseType is { } parent && Search(parent))
                    || DataMembers(named.OriginalDefinition).Any(member => Mark(member) is not null || (IsStorage(member) && Search(member.ValueType()!))))),
            _ => false,
        };
    }

    /// <summary>Null where there are no weights, or where they were refused.</summary>
    public Shape? Read(ITypeSymbol type, string name, AttributeData? mark) => Read(type, ImmutableList.Create(name), mark, 0);

    private static IEnumerable<ISymbol> DataMembers(ITypeSymbol type)
    {
        var names = new HashSet<string>();
        var layers = new List<ITypeSymbol>();
        for (var layer = type; layer is not null; layer = layer.BaseType)
        {
            layers.Add(layer);
        }

        return layers.Concat(type.TypeKind == TypeKind.Interface ? type.AllInterfaces : Enumerable.Empty<ITypeSymbol>())
            .Where(layer => !layer.IsFramework() && !layer.IsOurs("Rational"))
            .SelectMany(layer => layer.GetMembers())
            .Where(member => member is IFieldSymbol { IsImplicitlyDeclared: false } or IPropertySymbol { IsIndexer: false, GetMethod: not null }
                && !member.IsStatic && names.Add(member.Name));
    }

    private static bool IsStorage(ISymbol member) => member is not IPropertySymbol property || property.IsAbstract || property.IsStored();

    private Shape? Read(ITypeSymbol type, ImmutableList<string> path, AttributeData? mark, int depth)
    {
        if (mark is null && !HoldsWeights(type))
        {
            return null;
        }

        if (depth > MaxDepth)
        {
            return Refuse(path.GetRange(0, 1), $"they lie more than {MaxDepth.Invariant()} levels deep, or in a type that holds itself; keep the objects in one list, and link them by index");
        }

        if (mark is not null && type.IsNumber())
        {
            Sets.Add(new(path, type, mark.Argument("Metric") is true));
            return new Shape.Number(type, Sets.Count - 1);
        }

        if (type.IsFrameworkCollection() && type.IsDictionary() && type.ItemType() is INamedTypeSymbol { TypeArguments: { Length: 2 } pair })
        {
            return HoldsWeights(pair[0]) ? Refuse(path, "the keys of a dictionary cannot hold weights")
                : Read(pair[1], path, mark, depth + 1) is { } value ? new Shape.Map(type, pair[0], value) : null;
        }

        if (type.IsFrameworkCollection() && type.ItemType() is { } itemType && type is not IArrayTypeSymbol { Rank: > 3 })
        {
            return Read(itemType, path, mark, depth + 1) is { } item ? new Shape.List(type, (type as IArrayTypeSymbol)?.Rank ?? 1, item) : null;
        }

        return ReadObject(type, path, depth);
    }

    private Shape? ReadObject(ITypeSymbol type, ImmutableList<string> path, int depth)
    {
        var members = new List<(ISymbol, Shape)>();
        foreach (var member in DataMembers(type).Where(member => Mark(member) is not null || (IsStorage(member) && HoldsWeights(member.ValueType()!))))
        {
            if (!IsStorage(member))
            {
                return Refuse(path.Add(member.Name), "the property is computed; mark the field that it reads");
            }

            if (!compilation.IsSymbolAccessibleWithin((member as IPropertySymbol)?.GetMethod ?? member, goal.ContainingType, type))
            {
                refuse(Catalogue.Inaccessible, [member.Name]);
                return null;
            }

            if (Read(member.ValueType()!, path.Add(member.Name), Mark(member), depth + 1) is not { } shape)
            {
                return null;
            }

            members.Add((member, shape));
        }

        return members.Count > 0 && !type.IsRefLikeType && !type.AllInterfaces.Any(contract => contract.SpecialType == SpecialType.System_Collections_IEnumerable)
            ? new Shape.Object(type, members)
            : Refuse(path, $"'{type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)}' is not a number, an array, a list or a dictionary, nor a type with [Weights] members that is not a collection itself");
    }

    private Shape? Refuse(ImmutableList<string> path, string reason)
    {
        refuse(Catalogue.BadWeightType, [string.Join(".", path), reason]);
        return null;
    }
}
