using Microsoft.CodeAnalysis;

namespace Linearize.Generator.Reading.Declarations;

/// <summary>Where in a parameter its weights lie.</summary>
internal abstract record Shape(ITypeSymbol Type)
{
    public sealed record Number(ITypeSymbol Type, int Set) : Shape(Type);

    /// <summary>An array or list, or with more than one index a table.</summary>
    public sealed record List(ITypeSymbol Type, int Rank, Shape Item) : Shape(Type);

    public sealed record Map(ITypeSymbol Type, ITypeSymbol Key, Shape Item) : Shape(Type);

    public sealed record Object(ITypeSymbol Type, IReadOnlyList<(ISymbol Member, Shape Shape)> Members) : Shape(Type);
}
