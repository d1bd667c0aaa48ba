using Linearize.Generator.Reading.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Reading.Interpreting;

// A signed integer whose values cannot be listed may still have a bounded magnitude, which is all that Lemma 4.4 needs.
// Wrapping around only makes a magnitude smaller than its bound.
internal sealed partial class Interpreter
{
    private static bool IsSigned(ITypeSymbol? type) => type?.SpecialType is SpecialType.System_Int32 or SpecialType.System_Int64;

    private Bound? MagnitudeOf(Value value) => value.Known is { } known && IsSigned(known.Type)
        ? known.Largest() as Bound.Number ?? (known with { Text = $"{Library.BigInteger}.Abs({known.Text})" }).Largest($"|{known.Text}|")
        : (value as Plain)?.Magnitude?.Invoke();

    /// <summary>Adds the bound that follows from an operation's operands, if any does.</summary>
    private Plain WithMagnitude(Plain result, IOperation operation, IReadOnlyList<Operand> operands)
    {
        var method = operation is IInvocationOperation { TargetMethod: var called } && (called.IsArithmetic() || called.ContainingType.IsOurs("Goal")) ? called.Name : null;
        var (kind, parts) = (operation, method, operands.Count) switch
        {
            (IBinaryOperation { OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Subtract }, _, _) => (BoundOperator.Add, operands),
            (IBinaryOperation { OperatorKind: BinaryOperatorKind.Multiply }, _, _) => (BoundOperator.Multiply, operands),
            (IBinaryOperation { OperatorKind: BinaryOperatorKind.Divide }, _, _) => (BoundOperator.Max, operands.Take(1)),
            (IBinaryOperation { OperatorKind: BinaryOperatorKind.Remainder }, _, _) or (_, "Clamp", 3) => (BoundOperator.Max, operands.Skip(1)),
            (IBinaryOperation { OperatorKind: BinaryOperatorKind.And, RightOperand.ConstantValue.Value: int and >= 0 }, _, _) => (BoundOperator.Max, operands.Skip(1)),
            (IUnaryOperation { OperatorKind: UnaryOperatorKind.Minus } or IConversionOperation, _, 1) or (_, "Max" or "Min", 2) or (_, "Abs", 1) => (BoundOperator.Max, operands),
            _ => (default, null),
        };
        if (operation is IInvocationOperation { TargetMethod.Name: "ToInt32" } call && call.TargetMethod.ContainingType.IsFramework("Convert")
            && operands[0].Operation.Type?.SpecialType == SpecialType.System_Boolean)
        {
            return result with { Magnitude = () => new Bound.Number(1) };
        }

        return parts is null || !IsSigned(operation.Type) || !operands.All(operand => IsSigned(operand.Operation.Type))
            ? result
            : result with { Magnitude = Combined(kind, [.. parts.Select(part => part.Value)]) };
    }

    private Func<Bound?> Combined(BoundOperator kind, params Value[] values) => Once(() => values.Select(MagnitudeOf).Aggregate((a, b) => Bound.Combine(kind, a, b)));

    /// <summary>Works a bound out once, and names it, so that bounds built on each other do not grow by doubling.</summary>
    private Func<Bound?> Once(Func<Bound?> bound)
    {
        var lazy = Shared(bound);
        return () => lazy.Value;
    }

    private Lazy<Bound?> Shared(Func<Bound?> bound) => new(
        () =>
        {
            System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack();
            var found = bound();
            return found is Bound.Combined ? new Bound.Measured(_lists.Name(found.Code()), "…") : found;
        },
        LazyThreadSafetyMode.None);

    private Drift? Moved(Value old, Value amount) =>
        old is Plain { Drift: { } drift } ? drift with { Distance = Shared(() => Bound.Combine(BoundOperator.Add, drift.Distance.Value, MagnitudeOf(amount))) } : null;

    private Drift? EitherDrift(Value first, Value second) =>
        first is Plain { Drift: { } a } && second is Plain { Drift: { } b } && a.Start == b.Start
            ? a with { Distance = Shared(() => Bound.Combine(BoundOperator.Max, a.Distance.Value, b.Distance.Value)) }
            : null;

    /// <summary>Marks each integer that a loop changes, so as to see how far one pass moves it.</summary>
    private List<(ISymbol Variable, Drift Drift)> StartDrifts(IEnumerable<ISymbol> changed)
    {
        var drifts = changed.Where(variable => IsSigned(variable.ValueType()) && _variables![variable] is Plain)
            .Select(variable => (Variable: variable, Drift: new Drift(new(), new(() => new Bound.Number(0))))).ToList();
        drifts.ForEach(start => _variables = _variables!.SetItem(start.Variable, (Plain)_variables[start.Variable] with { Drift = start.Drift }));
        return drifts;
    }

    private void EndDrifts(List<(ISymbol Variable, Drift Drift)> drifts, ImmutableDictionary<ISymbol, Value> before, ImmutableDictionary<ISymbol, Value> end, Bound? passes)
    {
        foreach (var (variable, start) in drifts)
        {
            if (end[variable] is Plain { Drift: { } pass } && pass.Start == start.Start && _variables![variable] is Plain after)
            {
                var change = new Plain { Magnitude = Once(() => Bound.Combine(BoundOperator.Multiply, passes, pass.Distance.Value)) };
                _variables = _variables.SetItem(
                    variable, after with { Magnitude = Combined(BoundOperator.Add, before[variable], change), Drift = Moved(before[variable], change) });
            }
        }
    }
}
