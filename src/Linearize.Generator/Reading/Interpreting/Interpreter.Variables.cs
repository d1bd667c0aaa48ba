using Linearize.Generator.Diagnostics;
using Linearize.Generator.Reading.Terms;
using Linearize.Generator.Reading.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Reading.Interpreting;

internal sealed partial class Interpreter
{
    /// <summary>Variables that change, each time one is read by a lambda or through an alias, which may happen later than it seems.</summary>
    private readonly List<ISymbol> _lateReads = [];

    /// <summary>For a local that holds a query: what running it reads and compares.</summary>
    private readonly Dictionary<ISymbol, (List<ISymbol> Reads, List<Term> Comparisons)> _deferred = new(SymbolEqualityComparer.Default);

    private bool IsOwn(ISymbol variable) =>
        variable.ContainingSymbol.OriginalDefinition.Is(_function.Symbol.OriginalDefinition) || variable.ContainingSymbol.Is(_function.Symbol.PartialDefinitionPart);

    private Value Variable(IOperation reference)
    {
        var variable = reference.Variable()!;
        if (!_variables!.TryGetValue(variable, out var value))
        {
            // What patterns and out arguments declare comes from plain values only.
            return variable is ILocalSymbol ? Plain.Unknown : Unsupported(reference, "the reducer cannot reach the parameter of a primary constructor or of an extension block; copy it into a field, or use an ordinary method");
        }

        if (value is Cells || (!IsOwn(variable) && _frame.Chain.Any(frame => frame.Writes.To(variable).Any(write => write.Kind == WriteKind.Assignment))))
        {
            _lateReads.Add(variable);
        }

        if (_deferred.TryGetValue(variable, out var query))
        {
            _lateReads.AddRange(query.Reads);
            _comparisons.AddRange(query.Comparisons);
        }

        return value is Cells cells ? new Items(_ => new Weighted(cells.Term), cells.Count) : value;
    }

    /// <summary>Gives a variable a value. <paramref name="source"/> is the expression, where the code has one.</summary>
    private void Bind(ISymbol variable, Value value, IOperation? source)
    {
        var writes = _frame.Writes.To(variable).ToList();
        if (writes.Any(write => write.Kind != WriteKind.Assignment))
        {
            value = value is Weighted
                ? Refuse(Catalogue.SideEffect, writes.First(write => write.Kind != WriteKind.Assignment).Operation, "a variable that holds a weight cannot be passed by ref or out")
                : Unpredictable(variable, value);
        }
        else if (writes.Count > 0 && (value is Weighted || findings.WeightedVariables.Contains(variable)))
        {
            findings.WeightedVariables.Add(variable);
            value = source is not null ? new Weighted(AsTerm(new(source, value)))
                : value is Weighted { RawSet: null } && variable is IParameterSymbol ? value
                : Refuse(Catalogue.SideEffect, writes[0].Operation, "a parameter or out variable that holds a weight cannot be reassigned; copy it to a new local first");
        }

        if (value is Plain && value.Recipe is { } recipe)
        {
            value = value with { Recipe = Known.Later(() => Hint(recipe.Value, variable)) };
        }

        _variables = _variables?.SetItem(variable, value);
    }

    private static Known? Hint(Known? known, ISymbol variable)
    {
        if (known?.Unknowns.LastOrDefault() is { } unknown && unknown.Placeholder == known.Text && variable.Name != "_" && variable.CanBeReferencedByName)
        {
            unknown.NameHint ??= variable.Identifier();
        }

        return known;
    }

    /// <summary>What remains known of a plain variable whose contents change: the length, if it is an array that stays.</summary>
    private Value Unpredictable(ISymbol variable, Value value) => !value.IsPlain ? value
        : variable.ValueType() is IArrayTypeSymbol && _frame.Writes.Owns(variable) ? new Items(_ => Plain.Unknown, AsItems(value).Count)
        : Plain.Unknown;

    private void Declare(IVariableDeclaratorOperation declarator)
    {
        var (local, source, late, compared) = (declarator.Symbol, declarator.GetVariableInitializer()?.Value, _lateReads.Count, _comparisons.Count);
        if (local.IsRef)
        {
            Fail(Catalogue.SideEffect, declarator, "a ref local can change a value under another name");
            return;
        }

        var holdsWeights = findings.WeightedVariables.Contains(local);
        var value = source is null ? (holdsWeights ? new Weighted(Term.Zero) : Plain.Unknown) : Evaluate(source);
        if (holdsWeights && source is IArrayCreationOperation { Initializer: null, Syntax: ArrayCreationExpressionSyntax creation })
        {
            _frame.Edits.Replacements[creation.Type.ElementType] = _ => Library.Rational;
            value = new Cells(Term.Zero, AsItems(value).Count);
        }

        if (source is not null)
        {
            RequireSteady(new(source, value), late, declarator.Syntax.Ancestors().OfType<StatementSyntax>().Skip(1).FirstOrDefault(), declarator.Syntax.Span.End);
            _deferred[local] = IsComplete(new(source, value)) ? ([], []) : ([.. _lateReads.Skip(late).Distinct(SymbolEqualityComparer.Default)], [.. _comparisons.Skip(compared).Take(1)]);
        }

        Bind(local, value, source ?? (holdsWeights ? declarator : null));
        if (_variables?[local] is { HoldsExact: true } bound)
        {
            _frame.Edits.LocalTypes[(VariableDeclaratorSyntax)declarator.Syntax] = bound is Weighted ? Library.Rational
                : bound is Cells || declarator.Syntax.Parent is VariableDeclarationSyntax { Type.IsVar: true } ? "var"
                : ExactType(local.Type, bound, declarator);
            if (declarator.Syntax.Parent?.Parent is not LocalDeclarationStatementSyntax)
            {
                Unsupported(declarator, "declare a running total before the loop");
            }
        }
    }

    private static bool IsComplete(Operand value) =>
        value.Operation.Type.IsScalar()
        || (value.Operation.Written() is IInvocationOperation { TargetMethod.Name: "ToArray" or "ToList" or "ToHashSet" } copy && copy.TargetMethod.ContainingType.IsFramework()
            && (copy.Type.ItemType().IsScalar() || value.Value is Items { Sample: Carrier }));

    /// <summary>A query runs when it is used, but is read where it is written. The two agree only if what it reads stays put.</summary>
    private void RequireSteady(Operand value, int lateReadsBefore, SyntaxNode? region, int from)
    {
        var changed = IsComplete(value) ? null : _lateReads.Skip(lateReadsBefore).FirstOrDefault(variable => region is null
            || _frame.Writes.To(variable).Any(write => write.Operation.Syntax.SpanStart >= from && region.Span.Contains(write.Operation.Syntax.Span)));
        if (changed is not null)
        {
            Unsupported(value.Operation, $"it may read '{changed.Name}' after that has changed; end it with ToArray(), or copy '{changed.Name}' to a new local first");
        }
    }

    private void Assign(IOperation statement, IOperation target, Func<Operand> read)
    {
        var (late, wasRefused) = (_lateReads.Count, _isRefused);
        var (source, value) = read();
        if (target is IDiscardOperation)
        {
            return;
        }

        var write = Writes.Of(statement).First();
        if (write.Variable is not { } variable || !IsOwn(variable) || !_frame.Writes.IsPrivate(write))
        {
            Fail(Catalogue.SideEffect, statement, "only the locals of the method or lambda itself, and arrays that it creates, may be assigned");
            return;
        }

        RequireSteady(new(source, value), late, null, 0);
        if (write.Kind == WriteKind.Contents)
        {
            Store(statement, target, variable, new(source, value), wasRefused);
        }
        else if (value is not Weighted && (!value.IsPlain || _variables!.GetValueOrDefault(variable) is { IsPlain: false } and not Weighted))
        {
            Unsupported(statement, "a variable cannot switch between collections or objects that hold weights; keep an index instead");
        }
        else if (value is Weighted && _variables?.ContainsKey(variable) == false)
        {
            Unsupported(statement, "a variable that holds a weight needs a declaration of its own");
        }
        else
        {
            Bind(variable, value, source);
        }
    }

    /// <summary>An assignment to an element of a local collection.</summary>
    private void Store(IOperation statement, IOperation target, ISymbol variable, Operand value, bool wasRefused)
    {
        Evaluate(target);
        var held = _variables!.GetValueOrDefault(variable) ?? Plain.Unknown;
        if (held is Cells cells)
        {
            _variables = _variables!.SetItem(variable, cells with { Term = Term.Either(cells.Term, AsTerm(value)) });
        }
        else if (!held.IsPlain || !value.Value.IsPlain)
        {
            if (value.Value is Weighted && target is IArrayElementReferenceOperation)
            {
                findings.WeightedVariables.Add(variable);
            }

            ForgetPlainNumber(wasRefused);
            Unsupported(statement, "terms can be stored only in an array that starts as zeros, such as 'new double[n]'");
        }
    }

    private void Update(Site site, ICompoundAssignmentOperation update) => Assign(update, update.Target, () =>
    {
        var (left, right) = (Read(update.Target), ReadWritten(update.Value));
        if (!IsArithmeticOnWeights(update, left, right))
        {
            Opaque(site, [left, right]);
            return new(update, Changed(update, left.Value, ((AssignmentExpressionSyntax)update.Syntax).OperatorToken.Text.TrimEnd('='), right.Value, right.Operation.Type));
        }

        return new(update, left.Value is Weighted && !update.OutConversion.IsImplicit
            ? Refuse(Catalogue.Inexact, update, "may narrow a weight", "give the variable a wider type")
            : Apply(update, update.OperatorKind, left, right));
    });

    private void Step(IIncrementOrDecrementOperation step) => Assign(step, step.Target, () => new(step, Evaluate(step.Target) is { IsPlain: true } old
        ? Changed(step, old, step.Kind == OperationKind.Increment ? "+" : "-", Plain.From(() => Known.Of("1", step.Type)), step.Type)
        : Refuse(Catalogue.PlainMeetsWeight, step)));

    private Plain Changed(IOperation change, Value old, string sign, Value amount, ITypeSymbol? amountType)
    {
        if (!IsSigned(change.Type) || !IsSigned(amountType))
        {
            return Plain.Unknown;
        }

        var result = Plain.From(() => old.Known is { } left && amount.Known is { } right ? Known.Of($"{left.Operand} {sign} {right.Operand}", change.Type, left, right) : null);
        return sign is "+" or "-" ? result with { Magnitude = Combined(BoundOperator.Add, old, amount), Drift = Moved(old, amount) } : result;
    }
}
