using Linearize.Generator.Effects;

namespace Linearize.Generator.Rules;

/// <summary>Finds the comparisons that can sway a <c>bool</c> goal in one direction only.</summary>
internal sealed class Polarity
{
    private readonly Dictionary<Node, Pull> _pulls = [];
    private readonly EffectFacts _effects;
    private readonly ILookup<Function, Node> _calls;
    private readonly ILookup<Variable, Read> _reads;
    private readonly ILookup<Variable, Assign> _assignments;

    /// <summary>Whether skipping code can show only through the writes that are on record.</summary>
    private readonly bool _isSkippingQuiet;

    private Polarity(EffectFacts effects)
    {
        var nodes = effects.Visible.Select(entry => entry.Node).ToList();
        _effects = effects;
        _calls = nodes.OfType<Call>().ToLookup(call => call.Function, call => (Node)call);
        _reads = nodes.OfType<Read>().Where(read => !effects.Aliases.Targets.Contains(read))
            .ToLookup(read => read.Variable);
        _assignments = nodes.OfType<Assign>().Where(assign => assign.Target is Read)
            .ToLookup(assign => ((Read)assign.Target).Variable);
        _isSkippingQuiet = effects.IsDeferredCodeQuiet && !UsesObjectsWithHiddenState([.. nodes.OfType<Opaque>()]);
    }

    public static Dictionary<Node, Pull> Of(Goal goal, EffectFacts effects)
    {
        var polarity = new Polarity(effects);
        polarity.Follow(goal.Entry.Body, helps: true);
        return polarity._pulls;
    }

    /// <summary>With <paramref name="helps"/>, this turning true can make the goal true, and never false.</summary>
    private void Follow(Node node, bool helps)
    {
        switch (node)
        {
            case Operator { Kind: >= Op.Less and <= Op.GreaterOrEqual and var kind }:
                _pulls[node] = kind is Op.Less or Op.LessOrEqual == helps ? Pull.Lower : Pull.Higher;
                break;
            case Operator { Kind: Op.Not }:
                Follow(node[0], !helps);
                break;
            case Operator { Kind: Op.Mask } or Operator { Spelling: "{0} | {1}" } when node.Type == TypeRef.Bool:
                node.Children.ToList().ForEach(side => Follow(side, helps));
                break;
            case If or Operator { Kind: Op.Choose } when node.Type == TypeRef.Bool:
                Choice(node, helps);
                break;
            case Block { Children: [.., var last] }:
                Follow(last, helps);
                break;
            case Read { Variable: var variable }
                when _reads[variable].Count() == 1 && !_effects.Writes.Of(variable).IsChanged
                && _assignments[variable].ToList() is [var only] && !IsRepeated(variable):
                Follow(only.Value, helps);
                break;
            case Call { Function: { IsRecursive: false } function } when _calls[function].Count() == 1:
                Body(function, helps);
                break;
            case Library { Name: "All" or "Any" or "TrueForAll" or "Exists", Children: [_, Lambda test] }:
                Body(test.Function, helps);
                break;
        }
    }

    /// <summary>Whether the goal makes an object, such as a <c>Random</c>, for unread code to work on.</summary>
    private bool UsesObjectsWithHiddenState(List<Opaque> calls)
    {
        var made = calls.Where(call => call.Trust > Trust.Harmless && call.Method?.Contains("..ctor") == true)
            .Select(_effects.Aliases.Of).ToList();
        return calls.Exists(call => call.Children is [var owner, ..] && _effects.Aliases.Of(owner) is var place
            && (made.Contains(place) || (place.IsMade && call.Trust > Trust.Harmless)));
    }

    /// <summary>One read may run several times, but each run sways the goal in the same direction.</summary>
    private static bool IsRepeated(Variable variable) => variable.Owner is null or { IsRecursive: true };

    private void Choice(Node choice, bool helps)
    {
        Follow(choice[1], helps);
        Follow(choice[2], helps);
        var outcome = (choice[1] as Constant)?.Value as bool? ?? !((choice[2] as Constant)?.Value as bool?);
        if (outcome is { } isTrue && _isSkippingQuiet
            && choice.Children.Skip(1).SelectMany(_effects.Writes.Within).All(IsPrivate))
        {
            Follow(choice[0], helps == isTrue);
        }

        bool IsPrivate(Write write) =>
            write.IsInitial || (write.Node is Assign { Target: Read } && !choice.All().Contains(write.Node)
                && write.Store.Variable is { Static: null, IsByRef: false, Owner: var home } && home == write.Function);
    }

    /// <summary>
    /// Leaving early with a constant is as good or as bad as it gets, if nothing that is skipped shows.
    /// </summary>
    private void Body(Function function, bool helps)
    {
        foreach (var node in _isSkippingQuiet && _effects.KeepsToItself(function) ? function.Body.All() : [])
        {
            if (node is Jump { Kind: JumpKind.Return, Children: [var value] })
            {
                Follow(value, helps);
            }
            else if (node is If { Otherwise: Block { Children: [] } } exit && Returned(exit.Then) is { } isTrue)
            {
                Follow(exit.Condition, helps == isTrue);
            }
        }

        static bool? Returned(Node statement) => statement switch
        {
            Block { Children: [var only] } => Returned(only),
            Jump { Kind: JumpKind.Return, Children: [Constant { Value: bool value }] } => value,
            _ => null,
        };
    }
}
