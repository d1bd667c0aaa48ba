using Microsoft.CodeAnalysis.Operations;

namespace Linearize.CodeFixes;

/// <summary>A constant in a goal's own body, with the type that it has where it is used.</summary>
internal sealed record Constant(ExpressionSyntax Syntax, object Value, ITypeSymbol Type, ISymbol? Symbol)
{
    public string NameWish => Symbol?.Name.Trim('_') is { Length: > 0 } name && char.IsLetter(name[0]) ? CamelCase(name) : "constant";

    public static Constant? Blamed(Draft draft) =>
        draft.Breaks(Catalogue.PlainMeetsWeight) && draft.Blamed is { } blamed && draft.Syntax.Contains(blamed)
        && draft.Model.GetConstantValue(blamed).Value is { } value && draft.Model.GetTypeInfo(blamed).ConvertedType is { } type && type.IsNumber()
        && draft.Model.GetOperation(blamed) is var operation and not ILocalReferenceOperation
            ? new(blamed, value, type, (operation as IFieldReferenceOperation)?.Field)
            : null;

    public bool IsSameAs(Constant other) => Value.Equals(other.Value) && Symbol?.Name == other.Symbol?.Name && Type.Name == other.Type.Name;

    /// <summary>The constant as a caller can write it: as it stood, by its name, or else by its value.</summary>
    public string TextAt(SemanticModel model, int position) =>
        !Syntax.DescendantNodesAndSelf().OfType<SimpleNameSyntax>().Any() ? Syntax.ToString()
        : Symbol is { ContainingType.IsGenericType: false } && FieldIn(model) is { } field && model.IsAccessible(position, field)
            ? (model.LookupSymbols(position, name: field.Name) is { Length: 1 } found && found[0].Is(field) ? "" : field.ContainingType.ToMinimalDisplayString(model, position) + ".") + field.Identifier()
        : Value switch
        {
            decimal number => SyntaxFactory.Literal(number).Text,
            double number => SyntaxFactory.Literal(number).Text,
            float number => SyntaxFactory.Literal(number).Text,
            _ => SymbolDisplay.FormatPrimitive(Value, quoteStrings: true, useHexadecimalNumbers: false),
        };

    private static string CamelCase(string name) => name.Any(char.IsLower) ? char.ToLowerInvariant(name[0]) + name.Substring(1) : name.ToLowerInvariant();

    private ISymbol? FieldIn(SemanticModel model) =>
        Symbol!.GetDocumentationCommentId() is { } id ? DocumentationCommentId.GetFirstSymbolForDeclarationId(id, model.Compilation) : null;
}
