using Linearize.Generator.Reading.Terms;
using Linearize.Generator.Reading.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Reading.Interpreting;

// Plain integers that a loop changes are unknown, except for the two kinds here.
internal sealed partial class Interpreter
{
    /// <summary>The variable of a <c>for</c> that only its step changes, and that the condition holds to a limit.</summary>
    private (ISymbol Variable, Plain Value, Bound? Passes)? Counter(
        IForLoopOperation loop, ImmutableDictionary<ISymbol, Value> before, ILookup<ISymbol?, Write> writes, Enumeration over)
    {
        foreach (var test in Conjuncts(loop.Condition).OfType<IBinaryOperation>().Where(test => test.OperatorMethod is null))
        {
            foreach (var (side, other, isLeft) in new[] { (test.LeftOperand, test.RightOperand, true), (test.RightOperand, test.LeftOperand, false) })
            {
                if (side.Variable() is not { } variable || !IsSigned(side.Type)
                    || writes[variable].ToList() is not { Count: 1 } only || !loop.AtLoopBottom.Contains(only[0].Operation.Parent!)
                    || before[variable] is not Plain first || Stride(only[0].Operation) is not { } stride
                    || Slack(test.OperatorKind, countsUp: stride > 0 == isLeft) is not { } slack)
                {
                    continue;
                }

                var frame = _frame;
                var limit = Evaluate(other.Written()).Known;
                var range = first.Known is { } start && limit is not null
                    ? Known.Of($"{start.Text}, {(slack ? $"({Library.BigInteger}){limit.Operand} {(stride > 0 ? "+" : "-")} 1" : limit.Text)}, {stride.Invariant()}", null, start, limit)
                    : null;
                var value = Plain.From(() => range is null ? null
                    : Hint(SomeItemOf(range with { Text = $"{Library.Possible}.Range<{frame.TypeName(side.Type!)}>({range.Text})" }, side.Type), variable));
                var passes = range is null ? null : first.IsZero && stride == 1 && !slack
                    ? Largest(limit)
                    : (range with { Text = $"{Library.Possible}.Steps({range.Text})" }).Largest($"passes({variable.Name})");
                return (variable, value with { Distinctness = new(over) }, passes);
            }
        }

        return null;
    }

    /// <summary>A variable that a loop only counts up is its first value plus some number of passes.</summary>
    private void BoundTallies(ILoopOperation loop, ImmutableDictionary<ISymbol, Value> before, ILookup<ISymbol?, Write> writes, Bound? passes)
    {
        foreach (var tally in writes.Where(group => passes is not null && group.Key!.ValueType()?.SpecialType == SpecialType.System_Int32 && before[group.Key!] is Plain
            && group.All(write => Stride(write.Operation) == 1 && NearestLoop(write.Operation) == loop)))
        {
            var most = tally.Count() == 1 ? passes : Bound.Combine(BoundOperator.Multiply, new Bound.Number(tally.Count()), passes);
            var first = before[tally.Key!];
            _variables = _variables!.SetItem(tally.Key!, Plain.From(() => first.Known is { } start && SomeCount(most) is { } added
                ? Known.Of(start.Text == "0" ? added.Text : $"{start.Operand} + {added.Text}", start.Type, start, added)
                : null));
        }
    }

    private static IOperation? NearestLoop(IOperation operation) => operation.Parent is null or ILoopOperation ? operation.Parent : NearestLoop(operation.Parent);

    private static IEnumerable<IOperation?> Conjuncts(IOperation? condition) =>
        condition is IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd } both ? Conjuncts(both.LeftOperand).Concat(Conjuncts(both.RightOperand)) : [condition];

    // A larger stride could wrap around past the limit.
    private static int? Stride(IOperation write) => write switch
    {
        IIncrementOrDecrementOperation step => step.Kind == OperationKind.Increment ? 1 : -1,
        ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Subtract } update
            when update.Value.Written().ConstantValue.Value is int and > 0 and <= 65536 and int size => update.OperatorKind == BinaryOperatorKind.Add ? size : -size,
        _ => null,
    };

    /// <summary>Whether the limit itself is reached, or null where the test does not stop the counter.</summary>
    private static bool? Slack(BinaryOperatorKind test, bool countsUp) => (test, countsUp) switch
    {
        (BinaryOperatorKind.LessThan, true) or (BinaryOperatorKind.GreaterThan, false) => false,
        (BinaryOperatorKind.LessThanOrEqual, true) or (BinaryOperatorKind.GreaterThanOrEqual, false) => true,
        _ => null,
    };
}
