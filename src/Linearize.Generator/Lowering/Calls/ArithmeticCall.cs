using Linearize.Generator.Lowering.Forms;
using Microsoft.CodeAnalysis;

namespace Linearize.Generator.Lowering.Calls;

/// <summary>The methods of <c>Math</c>, of the number types and of the DSL that a term may go through.</summary>
internal sealed class ArithmeticCall : CallForm
{
    public override Node? TryLower(Invocation call, Lowerer code)
    {
        var (method, owner) = (call.Method, call.Method.ContainingType);
        if (!method.IsArithmetic() && !owner.IsOurs("Goal") && !owner.IsFramework("Convert")
            && !(owner.IsFramework("IComparable", "IEquatable") && call.Receiver!.Type.IsNumber))
        {
            return null;
        }

        var (type, operands) = (code.Project.Types.Of(method.ReturnType), call.Operands);
        var isGeneric = call.ConstrainedTo is ITypeParameterSymbol;
        if (method.Name is "get_Zero" or "get_AdditiveIdentity")
        {
            return new Constant(type, call.Site, null, isGeneric ? type.Code + ".Zero" : null);
        }

        if (method.Name is "get_One" or "get_MultiplicativeIdentity" && type.IsNumber)
        {
            return isGeneric ? new Constant(type, call.Site, 1, type.Code + ".One") : Constants.Of(1, type, call.Site);
        }

        if (operands is [var only] && only.Type.IsNumber && type.IsNumber && IsConversion(method)
            && !Spellings.IsMissing(call))
        {
            return Conversion(only, type, call, code);
        }

        Op? kind = (method.Name, operands.Count) switch
        {
            ("If", 3) => Op.Choose,
            _ when !operands.All(operand => operand.Type.IsNumber) => null,
            ("Max", 2) => Op.Max,
            ("Min", 2) => Op.Min,
            ("Abs", 1) => Op.Abs,
            ("Clamp", 3) => Op.Clamp,
            ("CompareTo", 2) when code.Symbol(operands[0].Type).IsShortInteger() => null,
            ("Sign", 1) or ("get_Sign", 1) or ("CompareTo", 2) => Op.Sign,
            ("Equals", 2) when operands[0].Type == operands[1].Type => Op.Equal,
            ("Scale", _) when owner.IsOurs("Goal") => Op.Multiply,
            ("Round" or "Floor" or "Ceiling" or "Truncate", 1) => Op.Round,
            _ => null,
        };
        return kind is { } known && Spellings.Of(call, code) is { } spelling
            ? new Operator(known, spelling, type, call.Site, [.. operands])
            : null;
    }

    private static bool IsConversion(IMethodSymbol method) => method.Name == "CreateChecked"
        || (method.ContainingType.Name == "Convert" && method.Name.StartsWith("To", StringComparison.Ordinal));

    private static Node Conversion(Node value, TypeRef type, Invocation call, Lowerer code)
    {
        // A whole number either fits or throws.
        var spelling = Spellings.Of(call, code)!;
        return value.Type == type ? value
            : value.Type.Category == Category.Integer ? new Operator(Op.Widen, spelling, type, call.Site, value)
            : Conversions.Number(value, type, spelling, isChecked: false, call.Site, code);
    }
}
