using Linearize.Generator.Diagnostics;
using Linearize.Generator.Reading.Terms;
using Linearize.Generator.Reading.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Reading.Interpreting;

/// <summary>One reading's result. <paramref name="Error"/> is null where the compiler already reports the fault.</summary>
internal sealed record Outcome(bool IsRefused, Diagnostic? Error, Term? Value, IReadOnlyList<Term> Comparisons, ExactCode Exact, ValueLists Lists, bool ObservesIdentity);

/// <summary>
/// Runs a goal on what is known of its values instead of on numbers. A form that involves weights is accepted only if
/// one of the parts of this class has a rule for it; everything else must prove to be plain.
/// </summary>
internal sealed partial class Interpreter(
    IMethodSymbol goal, Body goalBody, Declarations.Signature signature, Bodies bodies, Effects effects, Findings findings, CancellationToken cancellationToken)
{
    public const int MaxSteps = 200_000;

    /// <summary>Every step at which the goal compares weights, wherever its outcome goes.</summary>
    private readonly List<Term> _comparisons = [];
    private readonly SortedSet<string> _usings = new(StringComparer.Ordinal);
    private Frame _frame = null!;
    private Function _function = null!;

    /// <summary>The variables in scope, or null in code that cannot be reached.</summary>
    private ImmutableDictionary<ISymbol, Value>? _variables = NoVariables;
    private Diagnostic? _error;
    private bool _isRefused;
    private bool _observesIdentity;
    private int _steps;
    private int _termsUsed;

    private static ImmutableDictionary<ISymbol, Value> NoVariables => ImmutableDictionary.Create<ISymbol, Value>(SymbolEqualityComparer.Default);

    public static string SelfNameFor(SyntaxNode declaration) => new NameSource(declaration.DescendantTokens().Select(token => token.ValueText)).Take("self");

    public Outcome Run()
    {
        var inputs = signature.Parameters.Select(Input).ToList();
        _frame = new(goal, goalBody, null) { Self = goal.IsStatic ? Plain.Unknown : inputs[0], SelfName = goal.IsStatic ? "" : signature.Parameters[0].Name };
        _function = new(goal);
        foreach (var (parameter, input) in signature.Parameters.Zip(inputs, (parameter, input) => (parameter.Symbol, input)).Skip(goal.IsStatic ? 0 : 1))
        {
            Bind(parameter!, input, null);
        }

        Execute(goalBody.Operation);
        var value = Join(_function.Returns, goal.ReturnType, asTerm: true);
        if (value is not Weighted && !goal.ReturnType.IsInteger() && goal.ReturnType.IsNumber())
        {
            value = new Weighted(_function.Returns.Select(PlainResult).Aggregate(Term.Zero, Term.Either));
        }

        var parameters = signature.Parameters.Select(parameter => $"{parameter.Type.Code()} {parameter.Name}");
        var name = _isRefused ? "" : AddMethod(value is Weighted ? Library.Rational : goal.ReturnType.Code(), parameters);
        var exact = new ExactCode(name, signature.Parameters.Select(parameter => parameter.Name).ToEquatable(), Methods().ToEquatable(), _usings.ToEquatable());
        return new(_isRefused, _error, (value as Weighted)?.Term, [.. _comparisons], exact, _lists, _observesIdentity);
    }

    private Term PlainResult(Operand result) => result.Value is Plain { IsZero: true } or Plain { IsNever: true }
        ? AsTerm(result)
        : Refuse(Catalogue.Unsupported, result.Operation, "no weight is part of this value; a goal that only counts must return an integer type").Term;

    private Value Input(Declarations.Parameter parameter)
    {
        var recipe = parameter.IsSolution ? null : Known.Later(() => Known.Of(parameter.Name, parameter.Type));
        return parameter.Shape is null ? new Plain { Recipe = recipe } : Enter(parameter.Shape, recipe, ImmutableList<Address>.Empty, 0);
    }

    private Operand Read(IOperation operation) => new(operation, Evaluate(operation));

    private Value Evaluate(IOperation operation)
    {
        System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack();
        cancellationToken.ThrowIfCancellationRequested();
        if (++_steps > MaxSteps || _variables is null)
        {
            return _variables is null ? Plain.Unknown : Fail(Catalogue.TooComplex, goal.Locations[0], goal.Name, "takes more than 200,000 steps to read");
        }

        if (BindsDifferentlyInCopy(operation))
        {
            Unsupported(operation, "its meaning depends on the helper's type parameter; write the helper for the type that you use");
        }

        _observesIdentity |= Identity.IsComparedBy(operation);
        var site = Here(operation);
        return operation switch
        {
            { ConstantValue.HasValue: true } => Constant(site),
            ILocalReferenceOperation or IParameterReferenceOperation => Variable(operation),
            IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } => operation.Syntax is BaseExpressionSyntax
                ? Unsupported(operation, "the reducer cannot call a base member; call it through 'this'")
                : _frame.Self,
            IDefaultValueOperation when operation.Type.IsNumber() => Result(site) with { IsZero = true },
            IConversionOperation conversion => Convert(site, conversion),
            IBinaryOperation binary => Binary(site, binary),
            IUnaryOperation unary => Unary(site, unary),
            IConditionalOperation conditional => Conditional(site, conditional),
            ISwitchExpressionOperation choice => Switch(site, choice),
            IIsPatternOperation test when IsNullTest(test.Pattern) => NullTest(site, test.Value),
            IThrowOperation => Thrown(operation),
            IArrayElementReferenceOperation element => Element(site, Read(element.ArrayReference), [.. element.Indices.Select(ReadWritten)]),
            IImplicitIndexerReferenceOperation element => Element(site, Read(element.Instance), [ReadWritten(element.Argument)]),
            IPropertyReferenceOperation or IFieldReferenceOperation => Member(site, (IMemberReferenceOperation)operation),
            IInvocationOperation call => Invoke(site, call),
            IDelegateCreationOperation => Settle(ReadArgument(operation)),
            ITranslatedQueryOperation query => Evaluate(query.Operation) with { Recipe = Result(site).Recipe },
            ITupleOperation tuple => Tuple(site, tuple),
            IAnonymousObjectCreationOperation anonymous => new Parts(
                anonymous.Initializers.Select(member => Evaluate(member is IAssignmentOperation assignment ? assignment.Value : member)).ToImmutableArray()),
            IArrayCreationOperation { Initializer: { } list, Type: IArrayTypeSymbol { Rank: 1 } } => Literal(site, list.ElementValues),
            { Syntax: CollectionExpressionSyntax list, Type: IArrayTypeSymbol } when !list.Elements.OfType<SpreadElementSyntax>().Any() =>
                Literal(site, operation.ChildOperations),
            _ => Other(site),
        };
    }

    private Site Here(IOperation operation) => new(operation, _frame, _variables!, _comparisons.Count, _termsUsed);

    private Operand ReadWritten(IOperation operation) => Read(operation.Written());

    /// <summary>Any other expression, which is accepted if all its operands are plain.</summary>
    private Plain Other(Site site)
    {
        var operation = site.Operation;
        if (operation is IAssignmentOperation or IIncrementOrDecrementOperation or IMemberInitializerOperation && Writes.Of(operation).Any())
        {
            return Fail(Catalogue.SideEffect, operation, "make the assignment a statement of its own, to a local of this method");
        }

        if (operation is IAwaitOperation or IAddressOfOperation or IEventAssignmentOperation or IAnonymousFunctionOperation or IDynamicInvocationOperation
            || operation.Syntax is RefExpressionSyntax
            || (operation.Syntax is InterpolatedStringExpressionSyntax && operation.Syntax.ToString().Contains('\n')))
        {
            return Unsupported(operation, "a goal is plain arithmetic on its arguments; move this into a method that takes no weights");
        }

        var (late, operands) = (_lateReads.Count, new List<Operand>());
        foreach (var child in operation.ChildOperations.TakeWhile(_ => operands.Count == 0 || operands[operands.Count - 1].Value.IsPlain))
        {
            operands.Add(ReadWritten(child is IArgumentOperation argument ? argument.Value : child));
        }

        return Opaque(site, operands, late);
    }

    /// <summary>An operation whose meaning the reader does not know, so that no weight may reach it.</summary>
    private Plain Opaque(Site site, IReadOnlyList<Operand> operands, int? lateReadsBefore = null)
    {
        var operation = site.Operation;
        if (operands.FirstOrDefault(operand => !Settle(operand).IsPlain) is { } leak)
        {
            return Escape(operation is IConversionOperation { IsImplicit: true, Parent: IArgumentOperation { Parent: { } call } } ? call : operation, leak.Value);
        }

        if (_lateReads.Count > lateReadsBefore && _comparisons.Count > site.ComparisonsBefore && operands.Any(operand => !operand.Operation.Type.IsScalar()))
        {
            return Unsupported(operation, "it may keep a lambda that compares weights and reads a local that changes; copy that local first");
        }

        NoteCall(operation);
        return WithMagnitude(Result(site, operands), operation, operands);
    }

    private Plain Thrown(IOperation operation)
    {
        foreach (var exception in operation.ChildOperations)
        {
            RequirePlain(ReadWritten(exception));
        }

        return Plain.Never;
    }
}

/// <summary>An expression with its value.</summary>
internal sealed record Operand(IOperation Operation, Value Value);

/// <summary>An expression with the state in which it is read.</summary>
internal sealed record Site(IOperation Operation, Frame Frame, ImmutableDictionary<ISymbol, Value> Variables, int ComparisonsBefore, int TermsUsedBefore);

/// <summary>A method, local function or lambda that is being read.</summary>
internal sealed class Function(IMethodSymbol symbol)
{
    public IMethodSymbol Symbol => symbol;

    public List<Operand> Returns { get; } = [];

    public Stack<Exits> Exits { get; } = [];
}

/// <summary>The states in which <c>break</c> and <c>continue</c> leave a loop or a switch.</summary>
internal sealed class Exits(bool isLoop)
{
    public bool IsLoop => isLoop;

    public List<ImmutableDictionary<ISymbol, Value>?> States { get; } = [];
}
