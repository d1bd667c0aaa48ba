using Linearize.Generator.Diagnostics;
using Linearize.Generator.Reading.Terms;
using Linearize.Generator.Reading.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Reading.Interpreting;

// Lemma 4.4: a plain factor keeps a term linear, and its size multiplies α.
internal sealed partial class Interpreter
{
    private Weighted Multiply(Operand value, Operand factor, bool divides)
    {
        var (recipe, isFractional) = ReadExactly(factor.Operation, isWholeFactor: true);
        var exact = recipe();
        var known = exact is not null && divides ? exact with { Text = $"1 / {exact.Operand}" } : exact;
        return Scale(AsTerm(value), known, factor, isFractional || divides);
    }

    private Weighted Scale(Term term, Known? factor, Operand operand, bool isFractional)
    {
        var written = operand.Operation;
        if (factor is null)
        {
            return MagnitudeOf(operand.Value) is { } most
                ? Scale(term, most, new Bound.Measured(most.Code(), $"max|{written.Syntax.Quoted()}|"), isFractional)
                : Refuse(Catalogue.UnboundedFactor, written, BecauseOfSideEffect + (written.Type.IsFraction() && !written.Type.IsOurs("Rational")
                    ? " (a fraction that the solver chooses must be a Rational, or a whole number of some unit)"
                    : ""));
        }

        var code = $"{Library.Factor}.Among({factor.AllValues()}, {Library.FieldOf(isFractional)})";
        Bound size = WholeConstant(written) is { } whole
            ? new Bound.Number(Math.Max(Math.Abs(whole), 1))
            : new Bound.Measured(code, isFractional ? $"height({written.Syntax.Quoted()})" : $"max|{written.Syntax.Quoted()}|");
        return Scale(term, new(code, size, isFractional));
    }

    private static Weighted Scale(Term term, Bound most, Bound shown, bool isFractional) =>
        Scale(term, new($"{Library.Factor}.AtMost({most.Code()}, {Library.FieldOf(isFractional)})", shown, isFractional));

    private static Weighted Scale(Term term, FactorModel factor) => new(new(StepKind.Scale, term) { Factor = factor });

    /// <summary>The DSL's <c>Scale</c>, whose factor is an integer or a <c>Rational</c> already.</summary>
    private Weighted Scale(IInvocationOperation call, List<Operand> arguments)
    {
        var (factor, isFractional) = (arguments[0], call.TargetMethod.Parameters[0].Type.IsOurs("Rational"));
        if (!factor.Value.IsPlain)
        {
            return arguments[1].Value is Weighted
                ? Refuse(Catalogue.WeightTimesWeight, call, "a product of two weights")
                : Refuse(Catalogue.Unsupported, call, "the factor comes first, and the weight second");
        }

        var term = AsTerm(arguments[1]);
        return arguments.Count == 2 ? Scale(term, AsRational(factor.Value.Known), factor, isFractional)
            : Stated(arguments[2]) is { } bound ? Scale(term, bound, bound, isFractional)
            : new(term);
    }

    private Bound? Stated(Operand atMost)
    {
        var bound = Largest(RequirePlain(atMost).Known);
        if (bound is null)
        {
            Fail(Catalogue.BadAtMost, atMost.Operation, BecauseOfSideEffect);
        }

        return bound;
    }

    /// <summary>
    /// Reads a plain factor so that its own arithmetic is exact: <c>1.0 / 3</c> is a third, both in the bound and in the
    /// goal's copy.
    /// </summary>
    private (Func<Known?> Recipe, bool IsFractional) ReadExactly(IOperation factor, bool isWholeFactor = false)
    {
        factor = factor.Written();
        var inner = factor switch
        {
            // A cast from double to Rational asks for the exact bits, not the shortest decimal.
            IConversionOperation conversion when Widens(conversion) && !(conversion.Type.IsOurs("Rational") && conversion.Operand.Type.IsFraction() && !conversion.Conversion.IsImplicit) => conversion.Operand,
            IInvocationOperation { TargetMethod: { Name: "CreateChecked" } method, Arguments.Length: 1 } call
                when method.IsArithmetic() && call.Arguments[0].Value.Type.IsInteger() => call.Arguments[0].Value,
            _ => null,
        };
        if (inner is not null)
        {
            _frame.Edits.Replacements[factor.Syntax] = printer => printer.Print(inner.Syntax) is var text && inner.Written() is IBinaryOperation ? $"({text})" : text;
            return ReadExactly(inner);
        }

        if (factor is IBinaryOperation binary && binary.Type.IsFraction() && binary.Callee()?.IsArithmetic() != false
            && binary.OperatorKind is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract or BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide)
        {
            var (left, right) = (ReadExactly(binary.LeftOperand), ReadExactly(binary.RightOperand));
            var sign = ((BinaryExpressionSyntax)binary.Syntax).OperatorToken.Text;
            return (
                () => left.Recipe() is { } a && right.Recipe() is { } b ? Known.Of($"{a.Operand} {sign} {b.Operand}", null, a, b) : null,
                left.IsFractional || right.IsFractional || binary.OperatorKind == BinaryOperatorKind.Divide);
        }

        if (factor is IUnaryOperation { OperatorKind: UnaryOperatorKind.Minus, Operand: IBinaryOperation } negation && negation.Type.IsFraction())
        {
            var (recipe, isFractional) = ReadExactly(negation.Operand);
            return (() => recipe() is { } known ? known with { Text = "-" + known.Operand } : null, isFractional);
        }

        var value = Evaluate(factor);
        if (!isWholeFactor || !factor.Type.IsInteger())
        {
            _frame.Edits.Wrappers[factor.Syntax] = ($"{Library.Exact}.Number(", ")");
        }

        return (() => AsRational(value.Known), !factor.Type.IsInteger() && WholeConstant(factor) is null);
    }

    private static Known? AsRational(Known? number) => number is null ? null : Known.Of($"{Library.Exact}.Number({number.Text})", null, number);

    private static long? WholeConstant(IOperation factor) =>
        factor.Type.IsNumber() && factor.ConstantValue.Value is IConvertible constant && constant.ToDouble(null) is var real
        && Math.Abs(real) < 1e15 && real == Math.Floor(real) && (constant is not decimal exact || exact == decimal.Floor(exact))
            ? (long)real
            : null;
}
