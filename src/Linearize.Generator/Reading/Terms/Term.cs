namespace Linearize.Generator.Reading.Terms;

/// <summary>A term while a goal is being read. Terms are shared, so they are compared by reference.</summary>
internal class Term(StepKind kind, params Term[] operands)
{
    public static Term Zero { get; } = new(StepKind.Zero);

    public StepKind Kind => kind;

    public Term[] Operands => operands;

    public IEnumerable<Term> ValueOperands => kind == StepKind.If ? operands.Take(1) : operands;

    public int Set { get; init; }

    /// <summary>For a weight: the enumerations within which it is a different one in every pass.</summary>
    public ImmutableList<Address> Addresses { get; init; } = ImmutableList<Address>.Empty;

    public Bound? Count { get; init; }

    public Enumeration? Over { get; init; }

    public FactorModel? Factor { get; init; }

    public static Term Add(Term left, Term right) => left == Zero ? right : right == Zero ? left : new(StepKind.Add, left, right);

    public static Term Subtract(Term left, Term right) => right == Zero ? left : new(StepKind.Subtract, left, right);

    // Every term's bounds already allow for zero.
    public static Term Either(Term left, Term right) => left == Zero || left == right ? right : right == Zero ? left : new(StepKind.Either, left, right);

    public static Term Sum(Bound count, Term term, Enumeration over) => term == Zero ? Zero : new(StepKind.Sum, term) { Count = count, Over = over };

    public static Term If(Term term, IReadOnlyCollection<Term> conditions) =>
        conditions.Count == 0 || term == Zero ? term : new(StepKind.If, [term, .. conditions]);

    /// <summary>The weights and the carried variables that the value is made of.</summary>
    public IEnumerable<Term> Leaves()
    {
        var seen = new HashSet<Term> { this };
        var pending = new Stack<Term>(seen);
        while (pending.Count > 0)
        {
            var term = pending.Pop();
            if (term is Carried || term.Kind == StepKind.Weight)
            {
                yield return term;
            }

            foreach (var operand in term.ValueOperands.Where(seen.Add))
            {
                pending.Push(operand);
            }
        }
    }
}

/// <summary>What a variable holds when a pass of a loop begins. That is known once the whole loop has been read.</summary>
internal sealed class Carried() : Term(StepKind.Either)
{
    public Term? Resolved { get; set; }
}
