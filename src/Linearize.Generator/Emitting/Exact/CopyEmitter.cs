using Linearize.Generator.Sorts;

namespace Linearize.Generator.Emitting;

/// <summary>
/// The exact copy of a goal: a class, generic in its terms, that holds the instance and runs the goal.
/// </summary>
internal sealed class CopyEmitter
{
    private readonly Reducer _reducer;
    private readonly Dictionary<Input, string> _kept;
    private readonly CopyParts _copy;
    private readonly Importer _importer;
    private readonly List<string> _fields = [];

    /// <param name="reducer">The goal.</param>
    /// <param name="kept">The result's field for each input that it keeps.</param>
    public CopyEmitter(Reducer reducer, Dictionary<Input, string> kept)
    {
        (_reducer, _kept, _copy) = (reducer, kept, new(reducer));
        (_importer, Sharing) = (new(reducer, _copy), new(reducer, _copy.Layout));
        (Name, Run) = (reducer.Members.Take("ExactCopy"), reducer.Members.Take("Value"));
        Run = reducer.OnlySolution is null ? Run : "Value";
    }

    /// <summary>The base class, which is the same for all terms.</summary>
    public string Base => _reducer.OnlySolution is { } only ? $"{Names.ExactGoal}<{only.Code}, {ValueType}>" : Name;

    public string Run { get; }

    public SharingEmitter Sharing { get; }

    public string ValueType => _reducer.Sorts.Result == ResultKind.Truth ? "bool" : Names.Rational;

    private string Name { get; }

    public void Emit(CodeWriter code)
    {
        var (term, terms, result) = (_copy.Types.Term, _reducer.Members.Take("terms"), _reducer.Members.Take("result"));
        var signature = $"{ValueType} {Run}({Reducer.Declarations(_reducer.Evaluated)})";
        var (imports, run) = (Import(result), RunOnce(signature));
        var constructor =
            $"public {Name}(Result{_reducer.Placement.TypeParameters} {result}, {Names.TermSource}<{term}> {terms})\n"
                + Lines.Braced([$"this.{_copy.Terms} = {terms};", .. Readers(result, terms), .. imports]);
        var mirrors = new List<string>();
        while (mirrors.Count < _copy.Types.Mirrored.Count)
        {
            mirrors.Add(_copy.Layout.Declare(_copy.Types.Mirrored[mirrors.Count]));
        }

        string[] members =
            [constructor, run, .. _copy.Methods.Declarations, .. _importer.Helpers.Declarations, .. mirrors];
        var needsMirrors = members.Any(member => member.Contains("this." + _copy.Known));
        _fields.InsertRange(0, [
            $"private readonly {Names.TermSource}<{term}> {_copy.Terms};",
            .. needsMirrors ? new[] { $"private readonly {Names.Mirrors} {_copy.Known} = new();" } : []]);
        code.Line($$"""

            protected override object MakeExactCopy<{{term}}>({{Names.TermSource}}<{{term}}> {{terms}}) =>
                new {{Name}}<{{term}}>(this, {{terms}});

            """);
        if (_reducer.OnlySolution is null)
        {
            code.Line($"private abstract class {Name}\n{Lines.Braced([$"public abstract {signature};"])}\n");
        }

        code.Open($"private sealed class {Name}<{term}> : {Base}\n    where {term} : struct, {Names.ITerm}<{term}>");
        code.Line(string.Join("\n\n", members.Prepend(string.Join("\n", _fields))));
        code.Close();
    }

    private Cargo CargoOf(Input input) =>
        new(input.Variable.Type, _reducer.Sorts.Effects.Aliases.Of(input.Variable), input.Shape);

    /// <summary>
    /// Catalogues come first, so that an object gets its weights from there, however else it is reached.
    /// </summary>
    private List<string> Import(string result)
    {
        var statements = new List<string>();
        foreach (var input in _kept.Keys.OrderBy(input => input.Kind != InputKind.Catalogue))
        {
            var (cargo, field, source) = (CargoOf(input), _kept[input], new Code($"{result}.{_kept[input]}"));
            if (input.Kind != InputKind.Catalogue)
            {
                _copy.Inputs[input.Variable] = field;
                _fields
                    .Add(
                        $"private {(input.Kind == InputKind.Static ? "" : "readonly ")}"
                        + $"{_copy.Types.Of(cargo.Type, cargo.Place)} {field};");
                statements.Add($"this.{field} = {_importer.Instance(source, cargo):any};");
            }
            else if (cargo.At(cargo.Type.Arguments[0]) is { Shape: { } shape } item
                && _reducer.Sorts.Copies.IsMirrored(item.Place))
            {
                _copy.Catalogues[shape] = field;
                _fields
                    .Add(
                        $"private readonly {Names.Catalogue}<{item.Type.Code}, {_copy.Types.Mirror(item.Place!)}> "
                        + $"{field};");
                var each = _importer.Containers.Lambda(one => _importer.Instance(one, item));
                statements.Add($"this.{field} = new({source}, \"{input.Name.TrimStart('@')}\", {each});");
            }
        }

        return statements;
    }

    private List<string> Readers(string result, string terms) => [.. _copy.Readers.Select(reader =>
    {
        var (set, term) = (reader.Set, _copy.Types.Term);
        _fields
            .Add(
                $"private readonly {(set.Limit is null ? $"global::System.Func<{set.NumberType}, {term}>" : term)} "
                + $"{reader.Field};");
        return $"this.{reader.Field} = {terms}.Of({result}.{set.Field})"
            + $"{(set.Limit is { } limit ? $"({limit.Code})" : "")};";
    })];

    private string RunOnce(string signature)
    {
        var writer = _copy.NewWriter();
        _reducer.TakenNames.ForEach(name => writer.Locals.Fresh(name));
        writer.Lines.Add(Sharing.OfSolution());
        var (start, needsOwnStatics) = (writer.Lines.Add(null), false);

        // The solution is read first, as it may show that a listed object has changed.
        foreach (var input in _reducer.Goal.Inputs.OrderBy(input => input.Kind != InputKind.Solution)
            .Where(input => input.Kind == InputKind.Solution || _copy.Inputs.ContainsKey(input.Variable)))
        {
            var (variable, cargo) = (input.Variable, CargoOf(input));
            var given = variable.Static is { } field
                ? (cargo.LeadsToSolution ? _reducer.Accessors.Read(field, null) : null)
                : input.IsEvaluated ? new Code(input.Name) : null;
            var kept = input.Kind == InputKind.Solution ? given! : new("this." + _copy.Inputs[variable]);
            var isScratch = variable.Static is not null && input.Shape is null
                && (_reducer.Sorts.Effects.Writes.Of(variable).IsChanged
                    || _reducer.Sorts.Copies.IsPerRun(cargo.Place));
            var value = input.Kind == InputKind.Solution ? _importer.Solution(kept, cargo)
                : isScratch ? _importer.Solution(_reducer.Accessors.Read(variable.Static!, null), cargo)
                : _importer.Cloner.Clone(kept, given, cargo);
            start.Text ??= value.Text.Contains(_copy.Run) ? $"var {_copy.Run} = new {Names.Mirrors}();" : null;
            if (variable.Static is not null)
            {
                needsOwnStatics |= value != kept || _reducer.Sorts.Effects.Writes.Of(variable).IsChanged;
                writer.Lines.Add(value == kept ? null : $"{kept} = {value:any};");
            }
            else
            {
                var isAsItIs = value == kept && !variable.Type.IsValueType;
                writer.Locals.Alias(variable,
                    isAsItIs ? kept : writer.Locals.Variable(value, "own" + Names.Pascal(input.Name.TrimStart('@'))));
            }
        }

        var result = writer.Value(_reducer.Goal.Entry.Body);
        writer.Lines.Add(_reducer.Sorts.Result == ResultKind.Weighted
            ? $"return this.{_copy.Terms}.Read({result:any});"
            : $"return {result:any};");
        var body = Lines.Braced(writer.Lines.Current);
        if (!needsOwnStatics)
        {
            return $"public override {signature}\n{body}";
        }

        var (once, arguments) =
            (_reducer.Members.Take("RunOnce"), _reducer.Evaluated.Select(input => input.Name).Commas());
        return $"public override {signature} =>\n    (({Name}<{_copy.Types.Term}>)this.MemberwiseClone()).{once}("
            + $"{arguments});\n\n"
            + $"private {ValueType} {once}({Reducer.Declarations(_reducer.Evaluated)})\n{body}";
    }
}
