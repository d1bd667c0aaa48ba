using Linearize.Generator.Rules;

namespace Linearize.Generator.Emitting;

/// <summary>The method that replays the derivation with the sizes of one instance.</summary>
internal static class ProofEmitter
{
    public static void Emit(GoalModel goal, Derivation derivation, List<List<int>> groups, CodeWriter code)
    {
        var names = goal.FreeNames();
        var proof = names.Take("proof");
        var terms = goal.Steps.Select((step, index) => names.Take($"term{(index + 1).Invariant()}")).ToList();

        code.Open($"private static {Library.Proof} {goal.ProveName()}{goal.Signature()}");
        foreach (var parameter in goal.Instance.Where(parameter => parameter.MustNotBeNull))
        {
            code.Line($"{Library.ArgumentNullException}.ThrowIfNull({parameter.Name});");
        }

        foreach (var shared in goal.SharedValues)
        {
            code.Line($"var {shared.Name} = {shared.Code};");
        }

        code.Line($"var {proof} = new {Library.Proof}();");
        for (var index = 0; index < terms.Count; index++)
        {
            var step = goal.Steps[index];
            code.Line($"var {terms[index]} = {proof}.{step.Kind}({string.Join(", ", Arguments(step, terms))}); // {derivation.Facts[index].What}");
        }

        if (goal.ValueStep is { } value)
        {
            code.Line($"{proof}.Returns({terms[value]});");
        }

        foreach (var set in Enumerable.Range(0, goal.Sets.Count).Where(set => goal.Sets[set].IsMetric))
        {
            code.Line($"{proof}.Metric({set.Invariant()});");
        }

        foreach (var group in groups)
        {
            code.Line($"{proof}.Group({Numbers(group)}); // {string.Join(", ", group.Select(set => goal.Sets[set].Name))}");
        }

        code.Line($"return {proof};");
        code.Close();
    }

    private static IEnumerable<string> Arguments(Step step, List<string> terms)
    {
        var operands = step.Operands.Select(operand => terms[operand]);
        return step.Kind switch
        {
            StepKind.Weight => [$"set: {step.Set.Invariant()}"],
            StepKind.Scale => operands.Prepend(step.Factor!.Code),
            StepKind.Sum when step.OnceEach.Count == 0 => operands.Prepend(step.Count!.Code()),
            StepKind.Sum => operands.Prepend(step.Count!.Code()).Append(step.OnceEachIf is null
                ? $"onceEach: new[] {{ {Numbers(step.OnceEach)} }}"
                : $"onceEach: {step.OnceEachIf} ? new[] {{ {Numbers(step.OnceEach)} }} : new int[0]"),
            _ => operands,
        };
    }

    private static string Numbers(IEnumerable<int> numbers) => string.Join(", ", numbers.Select(number => number.Invariant()));
}
