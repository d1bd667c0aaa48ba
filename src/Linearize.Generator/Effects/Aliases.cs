using System.Runtime.CompilerServices;

namespace Linearize.Generator.Effects;

/// <summary>A number, a truth value or a string is copied from one place to another.</summary>
internal sealed record Flow(Node Source, Place To);

/// <summary>A place that code which is not read is given, or gives.</summary>
internal sealed record Crossing(Node At, Node? Operand, Place Place);

/// <summary>Gives every node of a goal its place. Objects that meet are merged; numbers flow one way.</summary>
internal sealed class Aliases
{
    private readonly Dictionary<object, Place> _places = [];
    private readonly Dictionary<Node, Place[]> _slots = [];
    private readonly Dictionary<Shape, Place> _shaped = [];
    private readonly HashSet<Function> _seen = [];
    private readonly Goal _goal;

    public Aliases(Goal goal)
    {
        _goal = goal;
        foreach (var input in goal.Inputs)
        {
            Lay(input.Shape, Of(input.Variable));
        }

        Visit(goal.Entry);
    }

    /// <summary>
    /// Every node with its function, in the order of the program. A call comes after its callee's body.
    /// </summary>
    public List<(Node Node, Function Function)> Nodes { get; } = [];

    /// <summary>The variables and members that are assigned rather than read.</summary>
    public HashSet<Node> Targets { get; } = [];

    public List<Flow> Flows { get; } = [];

    public List<Crossing> Escapes { get; } = [];

    public List<Crossing> Entries { get; } = [];

    /// <summary>The results and <c>out</c> arguments of virtual calls, which an override may set otherwise.</summary>
    public List<Node> Overridable { get; } = [];

    public IEnumerable<Function> Functions => _seen;

    public IEnumerable<(Shape Shape, Place Place)> Shapes => _shaped.Select(entry => (entry.Key, entry.Value.Root));

    /// <summary>Null for a node that was made after this analysis.</summary>
    public Place? Find(Node node) => _places.TryGetValue(node, out var place) ? place.Root : null;

    public Place Of(Node node) => _places[node].Root;

    public Place Of(Variable variable) => Get(variable, variable.Type);

    public Place ResultOf(Function function) => Get(function, function.Result);

    /// <summary>The place of the values of one type argument.</summary>
    public Place Slot(Library call, int variable) => _slots[call][variable].Root;

    private Place Get(object key, TypeRef type) =>
        _places.TryGetValue(key, out var place) ? place.Root : (_places[key] = new()).Seen(type);

    private void Lay(Shape? shape, Place place)
    {
        if (shape is null)
        {
            return;
        }

        Get(shape is Shape.Link link ? link.Target : shape, shape.Type).Merge(place);
        _shaped[shape] = place;
        (shape as Shape.Object)?.Members.ForEach(member => place.Part(member.Field));
        foreach (var (path, part) in shape.Parts)
        {
            Lay(part, place.Part(path));
        }
    }

    private void Visit(Function function)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (!_seen.Add(function))
        {
            return;
        }

        foreach (var node in function.Body.All())
        {
            _places[node] = Locate(node, function).Seen(node.Type);
            foreach (var hidden in (node as Application)?.Hidden ?? [])
            {
                Visit(hidden);
                Entries.AddRange(hidden.Parameters.Select(parameter => new Crossing(node, null, Of(parameter))));
                Escapes.AddRange(
                    node is Opaque ? [] : node.Children.Select(operand => new Crossing(node, operand, Of(operand))));
            }

            Nodes.Add((node, function));
        }
    }

    private Place Locate(Node node, Function function)
    {
        switch (node)
        {
            case Read read:
                return Of(read.Variable);
            case Member member:
                return Of(member.Owner).Part(member.Field);
            case Assign assign:
                Targets.Add(assign.Target);
                Move(assign.Value, Of(assign.Target));
                break;
            case If or Operator { Kind: Op.Choose } when node.Type != TypeRef.Void:
                return Move(node[2], Move(node[1], new()));
            case Block { Children: [.., var last] } when node.Type != TypeRef.Void:
                return Move(last, new());
            case Operator { Kind: Op.Cast }:
                return Cast(node);
            case Operator { Kind: Op.Lookup } when _goal.CatalogueOf(node.Type) is { } catalogue:
                Escapes.Add(new(node, node[0], Of(node[0])));
                return Of(catalogue.Variable).Part(Role.Item);
            case Operator { Kind: Op.SameObject } when !node[0].Type.IsScalar && !node[1].Type.IsScalar:
                Of(node[0]).Merge(Of(node[1]));
                break;
            case Loop { Item: { } item } loop:
                Of(loop.Head).Part(Role.Item).Merge(Of(item));
                break;
            case Jump { Kind: JumpKind.Return or JumpKind.Yield, Children: [var value] } jump:
                Move(value, jump.Kind == JumpKind.Return ? ResultOf(function) : ResultOf(function).Part(Role.Item));
                break;
            case Lambda lambda:
                return Delegate(lambda.Function);
            case Call call:
                return Call(call);
            case Library call:
                return Library(call);
            case Opaque other:
                return Opaque(other);
        }

        return new();
    }

    private Place Move(Node value, Place to)
    {
        if (value.Type.IsScalar)
        {
            Flows.Add(new(value, to));
        }
        else
        {
            to.Merge(Of(value));
        }

        return to;
    }

    /// <summary>
    /// What a class of the user's gives through an interface of .NET comes from code that is not followed.
    /// </summary>
    private Place Cast(Node cast)
    {
        var isViewed = cast[0].Type is { Category: Category.Object, Name: not "Object" }
            && cast.Type.Category == Category.Library;
        Entries.AddRange(cast.Type.Arguments.Where(_ => isViewed)
            .Select(argument => new Crossing(cast, null, Of(cast[0]).Part(argument.Path))));
        return Of(cast[0]);
    }

    private Place Delegate(Function function)
    {
        Visit(function);
        var place = new Place();
        place.Part(Role.Result).Merge(ResultOf(function));
        for (var at = 0; at < function.Parameters.Count; at++)
        {
            place.Part(Role.Argument(at)).Merge(Of(function.Parameters[at]));
        }

        return place;
    }

    private Place Call(Call call)
    {
        foreach (var (argument, parameter) in call.Children.Zip(call.Function.Parameters, (a, p) => (a, p)))
        {
            if (parameter.IsByRef)
            {
                Of(parameter).Merge(Of(argument));
            }
            else
            {
                Move(argument, Of(parameter));
            }
        }

        Visit(call.Function);
        var given = call.ByRef.Select(at => call[at]).Append(call).Where(_ => call.Virtual is not null).ToList();
        Overridable.AddRange(given);
        Entries.AddRange(given.Where(value => call.Hidden.Count > 0 && !value.Type.IsScalar)
            .Select(value => new Crossing(call, null, value == call ? ResultOf(call.Function) : Of(value))));
        return ResultOf(call.Function);
    }

    private Place Library(Library call)
    {
        var slots = _slots[call] = [.. call.Routine.Variables.Select(type => new Place().Seen(type))];
        var result = call.Routine.IsView ? Of(call[0]) : new();
        foreach (var port in call.Routine.Ports)
        {
            var operand = port.Operand == Port.Result ? null : call[port.Operand];
            var place = (operand is null ? result : Of(operand)).Part(port.Path);
            if (port.Variable == Port.Fixed)
            {
                var isGiven = operand is null || call.ByRef.Contains(port.Operand) || port.Path.Any(Role.IsArgument);
                Entries.AddRange(isGiven ? [new(call, null, place)] : []);
                Escapes.AddRange(operand is null ? [] : [new(call, operand, place)]);
            }
            else if (operand is not null && port.Path.Count == 0 && !call.ByRef.Contains(port.Operand))
            {
                Move(operand, slots[port.Variable]);
            }
            else
            {
                slots[port.Variable].Merge(place);
            }
        }

        return result;
    }

    private Place Opaque(Opaque node)
    {
        var result = node.Shows is { } path ? Of(node[0]).Part(path) : new();
        Escapes.AddRange(node.Children.Select(operand => new Crossing(node, operand, Of(operand))));
        Entries.AddRange(
            node.ByRef.Select(at => Of(node[at])).Append(result).Select(place => new Crossing(node, null, place)));
        return result;
    }
}
