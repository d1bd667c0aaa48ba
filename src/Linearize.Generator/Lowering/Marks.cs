using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Linearize.Generator.Lowering;

/// <summary>Finds the attributes on the members of the user's types.</summary>
internal static class Marks
{
    public static AttributeData? Weights(ISymbol symbol) => Find(symbol, "WeightsAttribute");

    public static Mark Of(ISymbol symbol) => Weights(symbol) is not null ? Mark.Weights
        : Find(symbol, "SolutionAttribute") is not null || ImplementsSolution(symbol) ? Mark.Solution
        : Mark.None;

    public static bool HoldsWeights(ITypeSymbol type) => Holds(type, mark => mark == Mark.Weights);

    /// <summary>Whether a value of this type can lead to a member with such a mark.</summary>
    public static bool Holds(ITypeSymbol type, Func<Mark, bool> isWanted)
    {
        var seen = new HashSet<ITypeSymbol>(SymbolEqualityComparer.Default);
        return Search(type);

        bool Search(ITypeSymbol candidate) => candidate switch
        {
            { TypeKind: TypeKind.Delegate or TypeKind.Enum } => false,
            IArrayTypeSymbol array => Search(array.ElementType),
            ITypeParameterSymbol parameter => seen.Add(parameter) && parameter.ConstraintTypes.Any(Search),
            INamedTypeSymbol named when named.IsFramework() => named.TypeArguments.Any(Search),
            INamedTypeSymbol named => seen.Add(named.OriginalDefinition)
                && (DataMembers(named)
                    .Any(member => isWanted(Of(member)) || (IsStorage(member) && Search(member.ValueType()!)))
                    || named.Layers().Skip(1).Any(layer => layer.IsFramework() && Search(layer)))
                || (named.IsGenericType && named.TypeArguments.Any(Search) && HasGenericStorage(named)),
            _ => false,
        };
    }

    /// <summary>The fields, properties and captured constructor parameters of an object, most derived first.</summary>
    public static IEnumerable<ISymbol> DataMembers(ITypeSymbol type)
    {
        var layers = type is ITypeParameterSymbol parameter
            ? parameter.ConstraintTypes.SelectMany(Layers)
            : Layers(type);
        var members = layers.Where(layer => !layer.IsFramework() && !layer.IsOurs("Rational"))
            .SelectMany(layer => layer.GetMembers().Concat(CapturedParameters(layer)))
            .Where(member =>
                !member.IsStatic && member is IParameterSymbol or IFieldSymbol { IsImplicitlyDeclared: false }
                    or IPropertySymbol { IsIndexer: false, GetMethod: not null, Name: not "EqualityContract" })
            .ToList();
        var overridden = members.OfType<IPropertySymbol>().Select(property => property.OverriddenProperty).ToList();
        return members.Where(member => !overridden.Any(member.Is));

        static IEnumerable<ITypeSymbol> Layers(ITypeSymbol of) =>
            of.TypeKind == TypeKind.Interface ? of.AllInterfaces.Prepend(of) : of.Layers();
    }

    public static bool IsStorage(ISymbol member) =>
        member is not IPropertySymbol property || property.IsAbstract || property.IsStored();

    public static IMethodSymbol? PrimaryConstructor(ITypeSymbol type) =>
        (type as INamedTypeSymbol)?.InstanceConstructors.FirstOrDefault(IsPrimary);

    public static bool IsPrimary(ISymbol constructor) =>
        constructor is IMethodSymbol { MethodKind: MethodKind.Constructor, IsImplicitlyDeclared: false } method
        && Bodies.Declaration(method) is TypeDeclarationSyntax;

    /// <summary>Whether a parameter of a primary constructor is used by a member, and so lives on as a field.</summary>
    public static bool IsCaptured(IParameterSymbol parameter) =>
        !parameter.ContainingType.OriginalDefinition.GetMembers($"<{parameter.Name}>P").IsEmpty;

    /// <summary>A constructor's parameter whose <c>[Solution]</c> reaches no member of the type.</summary>
    public static IParameterSymbol? LostSolution(ITypeSymbol type) => type.Layers().OfType<INamedTypeSymbol>()
        .Where(layer => !layer.IsFramework())
        .SelectMany(layer => layer.InstanceConstructors).SelectMany(constructor => constructor.Parameters)
        .FirstOrDefault(parameter => Of(parameter) == Mark.Solution
            && !(IsPrimary(parameter.ContainingSymbol) && IsCaptured(parameter))
            && !DataMembers(type).Any(member => Of(member) == Mark.Solution && IsNamedFor(member, parameter)));

    public static bool IsNamedFor(ISymbol member, IParameterSymbol parameter) =>
        member.Name.TrimStart('_').Equals(parameter.Name, StringComparison.OrdinalIgnoreCase);

    private static bool ImplementsSolution(ISymbol symbol) =>
        symbol is IPropertySymbol { ContainingType: { TypeKind: not TypeKind.Interface } owner }
        && owner.AllInterfaces.Where(contract => !contract.IsFramework()).SelectMany(contract => contract.GetMembers())
            .Any(member => member.Attribute("SolutionAttribute") is not null
                && symbol.Is(owner.FindImplementationForInterfaceMember(member)));

    private static IEnumerable<ISymbol> CapturedParameters(ITypeSymbol type) =>
        PrimaryConstructor(type)?.Parameters.Where(IsCaptured) ?? [];

    private static bool HasGenericStorage(INamedTypeSymbol type) => DataMembers(type.OriginalDefinition)
        .Any(member => IsStorage(member) && !member.ValueType().IsScalar());

    /// <summary>A mark on a record's positional parameter counts for the property that it declares.</summary>
    private static AttributeData? Find(ISymbol symbol, string name) =>
        symbol.Attribute(name) ?? (symbol is not IPropertySymbol property ? null
            : (property.ContainingType.IsRecord
                ? property.ContainingType.InstanceConstructors.SelectMany(constructor => constructor.Parameters)
                    .Where(parameter => parameter.Name == property.Name)
                    .Select(parameter => parameter.Attribute(name)).FirstOrDefault(mark => mark is not null)
                : null)
            ?? (property.OverriddenProperty is { } overridden ? Find(overridden, name) : null)
            ?? property.ContainingType.GetMembers($"<{property.Name}>k__BackingField")
                .FirstOrDefault()?.Attribute(name));
}
