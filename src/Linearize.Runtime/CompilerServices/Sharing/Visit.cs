namespace Linearize.CompilerServices;

/// <summary>An object of the caller's, as a goal meets it. An input has no <paramref name="holder"/>.</summary>
internal sealed class Visit(object value, Reach reach, Visit? holder)
{
    public object Value => value;

    public Reach Reach => reach;

    public bool IsInSolution { get; } = reach.Is(Use.Chosen) || holder?.IsInSolution == true;

    public bool IsParameter => holder is null && !reach.Is(Use.Static);

    public bool IsItem => reach.Name is Reach.Items or Reach.Unwrapped
        || (holder?.IsItem == true && holder.Value is ValueType);

    /// <summary>The input or member that holds it, or holds the collection that it is in.</summary>
    public string Name => IsItem ? holder!.Name : reach.Shown;

    /// <summary>Every object that the steps lead to, once for each step. No query is run.</summary>
    public static List<Visit> All(ILookup<int, Reach> steps, object?[] inputs)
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
            foreach (var step in steps[visit.Reach.To])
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
