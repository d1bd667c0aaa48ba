using Linearize.Generator.Effects;
using Linearize.Generator.Sorts;

namespace Linearize.Generator.Emitting;

/// <summary>Writes nodes with terms in place of weights, and mirrors in place of the objects that hold them.</summary>
internal sealed class ExactDialect(Reducer reducer, CopyParts copy)
    : Dialect(reducer.Accessors, reducer.Placement, reducer.StatesChecks)
{
    private readonly SortFacts _sorts = reducer.Sorts;
    private readonly Inertness _inertness = new(reducer.Sorts.Effects);

    /// <summary>Values that no result depends on, and that are stored where terms are.</summary>
    private readonly HashSet<Node> _fillers =
    [
        .. reducer.Sorts.Graph.Edges.Where(edge => edge.By is null && reducer.Sorts.Graph.IsWeighted(edge.To))
            .Select(edge => edge.Source!).Where(source => !reducer.Sorts.IsWeighted(source)),
    ];

    private Aliases Aliases => _sorts.Effects.Aliases;

    public override string TypeOf(Node node) => copy.Types.Of(node.Type, Aliases.Find(node));

    public override string TypeOf(Variable variable) => copy.Types.Of(variable.Type, Aliases.Of(variable));

    public override string ResultOf(Function function) => copy.Types.Of(function.Result, Aliases.ResultOf(function));

    public override string ItemOf(Node collection) =>
        copy.Types.Of(collection.Type.Item!, Aliases.Find(collection)?.Find(Role.Item));

    public override string VariableOf(Library call, int variable) =>
        copy.Types.Of(call.Routine.Variables[variable], Aliases.Slot(call, variable));

    public override bool IsInert(Node node) => _inertness.Of(node);

    public override bool IsChanged(Variable variable) => _sorts.Effects.Writes.Of(variable).IsChanged
        || (variable.Type is { IsValueType: true, IsScalar: false } && Aliases.Of(variable).IsWritten);

    public override Code? Own(Node node, Code? owner) => node switch
    {
        Read read when copy.Inputs.TryGetValue(read.Variable, out var name) && read.Variable.Static is not null =>
            new("this." + name),
        Member member when PartOf(member) is { Keeping: not Keeping.Live } part => new($"{owner}.{part.Name}"),
        _ => null,
    };

    public override Code Holder(Member member, Code owner) => PartOf(member) is null ? owner : Code.Loose(
        $"({member.Field.Owner.Code}){owner}."
        + $"{(copy.Layout.IsPaired(Aliases.Of(member.Owner)) ? "Current" : "Source")}");

    public override Code? Special(Node node, BodyWriter writer)
    {
        var isAdopted = _sorts.Neutrals.Adopted.TryGetValue(node, out var constant);
        if (!isAdopted && !_fillers.Contains(node))
        {
            return Rewritten(node, writer);
        }

        if (node.All().Exists(part => part is not (Constant or Read or Operator { Kind: Op.Widen or Op.Negate })))
        {
            writer.Statements.Discard(Rewritten(node, writer) ?? writer.Expressions.Write(node), node.Type);
        }

        return constant switch
        {
            { IsLimit: true } => new($"this.{copy.Reader(_sorts.Neutrals.SetOf(node))}") { IsSettled = true },
            { Infinity: not 0 } =>
                new($"this.{copy.Terms}.Infinity{(constant.Infinity > 0 ? "" : ".Times(-1)")}") { IsSettled = true },
            _ => Code.Default(copy.Types.Term),
        };
    }

    private Part? PartOf(Member member) => Aliases.Find(member.Owner) is var place && _sorts.Copies.IsMirrored(place)
        ? copy.Layout.PartsOf(place!).Find(part => part.Field.Key == member.Field.Key)
        : null;

    private bool IsExact(Node node) => _sorts.IsWeighted(node) || _sorts.Copies.HoldsExact(Aliases.Find(node));

    private bool IsMirrored(Node node) => _sorts.Copies.IsMirrored(Aliases.Find(node));

    private Code? Rewritten(Node node, BodyWriter writer) => node switch
    {
        Operator { Kind: Op.Lookup } when IsMirrored(node) => new(
            $"this.{copy.Catalogues[reducer.Goal.CatalogueOf(node.Type)!.Shape!.At(Role.Item)!]}"
            + $".Find(({node.Type.Code}){writer.Value(node[0])})"),
        Operator { Kind: not Op.Cast } or Opaque { Trust: <= Trust.Harmless, ByRef.Count: 0 }
            when _sorts.Refusals.IsSpoiled(node) && (node.Type.IsScalar || node.Children.Any(IsExact)) =>
                Unused(node, writer),
        Operator { Kind: Op.Cast or Op.Choose or Op.IsType or Op.SameObject } operation
            when node.Children.Any(IsExact) =>
            Code.Fill(Respelled(operation), writer.Operands.Write(node.Children)),
        Operator operation when node.Children.Any(_sorts.IsWeighted) =>
            new TermWriter(_sorts, copy.Types.Term, writer).Apply(operation),
        Library fold when _sorts.IsComputed(fold) => new TermWriter(_sorts, copy.Types.Term, writer).Fold(fold),
        Call call when _sorts.Copies.IsCopied(call) =>
            writer.Operands.Apply(call, operands => Call(call, operands, writer)),
        Opaque { Spelling: { } spelling } other when node.Children.Any(IsMirrored) => writer.Operands.Apply(
            other, operands => Code.Fill(spelling, operands.Select((operand, at) => StandIn(node[at], operand)))),
        New when IsMirrored(node) => Code.Loose($"new {TypeOf(node)}()"
            + (node.Type is { IsValueType: false, IsAccessible: true }
                ? $" {{ Made = typeof({node.Type.Code}) }}"
                : "")),
        _ => null,
    };

    /// <summary>What the goal's value does not depend on is not computed.</summary>
    private Code Unused(Node node, BodyWriter writer)
    {
        node.Children.ToList().ForEach(writer.Statements.Write);
        return node.Type.Code == "string" ? new("\"\"") { IsSettled = true } : Code.Default(TypeOf(node));
    }

    private string Respelled(Operator node) => node.Kind switch
    {
        Op.Choose => $"{Names.Goal}.If<{TypeOf(node)}>({Spelled.Arguments(0, 3)})",
        Op.Cast when IsMirrored(node) => "{0}",
        Op.Cast => $"({TypeOf(node)}){(node.Spelling!.Contains("(object){0}") ? "(object)" : "")}{{0}}",
        Op.IsType => $"{Names.Mirror}.Is<{node.Tested!.Code}>({{0:any}})",
        _ when IsMirrored(node[0]) =>
            $"{(node.Spelling!.Contains("!=") ? "!" : "")}{Names.Mirror}.AreSame({{0:any}}, {{1:any}})",
        _ => node.Spelling!,
    };

    private Code StandIn(Node operand, Code code) =>
        IsMirrored(operand) ? Code.Loose($"({operand.Type.Code}){Names.Mirror}.Behind({code:any})") : code;

    private Code Call(Call call, List<Code> operands, BodyWriter writer)
    {
        var function = call.Function;
        var name = function.Kind == FunctionKind.Method
            ? "this." + copy.Methods.NameOf(function)
            : writer.Functions.Local(function);
        var arguments = operands.Select(
            (operand, at) => (function.Parameters[at].IsByRef ? "ref " : "") + operand.Text);
        return new($"{name}({arguments.Commas()})");
    }
}
