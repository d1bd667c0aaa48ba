using Linearize.Generator.Diagnostics;
using Linearize.Generator.Reading.Terms;
using Linearize.Generator.Reading.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Reading.Interpreting;

internal sealed partial class Interpreter
{
    /// <summary>Uses a value as a term. Its copy must then be an exact number, so a weight is looked up and a zero is retyped.</summary>
    private Term AsTerm(Operand operand)
    {
        var (operation, value) = operand;
        _termsUsed++;
        if (value is Weighted { RawSet: null } or Plain { IsNever: true })
        {
            return (value as Weighted)?.Term ?? Term.Zero;
        }

        if (value is not (Weighted or Plain { IsZero: true }))
        {
            return operation.ConstantValue.Value is double.PositiveInfinity or double.NegativeInfinity or float.PositiveInfinity or float.NegativeInfinity
                ? Refuse(Catalogue.Unsupported, operation, "an infinity is not linear in the weights; use Min or Max, or pass a large finite number as a [Weights] parameter").Term
                : Refuse(Catalogue.PlainMeetsWeight, operation).Term;
        }

        if (operation.Syntax is not ExpressionSyntax || operation.Written() is { IsImplicit: true, Parent: IArgumentOperation })
        {
            return Refuse(Catalogue.Unsupported, operation, "write out the value that becomes a weight here").Term;
        }

        if (value is Weighted { RawSet: { } set } weight)
        {
            _frame.Edits.Wrappers[operation.Syntax] = (ReducedWeights(set) + "[", "]");
            return weight.Term;
        }

        _frame.Edits.Replacements[operation.Syntax] = _ => Library.Rational + ".Zero";
        return Term.Zero;
    }

    private string ReducedWeights(int set) => "this." + signature.Sets[set].Field;

    /// <summary>A lambda from an original weight of a set to its replacement.</summary>
    private string Lookup(int set) => $"weight => {ReducedWeights(set)}[weight]";

    private Value Binary(Site site, IBinaryOperation binary)
    {
        if (binary.OperatorKind is BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals
            && binary.RightOperand.Written().ConstantValue is { HasValue: true, Value: null }
            && (binary.OperatorMethod is null || binary.OperatorMethod.IsImplicitlyDeclared))
        {
            return NullTest(site, binary.LeftOperand);
        }

        var (left, right) = (ReadWritten(binary.LeftOperand), ReadWritten(binary.RightOperand));
        return IsArithmeticOnWeights(binary, left, right) && binary.LeftOperand.Type.IsNumber() && binary.RightOperand.Type.IsNumber()
            ? Apply(binary, binary.OperatorKind, left, right)
            : Opaque(site, [left, right]);
    }

    private static bool IsArithmeticOnWeights(IOperation operation, params Operand[] operands) =>
        operands.Any(operand => operand.Value is Weighted) && operands.All(operand => operand.Operation.Type.IsNumber())
        && operation.Callee()?.IsArithmetic() != false;

    private Value Apply(IOperation operation, BinaryOperatorKind kind, Operand left, Operand right) => kind switch
    {
        BinaryOperatorKind.Add => new Weighted(Term.Add(AsTerm(left), AsTerm(right))),
        BinaryOperatorKind.Subtract => new Weighted(Term.Subtract(AsTerm(left), AsTerm(right))),
        BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals or BinaryOperatorKind.LessThan or BinaryOperatorKind.LessThanOrEqual
            or BinaryOperatorKind.GreaterThan or BinaryOperatorKind.GreaterThanOrEqual => Compare(AsTerm(left), AsTerm(right)),
        BinaryOperatorKind.Multiply when left.Value is Weighted && right.Value is Weighted => Refuse(Catalogue.WeightTimesWeight, operation, "a product of two weights"),
        BinaryOperatorKind.Multiply => left.Value is Weighted ? Multiply(left, right, divides: false) : Multiply(right, left, divides: false),
        BinaryOperatorKind.Divide when right.Value is Weighted => Refuse(Catalogue.WeightTimesWeight, operation, "a division by a weight"),
        BinaryOperatorKind.Divide when operation.Type.IsFraction() => Multiply(left, right, divides: true),
        BinaryOperatorKind.Divide => Refuse(Catalogue.Inexact, operation, "may truncate a weight", "divide as decimal or double, or use Scale(new Rational(1, k), value)"),
        _ => Refuse(Catalogue.Inexact, operation, "takes a remainder or the bits of a weight", "compute it beforehand and pass the result as a weight"),
    };

    /// <summary>Lemma 5.4: the outcome is plain, since the reduction keeps the sign of the difference.</summary>
    private Plain Compare(Term left, Term right)
    {
        _comparisons.Add(new(StepKind.Compare, Term.Subtract(left, right)));
        return Plain.Unknown;
    }

    private Weighted Turn(StepKind kind, params Term[] operands)
    {
        _comparisons.Add(new(kind, operands));
        return new(_comparisons[_comparisons.Count - 1]);
    }

    private List<Term> ConditionsSince(int start) => [.. _comparisons.Skip(start).Where(comparison => comparison.Kind == StepKind.Compare)];

    private Value Unary(Site site, IUnaryOperation unary)
    {
        var operand = ReadWritten(unary.Operand);
        return !IsArithmeticOnWeights(unary, operand) ? Opaque(site, [operand]) : unary.OperatorKind switch
        {
            UnaryOperatorKind.Minus => new Weighted(new(StepKind.Negate, AsTerm(operand))),
            UnaryOperatorKind.Plus => new Weighted(AsTerm(operand)),
            _ => Escape(unary, operand.Value),
        };
    }

    private Value Convert(Site site, IConversionOperation conversion)
    {
        var operand = ReadArgument(conversion.Operand);
        var (from, to, frame) = (conversion.Operand.Type, conversion.Type!, _frame);
        var isBuiltIn = conversion.OperatorMethod?.IsArithmetic() != false;
        var cast = Known.Later(() => Cast(conversion.Operand.TakesItsTypeFromOutside() && operand.Value.Known is { } bare ? bare with { Type = null } : operand.Value.Known, to, frame));
        if (operand.Value is Weighted && to.IsNumber() && isBuiltIn)
        {
            return ConvertWeight(conversion, operand);
        }

        var keepsItems = conversion.Conversion.IsIdentity || from.Is(to) || IsConvertedFieldByField(conversion)
            || (conversion.Conversion.IsImplicit && conversion.OperatorMethod is null && !to.IsValueType
                && (operand.Value is Carrier || (operand.Value is Items && to.IsFrameworkCollection() && from.ItemType().Is(to.ItemType()))));
        if (operand.Value is Plain { IsNever: true } || (operand.Value is Items or Carrier or Parts && keepsItems))
        {
            DropCast(conversion, operand.Value);
            return operand.Value with { Recipe = cast };
        }

        var result = Opaque(site, [operand]);
        return !isBuiltIn || conversion.IsTryCast ? result : new Plain
        {
            Recipe = cast,
            Magnitude = result.Magnitude,
            IsZero = to.IsNumber() && (operand.Value is Plain { IsZero: true } || conversion.Operand is IDefaultValueOperation),
        };
    }

    private static bool IsConvertedFieldByField(IConversionOperation conversion) =>
        conversion is { Operand: ITupleOperation literal, Type: INamedTypeSymbol { IsTupleType: true } tuple }
        && literal.Elements.Zip(tuple.TupleElements, (element, field) => element.Type.Is(field.Type)).All(same => same);

    private Weighted ConvertWeight(IConversionOperation conversion, Operand operand)
    {
        if (!Widens(conversion))
        {
            return Refuse(Catalogue.Inexact, conversion, "may round or narrow a weight", "remove the cast, or convert to Rational");
        }

        var result = new Weighted(AsTerm(operand));
        DropCast(conversion, result);
        return result;
    }

    /// <summary>Whether a conversion of numbers leaves the value as it is, in exact arithmetic.</summary>
    private static bool Widens(IConversionOperation conversion) =>
        conversion.Operand.Type.IsNumber() && conversion.Type.IsNumber() && conversion.OperatorMethod?.IsArithmetic() != false
        && (conversion.Conversion.IsImplicit || conversion.Type.IsOurs("Rational") || (conversion.Operand.Type.IsInteger() && conversion.Type.IsFraction()));

    private void DropCast(IConversionOperation conversion, Value value)
    {
        if (!conversion.IsImplicit && value.HoldsExact)
        {
            _frame.Edits.Replacements[conversion.Syntax] = printer => $"({printer.Print(conversion.Operand.Syntax)})";
        }
    }

    /// <summary><c>Math.Max</c>, <c>T.Max</c>, the DSL's <c>Max</c> and their kin. Null for any other method.</summary>
    private Weighted? ApplyMath(IInvocationOperation call, List<Operand> arguments)
    {
        var name = call.TargetMethod.Name;
        var result = (name, arguments.Count) switch
        {
            ("Max" or "Min", 2) => Turn(StepKind.MaxOrMin, AsTerm(arguments[0]), AsTerm(arguments[1])),
            ("Clamp", 3) => Clamp(AsTerm(arguments[0]), AsTerm(arguments[1]), AsTerm(arguments[2])),
            ("Abs", 1) => Turn(StepKind.Abs, AsTerm(arguments[0])),
            ("Round" or "Floor" or "Ceiling" or "Truncate", _) => Refuse(Catalogue.Inexact, call, "rounds a weight", "round the weights before reducing, or not at all"),
            _ => null,
        };
        if (result is not null)
        {
            CallInstead(call, $"{(name == "Clamp" ? Library.Exact : Library.Goal)}.{name}", arguments);
        }

        return result;
    }

    private Weighted Clamp(Term value, Term low, Term high)
    {
        // It throws where the limits are out of order.
        Turn(StepKind.MaxOrMin, low, high);
        return Turn(StepKind.MaxOrMin, Turn(StepKind.MaxOrMin, value, high).Term, low);
    }

    private void CallInstead(IOperation call, string method, IEnumerable<Operand> arguments, params string[] more) =>
        _frame.Edits.Replacements[call.Syntax] = printer => $"{method}({string.Join(", ", arguments.Select(argument => Code(printer, argument.Operation)).Concat(more))})";

    private string Code(Text.Printer printer, IOperation argument) => argument.Written() switch
    {
        IInstanceReferenceOperation { IsImplicit: true } => printer.Names.Self,
        { IsImplicit: true, Parent: IArgumentOperation { ArgumentKind: ArgumentKind.DefaultValue } or IConversionOperation { Parent: IArgumentOperation { ArgumentKind: ArgumentKind.DefaultValue } } } omitted =>
            omitted.ConstantValue.HasValue ? ConstantCode(omitted, _frame) : "default",
        _ => printer.Print(argument.Syntax),
    };
}
