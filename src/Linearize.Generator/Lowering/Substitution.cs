using Microsoft.CodeAnalysis;

namespace Linearize.Generator.Lowering;

/// <summary>The type arguments of one call of a generic helper, which its copy has filled in.</summary>
internal sealed class Substitution(Compilation compilation, ImmutableDictionary<ISymbol, ITypeSymbol> arguments)
{
    public Substitution(Compilation compilation)
        : this(compilation, ImmutableDictionary.Create<ISymbol, ITypeSymbol>(SymbolEqualityComparer.Default))
    {
    }

    /// <summary>
    /// Adds the arguments of a method, which are filled in already, and those of the types around it.
    /// </summary>
    public Substitution Within(IMethodSymbol method)
    {
        var definition = method.OriginalDefinition;
        var declared = definition.ContainingType.AllTypeArguments()
            .Concat((definition.PartialImplementationPart ?? definition).TypeParameters);
        var given = method.ContainingType.AllTypeArguments().Concat(method.TypeArguments);
        return new(compilation, arguments.SetItems(declared
            .Zip(given, (parameter, argument) => new KeyValuePair<ISymbol, ITypeSymbol>(parameter, argument))
            .Where(pair => !pair.Key.Is(pair.Value))));
    }

    public ITypeSymbol Apply(ITypeSymbol type) => arguments.IsEmpty ? type : type switch
    {
        ITypeParameterSymbol => arguments.TryGetValue(type, out var argument) ? argument : type,
        IArrayTypeSymbol array => compilation.CreateArrayTypeSymbol(Apply(array.ElementType), array.Rank),
        INamedTypeSymbol { IsAnonymousType: true, TypeKind: TypeKind.Class } =>
            Anonymous([.. type.GetMembers().OfType<IPropertySymbol>()]),
        INamedTypeSymbol { IsGenericType: true, IsUnboundGenericType: false } named when !named.IsExtensionBlock() =>
            Named(named),
        _ => type,
    };

    public IMethodSymbol Apply(IMethodSymbol method)
    {
        if (arguments.IsEmpty)
        {
            return method;
        }

        var bare = method.MethodKind == MethodKind.LocalFunction
            ? method.ConstructedFrom
            : Member(method.ConstructedFrom);
        return method.Arity == 0 ? bare : bare.Construct([.. method.TypeArguments.Select(Apply)]);
    }

    /// <summary>The same member of the type with its arguments filled in.</summary>
    public T Member<T>(T member)
        where T : class, ISymbol =>
        arguments.IsEmpty || Apply(member.ContainingType) is not INamedTypeSymbol owner
            || owner.Is(member.ContainingType)
            ? member
            : owner.GetMembers(member.Name).OfType<T>()
                .FirstOrDefault(other => other.OriginalDefinition.Is(member.OriginalDefinition)) ?? member;

    private INamedTypeSymbol Anonymous(List<IPropertySymbol> members) => compilation.CreateAnonymousTypeSymbol(
        members.Select(member => Apply(member.Type)).ToImmutableArray(),
        members.Select(member => member.Name).ToImmutableArray());

    private INamedTypeSymbol Named(INamedTypeSymbol type)
    {
        var bare = type.ContainingType is { } outer
            ? Apply(outer).GetTypeMembers(type.Name, type.Arity).First()
            : type.OriginalDefinition;
        return type.Arity == 0 ? bare : bare.Construct([.. type.TypeArguments.Select(Apply)]);
    }
}
