using Linearize.Generator.Reading.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Reading.Interpreting;

internal sealed partial class Interpreter
{
    /// <summary>Hands the fields of a tuple, pair or record to the variables on the left, or the whole value to one variable.</summary>
    private void Deconstruct(IOperation target, Operand source, IOperation blame, ITypeSymbol? type)
    {
        var value = source.Value;
        switch (target)
        {
            case IDeclarationExpressionOperation declaration:
                Deconstruct(declaration.Expression, source, blame, type);
                Retype((declaration.Syntax as DeclarationExpressionSyntax)?.Type, declaration.Expression.Variable() as ILocalSymbol, blame);
                break;
            case ITupleOperation tuple when Fields(value, type, tuple.Elements.Length, blame) is { } fields:
                for (var i = 0; i < fields.Count; i++)
                {
                    var written = source.Operation is ITupleOperation literal ? literal.Elements[i] : blame;
                    Deconstruct(tuple.Elements[i], new(written, fields[i].Value), blame, fields[i].Type);
                }

                break;
            case IDiscardOperation:
                if (target.Syntax is DeclarationExpressionSyntax && value.HoldsExact)
                {
                    _frame.Edits.Replacements[target.Syntax] = _ => "var _";
                }

                break;
            case ILocalReferenceOperation { IsDeclaration: true, Local: var local } when value.IsPlain || local.Type.Is(type):
                Bind(local, local.Type.Is(type) ? value : Plain.Unknown, source.Operation.Parent is ITupleOperation ? source.Operation : null);
                break;
            case ILocalReferenceOperation or IParameterReferenceOperation when value.IsPlain && IsOwn(target.Variable()!) && Evaluate(target).IsPlain:
                Bind(target.Variable()!, Plain.Unknown, null);
                break;
            default:
                Unsupported(blame, "take it apart one assignment at a time, without changing types");
                break;
        }
    }

    /// <summary>Null where a Deconstruct method of the user's would be given weights.</summary>
    private List<(Value Value, ITypeSymbol? Type)>? Fields(Value whole, ITypeSymbol? type, int count, IOperation blame)
    {
        if (type is INamedTypeSymbol { IsTupleType: true } tuple)
        {
            return [.. tuple.TupleElements.Select((field, i) => (Part(whole, i, field.Type, $"Item{(i + 1).Invariant()}"), (ITypeSymbol?)field.Type))];
        }

        if (type.IsFramework("KeyValuePair") && count == 2)
        {
            return [.. ((INamedTypeSymbol)type!).TypeArguments.Select((field, i) => (Part(whole, i, field, i == 0 ? "Key" : "Value"), (ITypeSymbol?)field))];
        }

        // The Deconstruct that the compiler gives a record reads its positional properties.
        var properties = type?.GetMembers("Deconstruct").OfType<IMethodSymbol>().FirstOrDefault(method => method.IsImplicitlyDeclared && method.Parameters.Length == count)?
            .Parameters.Select(parameter => type.GetMembers(parameter.Name).OfType<IPropertySymbol>().FirstOrDefault()).ToList();
        if (properties is not null && properties.All(property => property?.IsStored() == true && !property.CanBeOverridden()
            && !(whole is Carrier owner && IsComputedFromWeights(property, owner))))
        {
            return [.. properties.Select((property, i) => (
                (whole is Carrier carrier ? WeightsIn(carrier, property) : null) ?? Part(whole, i, property.Type, property.Identifier()), (ITypeSymbol?)property.Type))];
        }

        findings.SideEffect ??= blame.Syntax;
        return whole.IsPlain ? [.. Enumerable.Repeat<(Value, ITypeSymbol?)>((Plain.Unknown, null), count)] : null;
    }

    private void Retype(TypeSyntax? written, ILocalSymbol? local, IOperation blame)
    {
        if (written is { IsVar: false } && local is not null && _variables?.GetValueOrDefault(local) is { HoldsExact: true } value)
        {
            var type = ExactType(local.Type, value, blame);
            _frame.Edits.Replacements[written] = _ => type;
        }
    }
}
