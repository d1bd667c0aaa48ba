using Linearize.Generator.Reading.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Reading.Interpreting;

// Works out which plain expressions a reducer can compute, or at least list the values of, without a solution.
internal sealed partial class Interpreter
{
    private readonly ValueLists _lists = new(signature.Parameters.Select(parameter => parameter.Name));
    private int _unknowns;

    /// <summary>The plain value of an expression whose operands have all been read.</summary>
    private Plain Result(Site site, IReadOnlyList<Operand>? operands = null, Func<Known?>? otherwise = null)
    {
        // In their own type, weights may round or overflow, so a recipe neither compares them nor computes with them.
        var isComputable = _comparisons.Count == site.ComparisonsBefore && _termsUsed == site.TermsUsedBefore && !site.Operation.IsImplicit;
        return Plain.From(() => (isComputable ? FromVariables(site) ?? FromOperands(site, operands) : null) ?? otherwise?.Invoke());
    }

    private static Plain Constant(Site site) => (site.Operation is { ConstantValue.Value: int number, Type.SpecialType: SpecialType.System_Int32 }
        ? Plain.From(() => Known.Of(number.Invariant(), site.Operation.Type))
        : Plain.From(() => Known.Of(ConstantCode(site.Operation, site.Frame), site.Operation.Type))) with
    {
        IsZero = site.Operation.Type.IsNumber() && site.Operation.ConstantValue.Value is IConvertible value && value.ToDouble(null) == 0,
    };

    private static string ConstantCode(IOperation constant, Frame frame)
    {
        var literal = constant.ConstantValue.Value switch
        {
            double or float when System.Convert.ToDouble(constant.ConstantValue.Value, null) is var real && (double.IsNaN(real) || double.IsInfinity(real)) =>
                double.IsNaN(real) ? "0.0 / 0" : real > 0 ? "1.0 / 0" : "-1.0 / 0",
            var value => Microsoft.CodeAnalysis.CSharp.SymbolDisplay.FormatPrimitive(value!, quoteStrings: true, useHexadecimalNumbers: false)
                + value switch { double => "d", float => "f", decimal => "m", _ => "" },
        };
        return constant.Type is null or { SpecialType: SpecialType.System_Double or SpecialType.System_Decimal or SpecialType.System_Boolean }
            ? literal
            : $"({frame.TypeName(constant.Type)})({literal})";
    }

    /// <summary>The whole expression, with each variable replaced by its recipe.</summary>
    private Known? FromVariables(Site site)
    {
        var inside = site.Operation.DescendantsAndSelf().ToList();
        var declared = new HashSet<ISymbol>(inside.OfType<IAnonymousFunctionOperation>().SelectMany(lambda => lambda.Symbol.Parameters), SymbolEqualityComparer.Default);
        var replaced = new Dictionary<SyntaxNode, Known>();
        foreach (var operation in inside)
        {
            if (!IsRepeatable(operation))
            {
                return null;
            }

            if (operation.Variable() is { } variable && !declared.Contains(variable))
            {
                if (operation.IsImplicit || !site.Variables.TryGetValue(variable, out var value) || value.Known is not { } known
                    || (known.Text != operation.Syntax.ToString() && LendsItsName(operation.Syntax)))
                {
                    return null;
                }

                replaced[operation.Syntax] = known;
            }
        }

        var self = inside.Any(operation => operation is IInstanceReferenceOperation) ? site.Frame.Self.Known : Known.Of("this", null);
        var isCaptured = self is not null && replaced.Values.Append(self).SelectMany(known => known.Words).Intersect(declared.Select(symbol => symbol.Name)).Any();
        return self is null || isCaptured ? null : Print(site, replaced, self);
    }

    /// <summary>The operation alone, applied to its operands' recipes. Every operand must be sure to be evaluated.</summary>
    private Known? FromOperands(Site site, IReadOnlyList<Operand>? operands)
    {
        if (operands is null || !IsRepeatable(site.Operation) || site.Operation is ICoalesceOperation or IObjectCreationOperation { Initializer: not null }
            or IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr })
        {
            return null;
        }

        var (replaced, self) = (new Dictionary<SyntaxNode, Known>(), Known.Of("this", null));
        foreach (var (operation, value) in operands.Select(operand => operand with { Operation = operand.Operation.Written() })
            .Where(operand => operand.Operation is not { IsImplicit: true, ConstantValue.HasValue: true }))
        {
            if (value.Known is not { } known || (operation.IsImplicit && operation is not IInstanceReferenceOperation) || operation.Syntax is not ExpressionSyntax)
            {
                return null;
            }

            if (operation.IsImplicit)
            {
                self = known;
            }
            else
            {
                replaced[operation.Syntax] = known;
            }
        }

        return Print(site, replaced, self);
    }

    private Known? Print(Site site, Dictionary<SyntaxNode, Known> replaced, Known self)
    {
        var edits = new Text.Edits();
        foreach (var part in replaced)
        {
            edits.Replacements[part.Key] = _ => part.Key.Parent is ArgumentSyntax ? part.Value.Text : part.Value.Operand;
        }

        var printer = new Text.Printer(new(site.Frame, goal.ContainingType, self.Operand), edits, keepsLines: false);
        var text = printer.Print(site.Operation.Syntax);
        return printer.Names.Blocked is null ? Known.Of(text, site.Operation.Type, [self, .. replaced.Values]) : null;
    }

    /// <summary>Whether an operation gives the same result when reducing as when the goal runs.</summary>
    private bool IsRepeatable(IOperation operation)
    {
        var isListed = operation is ILiteralOperation or ILocalReferenceOperation or IParameterReferenceOperation or IConversionOperation or IUnaryOperation
            or IBinaryOperation or IConditionalOperation or IArgumentOperation { Parameter.RefKind: RefKind.None or RefKind.In }
            or IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } or IDefaultValueOperation;
        if (findings.SideEffect is not null)
        {
            // Only numbers and the lengths of arrays are beyond the reach of a side effect.
            return operation.Callee() is { } method
                ? method.IsArithmetic() || method is { Name: "get_Length" or "GetLength" or "Range" } && method.ContainingType.IsFramework("Array", "Enumerable")
                : isListed || operation.ConstantValue.HasValue;
        }

        return (isListed || operation is IArrayElementReferenceOperation or IImplicitIndexerReferenceOperation or IPropertyReferenceOperation
                or IFieldReferenceOperation or IMethodReferenceOperation or IInvocationOperation or IObjectCreationOperation or IArrayCreationOperation
                or IArrayInitializerOperation or IDelegateCreationOperation or IAnonymousFunctionOperation or IBlockOperation or IReturnOperation
                or ITranslatedQueryOperation or ITupleOperation or IRangeOperation or ICoalesceOperation or ISwitchExpressionOperation
                or ISwitchExpressionArmOperation or IIsPatternOperation or IConstantPatternOperation or IRelationalPatternOperation
                or IBinaryPatternOperation or INegatedPatternOperation or IDiscardPatternOperation or IThrowOperation)
            && operation.Callee() is not { MethodKind: MethodKind.LocalFunction }
            && (operation.Parent is IThrowOperation or IConversionOperation { Parent: IThrowOperation } || effects.Of(operation) == Effect.None);
    }

    private static bool LendsItsName(SyntaxNode name) => name.Parent is ArgumentSyntax { NameColon: null, Parent: TupleExpressionSyntax } && name.Ancestors().OfType<LambdaExpressionSyntax>().Any();

    private Known SomeItemOf(Known domain, ITypeSymbol? type)
    {
        var unknown = new Unknown(++_unknowns, domain);
        return new(unknown.Placeholder, type, domain.Unknowns.Add(unknown));
    }

    /// <summary>Some item of a known collection.</summary>
    private Known? SomeItem(Known? collection, Frame frame) =>
        collection?.Type.ItemType() is not { } item || (findings.SideEffect is not null && !collection.Text.StartsWith(Library.Enumerable + ".Range(", StringComparison.Ordinal)) ? null
        : collection.Type is IArrayTypeSymbol { Rank: > 1 }
            ? SomeItemOf(collection with { Text = $"{Library.Enumerable}.Cast<{frame.TypeName(item)}>({collection.Text})" }, item)
            : SomeItemOf(collection, item);

    /// <summary>Some whole number from <paramref name="least"/> to <paramref name="most"/>.</summary>
    private Known? SomeCount(Bound? most, int least = 0) => most is null ? null : SomeItemOf(
        Known.Of(_lists.Name($"{Library.Possible}.Range<int>({least.Invariant()}, {most.Code()} + 1L, 1)"), null), bodies.Compilation.GetSpecialType(SpecialType.System_Int32));

    /// <summary>The values of two branches. Each is listed on its own, as the other may not be defined.</summary>
    private Known? SomeOf(Known? first, Known? second, ITypeSymbol? type, Frame frame)
    {
        if (first is null || second is null || type is null || (first.Text == second.Text && first.Unknowns.SequenceEqual(second.Unknowns)))
        {
            return second is null || type is null ? null : first;
        }

        var lists = new[] { first, second }.Select(known => Cast(known, type, frame)?.AllValues()).ToList();
        return lists.Contains(null) ? null : SomeItemOf(Known.Of(_lists.Name($"{Library.Possible}.Either({lists[0]}, {lists[1]})"), null), type);
    }

    private static Known? Cast(Known? known, ITypeSymbol type, Frame frame) =>
        known is null || (known.Type.Is(type) && !type.IsTupleType) ? known
        : type.CodeParts().Any(part => part.Symbol is INamedTypeSymbol { IsAnonymousType: true }) ? null
        : Known.Of($"({frame.TypeName(type)})({known.Text})", type, known);

    /// <summary>A recipe as a bound. The length of a parameter can neither throw nor be negative, so it stands as it is.</summary>
    private Bound? Largest(Known? number) =>
        signature.Parameters.Any(parameter => parameter.MustNotBeNull && parameter.Type.IsFrameworkCollection()
            && (number?.Text == parameter.Name + ".Length" || number?.Text == parameter.Name + ".Count"))
            ? new Bound.Measured(number!.Text, number.Text)
            : number?.Largest();

    private string Hoisted(Bound bound) => bound.Code() is var code && code.Contains("=>") ? _lists.Name(code) : code;

    /// <summary>The number of items of a known collection.</summary>
    private Bound? CountOf(Known? collection, bool holdsWeights = false, Bound? ifItThrows = null)
    {
        if (collection?.Type.ItemType() is null || (findings.SideEffect is not null && collection.Type is not IArrayTypeSymbol && !holdsWeights))
        {
            return null;
        }

        var property = collection.Type is IArrayTypeSymbol or { Name: "ImmutableArray" } ? "Length"
            : collection.Type.IsFrameworkCollection() && collection.Type!.Name is "List" or "IList" or "IReadOnlyList" or "HashSet" or "Dictionary" or "IReadOnlyDictionary" or "IReadOnlyCollection" ? "Count"
            : null;
        return property is not null
            ? Largest(collection with { Text = $"{collection.Operand}.{property}" })
            : (collection with { Text = $"{Library.Possible}.Count({collection.Text}{(ifItThrows is null ? "" : $", ifItThrows: {Hoisted(ifItThrows)}")})" }).Largest($"{collection.Operand}.Count()");
    }
}
