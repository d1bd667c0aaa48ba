namespace Linearize.CompilerServices;

/// <summary>An object of the caller's, as a goal meets it. An input has no <paramref name="holder"/>.</summary>
internal sealed class Visit(object value, Reach reach, Visit? holder)
{
    public object Value => value;

    public Reach Reach => reach;

    public Visit? Holder => holder;

    public bool IsInSolution { get; } = reach.Is(Use.Chosen) || holder?.IsInSolution == true;

    public bool IsParameter => holder is null && !reach.Is(Use.Static);

    public bool IsItem { get; } =
        reach.Name is Reach.Items or Reach.Unwrapped || holder is { IsItem: true, Value: ValueType };

    /// <summary>The input or member that holds it, or holds the collection that it is in.</summary>
    public string Name => IsItem ? holder!.Name
        : holder?.Holder is null ? reach.Shown
        : $"{(holder.IsItem ? holder.Holder : holder).Reach.Shown}.{reach.Shown}";

    /// <summary>Whether it is one of some objects, or lies within one.</summary>
    public bool IsWithin(HashSet<object> objects)
    {
        var visit = this;
        for (; visit is not null && !objects.Contains(visit.Value); visit = visit.Holder)
        {
        }

        return visit is not null;
    }

    /// <summary>Every object that the steps lead to, once for each step. No query is run.</summary>
    /// <param name="steps">The steps from each place.</param>
    /// <param name="inputs">A value for each first step.</param>
    /// <param name="onlySolution">Whether to leave out the other members of an object that holds a solution.</param>
    public static List<Visit> All(ILookup<int, Reach> steps, object?[] inputs, bool onlySolution)
    {
        var found = new List<Visit>();
        var seen = new Dictionary<(Reach, bool), HashSet<object>>();
        foreach (var (input, step) in inputs.Zip(steps[Reach.Input]))
        {
            Add(input, step, null);
        }

        for (int at = 0; at < found.Count; at++)
        {
            var visit = found[at];
            bool isHolder = onlySolution && !visit.IsInSolution && visit.Reach.Is(Use.HoldsChosen);
            foreach (var step in steps[visit.Reach.To]
                .Where(step => !isHolder || step.Is(Use.Chosen | Use.HoldsChosen)))
            {
                foreach (object? part in Parts(visit.Value, step))
                {
                    Add(part, step, visit);
                }
            }
        }

        return found;

        void Add(object? value, Reach step, Visit? holder)
        {
            if (Anatomy.CanLeadOn(value) && new Visit(value, step, holder) is var visit)
            {
                var key = (step, visit.IsInSolution);
                if ((seen.GetValueOrDefault(key) ?? (seen[key] = new(ReferenceEqualityComparer.Instance))).Add(value))
                {
                    found.Add(visit);
                }
            }
        }
    }

    private static IEnumerable<object?> Parts(object whole, Reach step) => step.Name switch
    {
        Reach.Items => Anatomy.Items(whole),
        Reach.Unwrapped => [whole],
        _ => Anatomy.Fields(whole.GetType()).Where(step.Reads).Select(field => field.GetValue(whole)),
    };
}
