using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Linearize.Generator.Lowering;

/// <summary>Questions about types and members that several forms ask.</summary>
internal static class Symbols
{
    // Roslyn 4.8 has no name for the kind of a C# 14 extension block.
    private const TypeKind ExtensionBlock = (TypeKind)14;

    private static readonly SymbolDisplayFormat FullName = SymbolDisplayFormat.FullyQualifiedFormat
        .AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    /// <summary>The type as the user wrote it, with its nullability and the names in its tuples.</summary>
    public static string Code(this ITypeSymbol type) => type.ToDisplayString(FullName);

    public static string Escaped(string name) =>
        SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    public static string Identifier(this ISymbol symbol) => Escaped(symbol.Name);

    public static bool Is(this ISymbol? symbol, ISymbol? other) => SymbolEqualityComparer.Default.Equals(symbol, other);

    public static bool IsOurs(this ISymbol? type, string name) =>
        type is INamedTypeSymbol { ContainingType: null, ContainingNamespace.Name: "Linearize" } && type.Name == name
        && type.ContainingAssembly?.Name is ("Linearize.Runtime" or "Linearize.Attributes");

    /// <summary>Whether a type is part of .NET itself, and so does what its documentation says.</summary>
    public static bool IsFramework(this ISymbol? type) =>
        type is IArrayTypeSymbol or INamedTypeSymbol { IsTupleType: true }
        || (type is INamedTypeSymbol { ContainingAssembly.Name: var assembly }
            && (assembly is "mscorlib" or "netstandard" or "System"
                || assembly.StartsWith("System.", StringComparison.Ordinal))
            && type.DeclaringSyntaxReferences.IsEmpty);

    public static bool IsFramework(this ISymbol? type, params string[] names) =>
        type is not null && names.Contains(type.Name) && type.IsFramework();

    public static bool IsLinq(this ISymbol? type) =>
        type.IsFramework("Enumerable", "ImmutableArrayExtensions", "ParallelEnumerable");

    public static bool IsFrameworkCollection(this ITypeSymbol? type) =>
        type is IArrayTypeSymbol || type.IsFramework("Array")
        || (type.IsFramework() && type is not INamedTypeSymbol { IsValueType: true, IsGenericType: false }
            && type!.ContainingNamespace
            is { Name: "Collections" } or { ContainingNamespace.Name: "Collections" });

    public static bool IsInteger(this ITypeSymbol? type) =>
        type?.SpecialType is (>= SpecialType.System_SByte and <= SpecialType.System_UInt64)
            or SpecialType.System_IntPtr or SpecialType.System_UIntPtr
        || type.IsFramework("BigInteger", "Int128", "UInt128");

    /// <summary>Comparing two of these gives their difference, not its sign.</summary>
    public static bool IsShortInteger(this ITypeSymbol? type) =>
        type?.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt16;

    public static bool IsFraction(this ITypeSymbol? type) =>
        type?.SpecialType is SpecialType.System_Decimal or SpecialType.System_Single or SpecialType.System_Double
        || type.IsFramework("Half") || type.IsOurs("Rational");

    public static bool IsNumber(this ITypeSymbol? type) =>
        type.IsInteger() || type.IsFraction()
        || (type is ITypeParameterSymbol parameter && parameter.ConstraintTypes.Any(constraint =>
            constraint.AllInterfaces.Append(constraint).Any(contract => contract.IsFramework("INumber"))));

    /// <summary>Whether a member belongs to a number type, or to one of the interfaces of generic arithmetic.</summary>
    public static bool IsArithmetic(this ISymbol member) =>
        member.ContainingType is var owner && (owner.IsNumber() || owner.IsFramework("Math", "MathF")
            || (owner is { TypeKind: TypeKind.Interface, ContainingNamespace.Name: "Numerics" }
                && owner.IsFramework()));

    /// <summary>Whether a value of this type is complete once computed, with no query or lambda left to run.</summary>
    public static bool IsScalar(this ITypeSymbol? type) =>
        type.IsNumber() || type?.TypeKind == TypeKind.Enum
        || type?.SpecialType is SpecialType.System_Boolean or SpecialType.System_Char or SpecialType.System_String;

    public static bool IsExtensionBlock(this ISymbol? type) => type is INamedTypeSymbol { TypeKind: ExtensionBlock };

    public static ITypeSymbol? NullableContent(this ITypeSymbol? type) =>
        type?.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T
            ? ((INamedTypeSymbol)type).TypeArguments[0]
            : null;

    public static ITypeSymbol? ItemType(this ITypeSymbol? type) =>
        type is IArrayTypeSymbol array ? array.ElementType
        : type.IsFramework("Span", "ReadOnlySpan") ? ((INamedTypeSymbol)type!).TypeArguments[0]
        : type.ArgumentOf(SpecialType.System_Collections_Generic_IEnumerable_T);

    /// <summary>The type argument of a generic interface that the type is, or implements once.</summary>
    public static ITypeSymbol? ArgumentOf(this ITypeSymbol? type, SpecialType contract) =>
        type is INamedTypeSymbol named && named.AllInterfaces.Append(named)
            .Where(candidate => candidate.OriginalDefinition.SpecialType == contract).ToList() is [var only]
            ? only.TypeArguments[0]
            : null;

    public static bool IsDictionary(this ITypeSymbol? type) =>
        type is INamedTypeSymbol named && named.AllInterfaces.Append(named)
            .Any(contract => contract.IsGenericType && contract.IsFramework("IDictionary", "IReadOnlyDictionary"));

    public static bool CanBeOverridden(this ISymbol member) =>
        (member.IsVirtual || member.IsAbstract || member.IsOverride)
        && !member.IsSealed && !member.ContainingType.IsSealed;

    /// <summary>Whether a class gives the name of an inherited member to a new one.</summary>
    public static bool Hides(this ITypeSymbol? type, ISymbol member) => member.ContainingType.TypeKind == TypeKind.Class
        && type.Layers().Skip(1).Any(member.ContainingType.Is)
        && type.Layers().TakeWhile(layer => !layer.Is(member.ContainingType))
            .Any(layer => layer.GetMembers(member.Name).Any(other => !other.IsOverride));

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
        property.OriginalDefinition is { GetMethod: { } getter, IsIndexer: false } definition
        && (definition.DeclaringSyntaxReferences.IsEmpty
            ? IsCompilerGenerated(getter) && (definition.SetMethod is not { } setter || IsCompilerGenerated(setter))
            : !getter.IsAbstract && !getter.IsExtern && Bodies.SyntaxOf(getter) is null
                && (definition.SetMethod is not { } own || Bodies.SyntaxOf(own) is null));

    /// <summary>The type and its base classes.</summary>
    public static IEnumerable<ITypeSymbol> Layers(this ITypeSymbol? type)
    {
        for (; type is not null; type = type.BaseType)
        {
            yield return type;
        }
    }

    public static IEnumerable<INamedTypeSymbol> ContainingTypes(this ISymbol symbol)
    {
        for (var type = symbol.ContainingType; type is not null; type = type.ContainingType)
        {
            yield return type;
        }
    }

    /// <summary>The type arguments of a type, after those of the types around it.</summary>
    public static List<ITypeSymbol> AllTypeArguments(this INamedTypeSymbol type) =>
        [.. type.ContainingTypes().Reverse().Append(type).SelectMany(layer => layer.TypeArguments)];

    private static bool IsCompilerGenerated(ISymbol symbol) =>
        symbol.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "CompilerGeneratedAttribute");
}
