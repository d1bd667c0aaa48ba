using Linearize.Generator.Diagnostics;
using Linearize.Generator.Reading.Terms;
using Linearize.Generator.Reading.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Reading.Interpreting;

// A loop's body is read once, with a placeholder for each running total. What one pass does to the placeholder then
// bounds the total after any number of passes (Lemma 4.6).
internal sealed partial class Interpreter
{
    private void Loop(ILoopOperation loop)
    {
        var (over, late) = (new Enumeration(), _lateReads.Count);
        ExecuteAll((loop as IForLoopOperation)?.Before ?? ImmutableArray<IOperation>.Empty);
        var source = loop is IForEachLoopOperation each ? ReadWritten(each.Collection) : null;
        if (source is not null)
        {
            RequireSteady(source, late, loop.Body.Syntax, 0);
        }

        if (_variables is not { } before)
        {
            return;
        }

        var condition = (loop as IForLoopOperation)?.Condition ?? (loop as IWhileLoopOperation)?.Condition;
        var bottom = (loop as IForLoopOperation)?.AtLoopBottom ?? ImmutableArray<IOperation>.Empty;
        var writes = bottom.Prepend(loop.Body).Append(condition).OfType<IOperation>().SelectMany(part => new Writes(part).All)
            .Where(write => write.Variable is not null && before.ContainsKey(write.Variable)).ToLookup(write => write.Variable, SymbolEqualityComparer.Default);
        var totals = writes.Select(group => group.Key!).Where(variable => before[variable] is Weighted or Cells)
            .Select(variable => (Variable: variable, Carried: new Carried())).ToList();
        _variables = before.SetItems(writes.Select(group => group.Key!).Select(variable => new KeyValuePair<ISymbol, Value>(variable,
            totals.FirstOrDefault(total => total.Variable.Is(variable)).Carried is { } carried ? WithTerm(before[variable], carried)
            : _frame.Writes.Owns(variable) || !before[variable].IsPlain ? before[variable]
            : Plain.Unknown)));

        var counter = loop is IForLoopOperation counted ? Counter(counted, before, writes, over) : null;
        var passes = source is not null ? AsItems(source.Value).Count() : counter?.Passes;
        var (unknown, start) = (_variables, _comparisons.Count);
        BoundTallies(loop, before, writes, passes);
        var drifts = StartDrifts(writes.Select(group => group.Key!));

        // The condition is also tested after the last pass, when the counter is past its range.
        var isTestedFirst = loop is not IWhileLoopOperation { ConditionIsTop: false };
        TestCondition(isTestedFirst ? condition : null);
        var conditionCompares = _comparisons.Count > start;
        _variables = counter is { } bound ? _variables!.SetItem(bound.Variable, bound.Value) : _variables;
        if (source is not null)
        {
            BindItem((IForEachLoopOperation)loop, source, over);
        }

        var exits = new Exits(isLoop: true);
        _function.Exits.Push(exits);
        Execute(loop.Body);
        _function.Exits.Pop();

        // A pass that ends in break counts as a whole one, though it skips the step at the bottom.
        var ended = _variables = Merge(exits.States.Append(_variables), loop) ?? unknown;
        ExecuteAll(bottom);
        TestCondition(isTestedFirst ? null : condition);
        var end = Merge([ended, _variables], loop)!;
        var blame = source?.Operation ?? condition ?? loop;
        _variables = unknown!.SetItems(Close(totals, before, end, writes, new(over, passes, blame, conditionCompares, ConditionsSince(start))));
        BoundTallies(loop, before, writes, passes);
        EndDrifts(drifts, before, end, passes);
    }

    private void TestCondition(IOperation? condition)
    {
        if (condition is not null)
        {
            RequirePlain(ReadWritten(condition));
        }
    }

    private void BindItem(IForEachLoopOperation loop, Operand source, Enumeration over)
    {
        var syntax = (CommonForEachStatementSyntax)loop.Syntax;
        var info = Microsoft.CodeAnalysis.CSharp.CSharpExtensions.GetForEachStatementInfo(_frame.Model, syntax);
        var item = AsItems(source.Value).Next(over);
        if (loop.IsAsynchronous || source.Value is not (Items or Plain) || !info.ElementConversion.IsIdentity || !info.ElementType.Is(source.Operation.Type.ItemType()))
        {
            item = item.IsPlain && source.Value.IsPlain ? Plain.Unknown : Unsupported(source.Operation, "give the loop's variable the type of the items, or use 'var'");
        }

        if (loop.LoopControlVariable is IVariableDeclaratorOperation declarator)
        {
            Bind(declarator.Symbol, item, null);
            Retype((syntax as ForEachStatementSyntax)?.Type, declarator.Symbol, source.Operation);
        }
        else
        {
            Deconstruct(loop.LoopControlVariable, new(loop, item), source.Operation, info.ElementType);
        }
    }

    private List<KeyValuePair<ISymbol, Value>> Close(
        List<(ISymbol Variable, Carried Carried)> totals, ImmutableDictionary<ISymbol, Value> before, ImmutableDictionary<ISymbol, Value> end, ILookup<ISymbol?, Write> writes, Passes passes)
    {
        var recurrences = totals.ToDictionary(total => (Term)total.Carried, total => Recurrence.Of(TermOf(end[total.Variable]), total.Carried));
        var reads = recurrences.ToDictionary(entry => entry.Key, entry => entry.Value?.Reads().Where(recurrences.ContainsKey).ToList() ?? []);
        var results = new List<KeyValuePair<ISymbol, Value>>();
        foreach (var (variable, carried) in totals)
        {
            var recurrence = recurrences[carried];
            if (recurrence is null || FeedsItself(carried, reads))
            {
                Fail(Catalogue.UnboundedGrowth, writes[variable].First().Operation, recurrence is null
                    ? $"doubles, scales or negates '{variable.Name}' in every pass"
                    : $"feeds '{variable.Name}' back into itself through another variable");
                recurrence = new(null, null, false);
            }

            var first = Term.Either(TermOf(before[variable]), recurrence.Reset ?? Term.Zero);
            var increment = recurrence.Increment ?? Term.Zero;
            var count = passes.Count ?? Repetition.PassesThatCount(increment, passes.Over);
            if (count is null)
            {
                Fail(Catalogue.UnboundedCount, passes.Blame, BecauseOfSideEffect + (passes.Blame.Parent is IWhileLoopOperation or IForLoopOperation
                    ? " (a loop has one only as a for that counts to a limit taken from the weights' lengths or the unmarked parameters)"
                    : ""));
                count = new Bound.Number(0);
            }

            // When a pass begins, at most all the others have run.
            carried.Resolved = Term.Add(first, Term.Sum(passes.Count is null || passes.TestsTotals ? count : new Bound.OneLess(count), increment, passes.Over));
            var last = Term.Add(first, Term.Sum(count, Term.If(increment, passes.Conditions), passes.Over));
            results.Add(new(variable, WithTerm(before[variable], recurrence is { IsExtreme: true } && increment == Term.Zero ? new(StepKind.MaxOrMin, last, last) : last)));
        }

        return results;
    }

    private static bool FeedsItself(Term start, Dictionary<Term, List<Term>> reads)
    {
        var reached = new HashSet<Term>();
        var pending = new Stack<Term>([start]);
        while (pending.Count > 0)
        {
            reads[pending.Pop()].Where(reached.Add).ToList().ForEach(pending.Push);
        }

        return reached.Contains(start);
    }

    private static Term TermOf(Value total) => (total as Weighted)?.Term ?? (total as Cells)?.Term ?? Term.Zero;

    private static Value WithTerm(Value total, Term term) => total is Cells cells ? new Cells(term, cells.Count) : new Weighted(term);

    private sealed record Passes(Enumeration Over, Bound? Count, IOperation Blame, bool TestsTotals, List<Term> Conditions);
}
