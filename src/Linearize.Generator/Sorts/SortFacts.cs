using Linearize.Generator.Effects;

namespace Linearize.Generator.Sorts;

internal enum ResultKind
{
    Weighted,
    Count,
    Truth,
}

/// <summary>The third stage: which numbers are terms, and every use of one that is not linear.</summary>
internal sealed class SortFacts
{
    private const string NoTerm =
        "no weight is part of this value; a goal that only counts must return an integer type";

    private readonly Dictionary<Place, List<int>?> _rawSets = [];

    private SortFacts(Goal goal, EffectFacts effects)
    {
        var aliases = (Effects = effects).Aliases;
        (Graph, Refusals) = (new(aliases), new(effects));
        Neutrals = new(goal, aliases, Graph);
        var linearity = new Linearity(goal, Graph, Refusals, Neutrals);
        var operators = effects.Visible.Select(entry => entry.Node).OfType<Operator>().ToList();
        operators.ForEach(linearity.CheckOperation);
        Boundaries.CheckNumbers(aliases, Graph, Refusals);
        new Boundaries(effects, Graph, Refusals, new(goal, effects, Graph, Refusals)).CheckObjects();
        operators.ForEach(linearity.CheckOperands);
        Graph.Edges.ForEach(linearity.CheckFlow);

        var value = goal.Entry.Body;
        Result = value.Type == TypeRef.Bool ? ResultKind.Truth
            : value.Type.Category == Category.Integer && !Graph.IsWeighted(value) ? ResultKind.Count
            : ResultKind.Weighted;
        var isTerm = Result != ResultKind.Weighted || linearity.TryTerm(value, mayBeLimit: false);
        Copies = new(goal, effects, Graph, Refusals);
        Factors = linearity.Factors.ToDictionary(
            product => product.Key, product => ExactFactors.Of(product.Key, product.Value));
        var (boundaries, inputs) =
            (new Boundaries(effects, Graph, Refusals, Copies), new InputChecks(goal, effects, Graph, Copies));
        Faults = [.. Refusals.Live(goal, effects.Hidden), .. linearity.Faults, .. boundaries.Check(),
            .. new UnseenReads(effects, Copies).Check(), .. inputs.Check()];

        var hasUnread = Faults.Exists(fault => !fault.IsOfUnreadValue
            && new[] { Catalogue.Unsupported, Catalogue.Escapes, Catalogue.SideEffect }.Contains(fault.Rule));
        Faults.RemoveAll(fault => hasUnread && fault.IsOfUnreadValue);

        // Weights that the reducer cannot find count as plain, which is no second mistake.
        var hasUnlisted = Faults.Exists(fault => fault.Arguments.Contains(Boundaries.Unlisted));
        Faults.RemoveAll(fault => hasUnlisted && fault.Rule == Catalogue.PlainMeetsWeight);
        if (!Faults.Exists(fault => fault.IsError) && !isTerm && goal.Sets.Count > 0)
        {
            Faults.Add(Fault.At(LastResult(value).Site, Catalogue.Unsupported, NoTerm));
        }

        Faults.AddRange(inputs.CheckForSolution() is { } warning ? [warning] : []);
        (IsBroken, HasLeftovers) = (boundaries.IsBroken, inputs.HasLeftovers);
    }

    public EffectFacts Effects { get; }

    public TermGraph Graph { get; }

    public Refusals Refusals { get; }

    public Neutrals Neutrals { get; }

    public Copies Copies { get; }

    /// <summary>The plain factor of each product and quotient of a term.</summary>
    public Dictionary<Node, ExactFactor> Factors { get; }

    public ResultKind Result { get; }

    public List<Fault> Faults { get; }

    /// <summary>
    /// Whether the goal gives weights to code that the compiler rejects, and so gets no error of ours.
    /// </summary>
    public bool IsBroken { get; }

    public bool HasLeftovers { get; }

    /// <summary>Whether the goal asks if two collections of weights are one.</summary>
    public bool ComparesRows => Effects.Visible.Any(entry => entry.Node is Operator { Kind: Op.SameObject } test
        && Effects.Aliases.Of(test[0]) is var place && Copies.HoldsMarked(place)
        && place.Types.Exists(type => type.IsCollection));

    public static SortFacts Of(Goal goal, EffectFacts effects) => new(goal, effects);

    /// <summary>What comparing a value looks at: the value itself, or the fields of a tuple.</summary>
    public static IEnumerable<Place> Leaves(Place place) => Place.Closure([place], whole =>
        whole.Types.Exists(type => type.Category == Category.Tuple || type.IsNullable)
            ? whole.Parts.Select(part => part.Place)
            : []);

    /// <summary>The faults that do not merely follow from weights that are read unseen at these places.</summary>
    public IEnumerable<Fault> FaultsBeside(List<Site> unseen) => Faults.Where(fault => unseen.Count == 0
        || !(fault.Arguments.Contains(NoTerm) || unseen.Exists(site => site.Syntax == fault.Site.Syntax)));

    public bool IsWeighted(Node node) => Graph.IsWeighted(node);

    /// <summary>Whether a routine adds up terms, or picks the largest or smallest.</summary>
    public bool IsComputed(Library call) => call.Routine.Folded is not null && IsWeighted(call);

    /// <summary>Whether a term is infinite does not depend on the size of any weight.</summary>
    public static bool TestsForInfinity(Node node) => node is Operator { IsComparison: true }
        && node.Children.Any(side => ExactFactors.Bare(side) is Constant { Infinity: not 0 });

    /// <summary>The places of the terms that a node compares.</summary>
    public IEnumerable<Place> Compared(Node node) => (node switch
    {
        Operator when Refusals.IsSpoiled(node) || TestsForInfinity(node) => [],
        Operator { IsComparison: true } or Operator { Kind: Op.Max or Op.Min or Op.Clamp or Op.Abs } =>
            node.Children.Select(Graph.PlaceOf),
        Library { Routine.Folded: { } variable, Name: not ("Sum" or "Average") } fold =>
            [Effects.Aliases.Slot(fold, variable)],
        Library call => call.Routine.Equates.Concat(call.Routine.Orders)
            .SelectMany(variable => Leaves(Effects.Aliases.Slot(call, variable))),
        _ => Enumerable.Empty<Place?>(),
    }).Where(Graph.IsWeighted)!;

    /// <summary>The sets that a term comes from, if it is always zero or one weight as the caller gave it.</summary>
    public List<int>? RawSets(Place place)
    {
        if (!_rawSets.TryGetValue(place, out var sets))
        {
            var origins = Graph.Origins(place);
            _rawSets[place] = sets = origins.SelectMany(origin => Graph.Inflows[origin]).All(edge => edge.By
                is null or Operator { Kind: Op.Widen or Op.ExactBits or Op.Max or Op.Min }
                    or Library { Name: not ("Sum" or "Average") })
                ? [.. origins.SelectMany(Graph.SeedsAt).Distinct().OrderBy(set => set)]
                : null;
        }

        return sets;
    }

    /// <summary>Whether a limit such as <c>int.MaxValue</c> reaches a wider type, where a sum can pass it.</summary>
    public bool IsWidened(Node limit) => Neutrals.Adopted[limit].IsWidened || Neutrals.Adopted[limit].Type != limit.Type
        || Graph.Edges.Exists(edge => edge.By is Operator { Kind: Op.Widen } or Library { Name: "Average" }
            && Graph.IsWeighted(edge.To) && Graph.Origins(edge.To).Contains(Graph.PlaceOf(limit)!));

    /// <summary>
    /// The sets that the goal casts to <c>Rational</c>, which asks for the exact bits of a <c>double</c>.
    /// </summary>
    public HashSet<int> SetsReadAsBits() =>
    [
        .. Effects.Visible.Select(entry => entry.Node)
            .Where(node => node is Operator { Kind: Op.ExactBits } && IsWeighted(node))
            .SelectMany(node => Graph.Origins(Graph.PlaceOf(node)!)).SelectMany(Graph.SeedsAt),
    ];

    private static Node LastResult(Node value) => value is Call call
        && call.Function.Body.All().FindLast(
            node => node is Jump { Kind: JumpKind.Return, Children: [not Constant { IsZero: true }] }) is { } exit
        ? exit[0]
        : value;
}
