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
            return variable is ILocalSymbol ? Plain.Unknown : Unsupported(reference, "the reducer cannot reach a primary constructor's parameter; keep it in a property");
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
                : Refuse(Catalogue.SideEffect, writes[0].Operation, "it changes a parameter or a weight; use a new local with a value of its own");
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
            RequireSteady(source, late, declarator.Syntax.Ancestors().OfType<StatementSyntax>().Skip(1).FirstOrDefault(), declarator.Syntax.Span.End);
            _deferred[local] = IsComplete(source) ? ([], []) : ([.. _lateReads.Skip(late).Distinct(SymbolEqualityComparer.Default)], [.. _comparisons.Skip(compared).Take(1)]);
        }

        Bind(local, value, source ?? (holdsWeights ? declarator : null));
        if (_variables?[local] is { HoldsExact: true } bound)
        {
            _frame.Edits.LocalTypes[(VariableDeclaratorSyntax)declarator.Syntax] = bound is Weighted ? Library.Rational : "var";
            if (declarator.Syntax.Parent?.Parent is not LocalDeclarationStatementSyntax)
            {
                Unsupported(declarator, "declare a running total before the loop");
            }
        }
    }

    private static bool IsComplete(IOperation value) =>
        value.Type.IsScalar()
        || (value.Written() is IInvocationOperation { TargetMethod.Name: "ToArray" or "ToList" or "ToHashSet" } copy && copy.TargetMethod.ContainingType.IsFramework()
            && copy.Type.ItemType() is { } item && (item.IsScalar() || item.DeclaringSyntaxReferences.Any()));

    /// <summary>A query runs when it is used, but is read where it is written. The two agree only if what it reads stays put.</summary>
    private void RequireSteady(IOperation value, int lateReadsBefore, SyntaxNode? region, int from)
    {
        var changed = IsComplete(value) ? null : _lateReads.Skip(lateReadsBefore).FirstOrDefault(variable => region is null
            || _frame.Writes.To(variable).Any(write => write.Operation.Syntax.SpanStart >= from && region.Span.Contains(write.Operation.Syntax.Span)));
        if (changed is not null)
        {
            Unsupported(value, $"it may read '{changed.Name}' after that has changed; end it with ToArray(), or copy '{changed.Name}' to a new local first");
        }
    }

    private void Assign(IOperation statement, IOperation target, Func<Operand> read)
    {
        var late = _lateReads.Count;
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

        RequireSteady(source, late, null, 0);
        if (write.Kind == WriteKind.Contents)
        {
            Store(statement, target, variable, new(source, value));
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
    private void Store(IOperation statement, IOperation target, ISymbol variable, Operand value)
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

            Unsupported(statement, "terms can be stored only in an array that starts as zeros, such as 'new double[n]'");
        }
    }

    private void Update(Site site, ICompoundAssignmentOperation update) => Assign(update, update.Target, () =>
    {
        var (left, right) = (Read(update.Target), ReadWritten(update.Value));
        if (!IsArithmeticOnWeights(update, left, right))
        {
            Opaque(site, [left, right]);
            return new(update, Changed(update, left.Value, ((AssignmentExpressionSyntax)update.Syntax).OperatorToken.Text.TrimEnd('='), right.Value));
        }

        return new(update, left.Value is Weighted && !update.OutConversion.IsImplicit
            ? Refuse(Catalogue.Inexact, update, "may narrow a weight", "give the variable a wider type")
            : Apply(update, update.OperatorKind, left, right));
    });

    private void Step(IIncrementOrDecrementOperation step) => Assign(step, step.Target, () => new(step, Evaluate(step.Target) is { IsPlain: true } old
        ? Changed(step, old, step.Kind == OperationKind.Increment ? "+" : "-", Plain.From(() => Known.Of("1", step.Type)))
        : Refuse(Catalogue.PlainMeetsWeight, step)));

    private static Plain Changed(IOperation change, Value old, string sign, Value amount) => Plain.From(() =>
        change.Type?.SpecialType is SpecialType.System_Int32 or SpecialType.System_Int64 && old.Known is { } left && amount.Known is { } right
        && right.Type?.SpecialType is SpecialType.System_Int32
            ? Known.Of($"{left.Operand} {sign} {right.Operand}", change.Type, left, right)
            : null);

    /// <summary>Hands the fields of a tuple or pair to the variables on the left, or the whole value to one variable.</summary>
    private void Deconstruct(IOperation target, Value value, IOperation blame, ITypeSymbol? type)
    {
        switch (target)
        {
            case IDeclarationExpressionOperation declaration:
                Retype((declaration.Syntax as DeclarationExpressionSyntax)?.Type, value);
                Deconstruct(declaration.Expression, value, blame, type);
                break;
            case ITupleOperation tuple when value.IsPlain || value is Parts:
                var isTuple = type is { IsTupleType: true };
                var types = isTuple ? ((INamedTypeSymbol)type!).TupleElements.Select(element => element.Type).ToList()
                    : type.IsFramework("KeyValuePair") ? [.. ((INamedTypeSymbol)type!).TypeArguments] : null;
                findings.SideEffect ??= types is null && type?.GetMembers("Deconstruct").Any(method => !method.IsImplicitlyDeclared) != false ? blame.Syntax : null;
                for (var i = 0; i < tuple.Elements.Length; i++)
                {
                    var name = isTuple ? $"Item{(i + 1).Invariant()}" : i == 0 ? "Key" : "Value";
                    Deconstruct(tuple.Elements[i], types is null ? Plain.Unknown : Part(value, i, types[i], name), blame, types?[i]);
                }

                break;
            case IDiscardOperation:
                break;
            case ILocalReferenceOperation { IsDeclaration: true, Local: var local } when value.IsPlain || local.Type.Is(type):
                Bind(local, local.Type.Is(type) ? value : Plain.Unknown, null);
                break;
            case ILocalReferenceOperation or IParameterReferenceOperation when value.IsPlain && IsOwn(target.Variable()!) && Evaluate(target).IsPlain:
                Bind(target.Variable()!, Plain.Unknown, null);
                break;
            default:
                Unsupported(blame, "take it apart one assignment at a time, without changing types");
                break;
        }
    }

    private void Retype(TypeSyntax? type, Value value)
    {
        if (type is not null && value.HoldsExact)
        {
            _frame.Edits.Replacements[type] = _ => "var";
        }
    }
}
