using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Reading.Interpreting;

internal sealed partial class Interpreter
{
    private void Execute(IOperation statement)
    {
        System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack();
        if (statement is ILocalFunctionOperation or IEmptyOperation)
        {
            return;
        }

        if (_variables is null)
        {
            // Dead code is not read, so its copy would not compile.
            if (!statement.IsImplicit && statement is not IBranchOperation)
            {
                _frame.Edits.Replacements[statement.Syntax] = _ => ";";
            }

            return;
        }

        switch (statement)
        {
            case IBlockOperation or IVariableDeclarationGroupOperation:
                ExecuteAll(statement.ChildOperations);
                break;
            case IVariableDeclarationOperation declaration:
                ExecuteAll(declaration.Declarators);
                break;
            case IVariableDeclaratorOperation declarator:
                Declare(declarator);
                break;
            case IExpressionStatementOperation expression:
                Perform(expression.Operation);
                break;
            case IReturnOperation { Kind: OperationKind.Return } exit:
                _function.Returns.AddRange(exit.ReturnedValue is { } value ? [Read(value)] : []);
                _variables = null;
                break;
            case IThrowOperation:
                Thrown(statement);
                _variables = null;
                break;
            case IBranchOperation { BranchKind: BranchKind.Break or BranchKind.Continue } jump when _function.Exits.Count > 0:
                _function.Exits.First(exits => exits.IsLoop || jump.BranchKind == BranchKind.Break).States.Add(_variables);
                _variables = null;
                break;
            case IConditionalOperation conditional:
                If(conditional);
                break;
            case ISwitchOperation choice:
                Switch(choice);
                break;
            case ILoopOperation loop:
                Loop(loop);
                break;
            default:
                Unsupported(statement, "a goal may use locals, if, switch, loops, break, continue, return and throw");
                break;
        }
    }

    private void ExecuteAll(IEnumerable<IOperation> statements)
    {
        foreach (var statement in statements)
        {
            Execute(statement);
        }
    }

    private void Perform(IOperation expression)
    {
        switch (expression)
        {
            case ISimpleAssignmentOperation { IsRef: false } assignment:
                Assign(assignment, assignment.Target, () => Read(assignment.Value));
                break;
            case ICompoundAssignmentOperation update:
                Update(Here(update), update);
                break;
            case IIncrementOrDecrementOperation step:
                Step(step);
                break;
            case IDeconstructionAssignmentOperation assignment:
                var late = _lateReads.Count;
                var source = ReadWritten(assignment.Value);
                if (source.Operation.Type is not INamedTypeSymbol { IsTupleType: true } tuple || !tuple.TupleElements.All(element => element.Type.IsScalar()))
                {
                    RequireSteady(source, late, null, 0);
                }

                Deconstruct(assignment.Target, source, assignment, source.Operation.Type);
                break;
            default:
                Evaluate(expression);
                break;
        }
    }

    private void If(IConditionalOperation conditional)
    {
        // `if (x > best) best = x;` is a running maximum.
        var only = conditional.WhenTrue is IBlockOperation { Operations: { Length: 1 } inner } ? inner[0] : conditional.WhenTrue;
        if (conditional.WhenFalse is null
            && only is IExpressionStatementOperation { Operation: ISimpleAssignmentOperation { Target: ILocalReferenceOperation } assignment }
            && AsMaxOrMin(conditional.Condition, assignment.Value, assignment.Target) is { } extreme)
        {
            Assign(assignment, assignment.Target, () => new(assignment.Value, extreme));
            return;
        }

        RequirePlain(ReadWritten(conditional.Condition));
        var before = _variables;
        Execute(conditional.WhenTrue);
        (var taken, _variables) = (_variables, before);
        ExecuteAll(conditional.WhenFalse is { } otherwise ? [otherwise] : []);
        _variables = Merge([taken, _variables], conditional);
    }

    private void Switch(ISwitchOperation choice)
    {
        ReadSwitched(choice.Value);
        var clauses = choice.Cases.SelectMany(section => section.Clauses).ToList();
        foreach (var test in clauses.SelectMany(clause => clause.ChildOperations))
        {
            RequirePlain(Read(test));
        }

        var (before, exits) = (_variables, new Exits(isLoop: false));
        exits.States.Add(clauses.Any(clause => clause.CaseKind == CaseKind.Default) ? null : before);
        _function.Exits.Push(exits);
        foreach (var section in choice.Cases)
        {
            _variables = before;
            ExecuteAll(section.Body);
        }

        _function.Exits.Pop();
        _variables = Merge(exits.States, choice);
    }
}
