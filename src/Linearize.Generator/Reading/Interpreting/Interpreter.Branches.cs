using Linearize.Generator.Reading.Terms;
using Linearize.Generator.Reading.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Reading.Interpreting;

// Where two paths meet, a value is whatever either of them gave.
internal sealed partial class Interpreter
{
    private Value Conditional(Site site, IConditionalOperation conditional)
    {
        if (AsMaxOrMin(conditional.Condition, conditional.WhenTrue, conditional.WhenFalse!) is { } extreme)
        {
            return extreme;
        }

        RequirePlain(ReadWritten(conditional.Condition));
        return Choose(site, [Read(conditional.WhenTrue), Read(conditional.WhenFalse!)]);
    }

    /// <summary>
    /// <c>a &gt; b ? a : b</c> is a maximum. Read as one, it has no jump, so that <c>Fit</c> may round its weights.
    /// </summary>
    private Weighted? AsMaxOrMin(IOperation condition, IOperation whenTrue, IOperation whenFalse)
    {
        if (condition is not IBinaryOperation
            {
                OperatorKind: BinaryOperatorKind.LessThan or BinaryOperatorKind.LessThanOrEqual or BinaryOperatorKind.GreaterThan or BinaryOperatorKind.GreaterThanOrEqual,
            } test
            || !((Same(test.LeftOperand, whenTrue) && Same(test.RightOperand, whenFalse)) || (Same(test.LeftOperand, whenFalse) && Same(test.RightOperand, whenTrue)))
            || !test.Descendants().All(part => part is not IInvocationOperation && IsRepeatable(part)))
        {
            return null;
        }

        var (left, right) = (ReadWritten(test.LeftOperand), ReadWritten(test.RightOperand));
        if (!IsArithmeticOnWeights(test, left, right))
        {
            return null;
        }

        AsTerm(left);
        AsTerm(right);
        return Turn(StepKind.MaxOrMin, AsTerm(Read(whenTrue)), AsTerm(Read(whenFalse)));

        static bool Same(IOperation a, IOperation b) => Microsoft.CodeAnalysis.CSharp.SyntaxFactory.AreEquivalent(a.Written().Syntax, b.Written().Syntax);
    }

    private Value Switch(Site site, ISwitchExpressionOperation choice)
    {
        ReadSwitched(choice.Value);
        foreach (var test in choice.Arms.SelectMany(arm => new[] { arm.Pattern, arm.Guard }).OfType<IOperation>())
        {
            RequirePlain(Read(test));
        }

        return Choose(site, [.. choice.Arms.Select(arm => Read(arm.Value))]);
    }

    /// <summary>A pattern may bind the value that a switch tests, and so keep a query for later.</summary>
    private void ReadSwitched(IOperation tested)
    {
        var late = _lateReads.Count;
        var value = ReadWritten(tested);
        RequirePlain(value);
        RequireSteady(value, late, null, 0);
    }

    private Value Choose(Site site, IReadOnlyList<Operand> branches)
    {
        var value = Join(branches, site.Operation.Type, asTerm: false);
        return value is Weighted weighted
            ? weighted with { Term = Term.If(weighted.Term, ConditionsSince(site.ComparisonsBefore)) }
            : value with { Recipe = Result(site, otherwise: () => value.Known).Recipe };
    }

    /// <summary>The value of one of several branches. With <paramref name="asTerm"/>, a single weight is made a term too.</summary>
    private Value Join(IReadOnlyList<Operand> branches, ITypeSymbol? type, bool asTerm)
    {
        var live = branches.Where(branch => branch.Value is not Plain { IsNever: true }).ToList();
        if (live.Any(branch => branch.Value is Weighted) && (asTerm || live.Count > 1))
        {
            return new Weighted(live.Select(AsTerm).ToList().Aggregate(Term.Either));
        }

        if (live.Count > 1 && live.All(branch => branch.Operation.Written() is ITupleOperation && branch.Value is Parts) && !live.All(branch => branch.Value.IsPlain)
            && type is INamedTypeSymbol { IsTupleType: true } tuple)
        {
            live.ForEach(branch => KeepInferredNames((ITupleOperation)branch.Operation.Written()));
            return new Parts(tuple.TupleElements.Select((field, i) => Join(
                [.. live.Select(branch => new Operand(((ITupleOperation)branch.Operation.Written()).Elements[i], ((Parts)branch.Value).Fields[i]))], field.Type, asTerm: true))
                .ToImmutableArray());
        }

        return live.Count == 0 ? Plain.Unknown : live.Skip(1).Aggregate(live[0].Value, (value, next) => Either(value, next.Value, type, next.Operation));
    }

    /// <summary>In <c>(x, y)</c> the fields are named after the variables, which a lookup around them would hide.</summary>
    private void KeepInferredNames(ITupleOperation literal)
    {
        var names = ((literal.NaturalType ?? literal.Type) as INamedTypeSymbol)?.TupleElements ?? ImmutableArray<IFieldSymbol>.Empty;
        foreach (var (argument, field) in ((TupleExpressionSyntax)literal.Syntax).Arguments.Zip(names, (argument, field) => (argument, field)))
        {
            if (argument.NameColon is null && argument.Expression.GetLastToken().ValueText == field.Name)
            {
                _frame.Edits.Wrappers[argument] = (field.Identifier() + ": ", "");
            }
        }
    }

    private Value Either(Value first, Value second, ITypeSymbol? type, IOperation blame)
    {
        var frame = _frame;
        var recipe = Known.Later(() => SomeOf(first.Known, second.Known, type, frame));
        return (first, second) switch
        {
            _ when ReferenceEquals(first, second) => first,
            (Weighted a, Weighted b) when a.RawSet == b.RawSet => a with { Term = Term.Either(a.Term, b.Term) },
            (Cells a, Cells b) => a with { Term = Term.Either(a.Term, b.Term) },
            (Carrier a, Carrier b) when ReferenceEquals(a.Shape, b.Shape) => a with { Addresses = ImmutableList<Address>.Empty, Recipe = recipe },
            (Parts a, Parts b) when a.Fields.Length == b.Fields.Length =>
                new Parts(a.Fields.Zip(b.Fields, (x, y) => Either(x, y, x.Known?.Type, blame)).ToImmutableArray()),
            (Items, Items or Plain) or (Plain, Items) when type.ItemType() is not null && first.IsPlain == second.IsPlain =>
                Mixed(AsItems(first), AsItems(second), BoundOperator.Max, type.ItemType(), blame) with { Recipe = recipe },
            (Plain { IsZero: true }, Plain { IsZero: true }) => first,
            _ when first.IsPlain && second.IsPlain => new Plain
            {
                Recipe = recipe,
                Magnitude = IsSigned(type) ? Combined(BoundOperator.Max, first, second) : null,
                Drift = EitherDrift(first, second),
            },
            _ => Unsupported(blame, "it mixes collections or objects whose weights come from different places; choose between the numbers instead"),
        };
    }

    /// <summary>Items drawn from either of two collections, so that one may occur twice.</summary>
    private Items Mixed(Items first, Items second, BoundOperator counts, ITypeSymbol? itemType, IOperation blame) =>
        new(_ => Either(first.Next(null), second.Next(null), itemType, blame), () => Bound.Combine(counts, first.Count(), second.Count()));

    private ImmutableDictionary<ISymbol, Value>? Merge(IEnumerable<ImmutableDictionary<ISymbol, Value>?> states, IOperation blame) =>
        states.Aggregate((first, second) => first is null || second is null ? first ?? second : first.Keys.Union(second.Keys, SymbolEqualityComparer.Default)
            .ToImmutableDictionary(
                variable => variable,
                variable => (first.GetValueOrDefault(variable), second.GetValueOrDefault(variable)) switch
                {
                    ({ } a, { } b) => Either(a, b, variable.ValueType(), blame),

                    // Either it has left its scope, or a pattern declared it and only one path assigned it.
                    var (a, b) => (a ?? b)!.IsPlain ? Plain.Unknown : (a ?? b)!,
                },
                SymbolEqualityComparer.Default));

    private static bool IsNullTest(IPatternOperation pattern) =>
        pattern is INegatedPatternOperation negated ? IsNullTest(negated.Pattern)
        : pattern is IConstantPatternOperation constant && constant.Value.Written().ConstantValue is { HasValue: true, Value: null };

    /// <summary>Whether a collection or object is there says nothing about the weights in it.</summary>
    private Plain NullTest(Site site, IOperation tested)
    {
        var operand = ReadWritten(tested);
        return operand.Value is Items or Carrier ? Plain.Unknown : Opaque(site, [operand]) with { Recipe = Result(site).Recipe };
    }
}
