using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Linearize.Generator.Reading;

/// <summary>Questions about types and members that several readers ask.</summary>
internal static class Symbols
{
    private static readonly SymbolDisplayFormat FullName = SymbolDisplayFormat.FullyQualifiedFormat
        .AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    public static string Code(this ITypeSymbol type) => type.ToDisplayString(FullName);

    public static ImmutableArray<SymbolDisplayPart> CodeParts(this ITypeSymbol type) => type.ToDisplayParts(FullName);

    public static string Escaped(string name) => SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    public static string Identifier(this ISymbol symbol) => Escaped(symbol.Name);

    public static bool Is(this ISymbol? symbol, ISymbol? other) => SymbolEqualityComparer.Default.Equals(symbol, other);

    public static bool IsOurs(this ISymbol? type, string name) =>
        type is INamedTypeSymbol { ContainingType: null, ContainingNamespace: { Name: "Linearize", ContainingNamespace.IsGlobalNamespace: true } }
        && type.Name == name && type.ContainingAssembly?.Name is ("Linearize.Runtime" or "Linearize.Attributes");

    /// <summary>Whether a type is part of .NET itself, and so does what its documentation says.</summary>
    public static bool IsFramework(this ISymbol? type) =>
        type is IArrayTypeSymbol
        || (type is INamedTypeSymbol { DeclaringSyntaxReferences.IsEmpty: true, ContainingAssembly.Name: var assembly }
            && (assembly is "mscorlib" or "netstandard" or "System" || assembly.StartsWith("System.", StringComparison.Ordinal)));

    public static bool IsFramework(this ISymbol? type, params string[] names) => type.IsFramework() && names.Contains(type!.Name);

    public static bool IsLinq(this ISymbol? type) => type.IsFramework("Enumerable", "ImmutableArrayExtensions");

    public static bool IsFrameworkCollection(this ITypeSymbol? type) =>
        type is IArrayTypeSymbol || type.IsFramework("Array")
        || (type.IsFramework() && type!.ContainingNamespace.ToDisplayString().StartsWith("System.Collections", StringComparison.Ordinal));

    public static bool IsInteger(this ITypeSymbol? type) =>
        type?.SpecialType is (>= SpecialType.System_SByte and <= SpecialType.System_UInt64) or SpecialType.System_IntPtr or SpecialType.System_UIntPtr
        || type.IsFramework("BigInteger", "Int128", "UInt128");

    public static bool IsFraction(this ITypeSymbol? type) =>
        type?.SpecialType is SpecialType.System_Decimal or SpecialType.System_Single or SpecialType.System_Double
        || type.IsFramework("Half") || type.IsOurs("Rational");

    public static bool IsNumber(this ITypeSymbol? type) =>
        type.IsInteger() || type.IsFraction()
        || (type is ITypeParameterSymbol parameter && parameter.ConstraintTypes.Any(constraint =>
            constraint.AllInterfaces.Append(constraint).Any(contract => contract.IsFramework("INumber"))));

    /// <summary>Whether a member belongs to a number type, or to one of the interfaces of generic arithmetic.</summary>
    public static bool IsArithmetic(this ISymbol member) =>
        member.ContainingType.IsNumber()
        || member.ContainingType.IsFramework("Math", "MathF")
        || (member.ContainingType.IsFramework() && member.ContainingType.TypeKind == TypeKind.Interface && member.ContainingNamespace.Name == "Numerics");

    /// <summary>Whether a value of this type is complete once computed, with no query or lambda left to run.</summary>
    public static bool IsScalar(this ITypeSymbol? type) =>
        type.IsNumber() || type?.TypeKind == TypeKind.Enum
        || type?.SpecialType is SpecialType.System_Boolean or SpecialType.System_Char or SpecialType.System_String;

    public static ITypeSymbol? ItemType(this ITypeSymbol? type) =>
        type is IArrayTypeSymbol array ? array.ElementType
        : type is INamedTypeSymbol named
            && named.AllInterfaces.Append(named)
                .Where(contract => contract.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T).ToList() is { Count: 1 } found
            ? found[0].TypeArguments[0]
            : null;

    public static bool IsDictionary(this ITypeSymbol? type) =>
        type is INamedTypeSymbol named && named.AllInterfaces.Append(named).Any(contract => contract.IsFramework("IDictionary", "IReadOnlyDictionary") && contract.IsGenericType);

    public static bool CanBeOverridden(this ISymbol member) =>
        (member.IsVirtual || member.IsAbstract || member.IsOverride) && !member.IsSealed && !member.ContainingType.IsSealed;

    public static AttributeData? Attribute(this ISymbol symbol, string name) =>
        symbol.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass.IsOurs(name));

    public static object? Argument(this AttributeData attribute, string name) =>
        attribute.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value.Value;

    public static ITypeSymbol? ValueType(this ISymbol symbol) => symbol switch
    {
        IFieldSymbol field => field.Type,
        IPropertySymbol property => property.Type,
        IParameterSymbol parameter => parameter.Type,
        ILocalSymbol local => local.Type,
        _ => null,
    };

    /// <summary>Whether a property only returns what was stored in it.</summary>
    public static bool IsStored(this IPropertySymbol property) =>
        property.OriginalDefinition is { GetMethod: { } getter } definition && (definition.DeclaringSyntaxReferences.IsEmpty
            ? getter.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "CompilerGeneratedAttribute")
            : !getter.IsAbstract && !getter.IsExtern && Bodies.SyntaxOf(getter) is null);

    public static IEnumerable<INamedTypeSymbol> ContainingTypes(this ISymbol symbol)
    {
        for (var type = symbol.ContainingType; type is not null; type = type.ContainingType)
        {
            yield return type;
        }
    }
}
