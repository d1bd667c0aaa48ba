namespace Linearize.Generator.Rules;

/// <summary>Applies the paper's lemmas to each step in turn, which gives the field, α's formula and a line of explanation.</summary>
internal sealed class Derivation
{
    private readonly GoalModel _goal;
    private readonly List<Fact> _facts = [];

    public Derivation(GoalModel goal)
    {
        _goal = goal;
        foreach (var step in goal.Steps)
        {
            _facts.Add(Derive(step));
        }
    }

    public IReadOnlyList<Fact> Facts => _facts;

    public bool IsFractional => _facts.Any(fact => fact.IsFractional);

    /// <summary>Every comparison must be covered, also one that steers a loop or a filter rather than a term (Lemma 5.4).</summary>
    public Formula Alpha => _facts
        .Where((_, index) => index == _goal.ValueStep || _goal.Steps[index].Kind is StepKind.Compare or StepKind.MaxOrMin or StepKind.Abs)
        .Reverse()
        .Select(fact => fact.Alpha)
        .Append(Formula.Number(1))
        .Aggregate(Formula.Max);

    private static Formula SumOf(Formula count, Formula alpha, bool isFractional) =>
        isFractional ? alpha.Factorial() * count * alpha : count * alpha;

    private Fact Derive(Step step)
    {
        var operands = step.Operands.Select(index => _facts[index]).ToList();
        var isFractional = operands.Any(operand => operand.IsFractional) || step.Factor is { IsFractional: true };
        var largest = operands.Select(operand => operand.Alpha).Aggregate(Formula.Number(0), Formula.Max);
        var lemma = isFractional ? "Lemma 4.10" : "Lemma 4.6";
        var two = Formula.Number(2);
        var (alpha, what, source) = step.Kind switch
        {
            StepKind.Zero => (largest, "zero", null),
            StepKind.Weight => (Formula.Number(1), $"one weight of {_goal.Sets[step.Set].Name}", "Observation 4.2"),
            StepKind.Negate => (largest, "a change of sign", "Lemma 4.4"),
            StepKind.Add or StepKind.Subtract => (
                isFractional ? SumOf(two, largest, isFractional) : operands[0].Alpha + operands[1].Alpha,
                step.Kind == StepKind.Add ? "a sum of two" : "a difference",
                lemma),
            StepKind.Scale => (Formula.Of(step.Factor!.Size) * largest, $"a factor bounded by {Formula.Of(step.Factor.Size)}", "Lemma 4.4"),
            StepKind.Sum => (SumOf(Formula.Of(step.Count!), largest, isFractional), $"a sum of at most {Formula.Of(step.Count!)} terms", lemma),
            StepKind.MaxOrMin => (isFractional ? two * largest * largest : two * largest, "a maximum or minimum", lemma),
            StepKind.Abs => (largest, "a magnitude", "Lemma 5.4"),
            StepKind.Compare => (largest, "a condition on its sign", "Lemma 5.4"),
            StepKind.If => (largest, "a term that a condition steers", "Lemma 5.4"),
            _ => (largest, "one of two terms", (string?)"Observation 4.3"),
        };
        return new(alpha, isFractional, what, source);
    }
}

internal sealed record Fact(Formula Alpha, bool IsFractional, string What, string? Source);
