using Linearize.Generator.Reading.Text;
using Linearize.Generator.Reading.Values;
using Microsoft.CodeAnalysis;

namespace Linearize.Generator.Reading;

/// <summary>One reading of a method: the goal, or a helper at one of its calls.</summary>
/// <param name="method">The method, with the type arguments of this call.</param>
/// <param name="body">Its body.</param>
/// <param name="caller">The frame that called it.</param>
internal sealed class Frame(IMethodSymbol method, Body body, Frame? caller)
{
    public IMethodSymbol Method => method;

    public Body Body => body;

    public Frame? Caller => caller;

    public SemanticModel Model => body.Model;

    public Edits Edits { get; } = new();

    public Writes Writes { get; } = new(body.Operation);

    public Value Self { get; init; } = Plain.Unknown;

    public string SelfName { get; init; } = "";

    public IEnumerable<Frame> Chain => caller is null ? [this] : caller.Chain.Prepend(this);

    /// <summary>A type as the generated class must write it, with a helper's type parameters filled in.</summary>
    public string TypeName(ITypeSymbol type) => string.Concat(type.CodeParts().Select(part =>
        part is { Kind: SymbolDisplayPartKind.TypeParameterName, Symbol: ITypeParameterSymbol parameter } ? Argument(parameter) : part.ToString()));

    private string Argument(ITypeParameterSymbol parameter)
    {
        if (caller is null)
        {
            return parameter.Identifier();
        }

        var arguments = method.ContainingTypes()
            .SelectMany(type => type.OriginalDefinition.TypeParameters.Zip(type.TypeArguments, (declared, given) => (declared, given)))
            .Concat(method.OriginalDefinition.TypeParameters.Zip(method.TypeArguments, (declared, given) => (declared, given)));
        return caller.TypeName(arguments.FirstOrDefault(pair => pair.declared.Is(parameter)).given ?? parameter);
    }
}
