using System.Runtime.CompilerServices;

namespace Linearize.Generator.Reading.Terms;

/// <summary>Turns terms into the list of steps that the rules work on, with each distinct step once.</summary>
internal sealed class StepTable
{
    private readonly Dictionary<(Term, bool), int> _visited = [];
    private readonly Dictionary<Step, int> _positions = [];

    public List<Step> Steps { get; } = [];

    public int Add(Term term) => Add(term, isCarried: false);

    private int Add(Term term, bool isCarried)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (!_visited.TryGetValue((term, isCarried), out var position))
        {
            // A condition on a carried variable may steer that same variable. It is a step of its own, so here it can be left out.
            _visited[(term, isCarried)] = position = term switch
            {
                Carried carried => Add(carried.Resolved!, isCarried: true),
                { Kind: StepKind.If } when isCarried => Add(term.Operands[0], isCarried),
                _ => Place(term, [.. term.Operands.Select(operand => Add(operand, isCarried))]),
            };
        }

        return position;
    }

    private int Place(Term term, List<int> operands)
    {
        if (term.Kind is StepKind.Either or StepKind.If)
        {
            // Conditions that already steer the operand add nothing.
            var inner = Steps[operands[0]] is { Kind: StepKind.If } steered && term.Kind == StepKind.If ? steered.Operands.Skip(1) : [];
            operands = [.. operands.Except(inner)];
            if (operands.Count == 1)
            {
                return operands[0];
            }
        }

        var (onceEach, condition) = term.Kind == StepKind.Sum ? Repetition.OnceEach(term) : ([], null);
        var step = new Step(term.Kind, operands.ToEquatable())
        {
            Set = term.Set,
            Count = term.Count,
            Factor = term.Factor,
            OnceEach = onceEach.ToEquatable(),
            OnceEachIf = condition,
        };
        if (!_positions.TryGetValue(step, out var position))
        {
            _positions[step] = position = Steps.Count;
            Steps.Add(step);
        }

        return position;
    }
}
