using Linearize.Generator.Sorts;

namespace Linearize.Generator.Emitting;

/// <summary>The class that holds the new weights and evaluates the goal on them.</summary>
internal sealed class ResultEmitter
{
    private readonly Reducer _reducer;
    private readonly CodeWriter _code;
    private readonly List<Input> _kept;
    private readonly Dictionary<Input, string> _fields;
    private readonly bool _keepsIdentity;
    private readonly EvaluateEmitter _evaluate;

    public ResultEmitter(Reducer reducer, CodeWriter code)
    {
        (_reducer, _code, _keepsIdentity) = (reducer, code, reducer.Sorts.Effects.ObservesIdentity);
        _kept = [.. reducer.Goal.Inputs.Where(
            input => input.IsReduced || input.Shape?.HoldsWeights == true
                || reducer.Sorts.Copies.Shadowed.Contains(input.Variable))
            .Where(input => input.Kind != InputKind.Solution)];
        var taken = new NameSource(reducer.Sets.Select(set => set.Field));
        _fields = _kept.ToDictionary(
            input => input, input => reducer.Members.Take(taken.Take("_" + input.Name.TrimStart('@', '_'))));
        _evaluate = new(reducer);
    }

    /// <summary>The method that counts the terms of one solution.</summary>
    public string Count => _evaluate.Count;

    public void Emit()
    {
        var (placement, copy) = (_reducer.Placement, new CopyEmitter(_reducer, _fields));
        var walks = _reducer.Sets.ConvertAll(Walk);
        _code.Line("/// <summary>The new weights, and the goal under them.</summary>");
        _code.Open(
            $"public sealed class Result{placement.TypeParameters} : {_evaluate.BaseTypes}{placement.Constraints}");
        _kept.ForEach(input => _code.Line($"private readonly {input.Code} {_fields[input]};"));
        _reducer.Sets.ForEach(set =>
            _code.Line($"private readonly {Names.WeightSet}<{set.NumberType}, {walks[set.Index].Type}> {set.Field};"));
        copy.Sharing.Declare(_code);
        _code.Line();
        EmitConstructor(walks, copy.Sharing.OfInstance());
        foreach (var set in _reducer.Sets.Where(set => set.Property is not null))
        {
            var unused = _reducer.Proven.Proof.Uses(set.Index)
                ? ""
                : " The goal does not use these weights, so only their signs and order are kept.";
            _code.Line($"\n/// <summary>What replaces <c>{CodeWriter.Xml(set.Name)}</c>.{unused}</summary>");
            _code.Line($"public {walks[set.Index].Type} {set.Property} => this.{set.Field}.Shaped;");
        }

        _evaluate.Emit(_code, copy, [.. _kept.Where(IsShared)]);
        copy.Emit(_code);
        _code.Close();
    }

    private (string Visit, string Type, string Parameter) Walk(WeightMember set)
    {
        var names = new NameSource([.. _reducer.TakenNames]);
        var walk = names.Take("walk");
        var (input, (call, type)) = set.Limit is not null ? (null, ("", Names.BigInteger)) : _kept
            .Select(input =>
                (Input: (Input?)input,
                    Visit: ShapeText.Walk(
                        input.Shape, set, new("this." + _fields[input]), walk, names, _reducer)))
            .Where(found => found.Visit is not null).Select(found => (found.Input, found.Visit!.Value)).First();
        return ($"{walk} => {call}", type, input?.Name.TrimStart('@') ?? "");
    }

    /// <summary>An input that is one weight, or one list of them, is read without a lambda.</summary>
    private (string Method, string Field)? Direct(WeightMember set) => set.IsReadAsBits ? null : _kept
        .Select(input => input.Shape switch
        {
            Shape.Number number when number.Set == set.Index => ("AddNumber", _fields[input]),
            Shape.List { Rank: 1, Item: Shape.Number number } when number.Set == set.Index =>
                ("AddNumbers", _fields[input]),
            _ => default((string, string)?),
        })
        .FirstOrDefault(found => found is not null);

    /// <summary>Structure is not copied for a goal that compares objects, as a copy is another object.</summary>
    private bool IsLeftAsItIs(Input input) => _keepsIdentity && (input.Shape is null || _reducer.Sorts.ComparesRows);

    private bool IsShared(Input input) =>
        IsLeftAsItIs(input) ? !input.Variable.Type.IsScalar : !ShapeText.IsCopiedWhole(input.Variable.Type);

    private void EmitConstructor(List<(string Visit, string Type, string Parameter)> walks, string? check)
    {
        var (problem, most) = (_reducer.FreeNames().Take("problem"), _reducer.MaxTerms);
        string?[] more = [most is null ? null : $"long? {most}", $"{Names.GoalProblem} {problem}"];
        _code.Open($"internal Result({Reducer.Declarations(_reducer.Instance, more)})");
        if (check is not null)
        {
            _code.Line(check);
        }

        foreach (var input in _kept)
        {
            var given = input.Variable.Static is { } field ? _reducer.Accessors.Read(field, null).Text : input.Name;
            var copy = IsLeftAsItIs(input)
                ? null
                : ShapeText.Snapshot(input.Variable.Type, given, input.Shape is not null, _reducer.FreeNames());
            _code.Line(
                $"this.{_fields[input]} = {(copy is null ? given : input.IsReduced ? $"{given} = {copy}" : copy)};");
        }

        foreach (var (set, walk) in _reducer.Sets.Zip(walks, (set, walk) => (set, walk)))
        {
            var name = Microsoft.CodeAnalysis.CSharp.SymbolDisplay.FormatLiteral(set.Name, quote: true);
            _code.Line($"this.{set.Field} = {problem}." + (set.Limit is { } limit
                ? $"AddLimit<{set.NumberType}>({name}, {limit.Code}{(set.IsWidenedLimit ? ", isWidened: true" : "")});"
                : Direct(set) is { } direct
                    ? $"{direct.Method}<{set.NumberType}>({name}, \"{walk.Parameter}\", this.{direct.Field});"
                : $"Add<{set.NumberType}, {walk.Type}>({name}, \"{walk.Parameter}\", {walk.Visit});"));
        }

        var proof = most is null
            ? _reducer.ProveCall
            : $"{most} is null ? null : {_reducer.ProveCall.TrimEnd(')')}.Value)";
        // A dynamic argument would make the call dynamic, which one on the base class may not be.
        proof = _reducer.Instance.Exists(input => input.Variable.Type.Code == "dynamic")
            ? $"({Names.Proof})({proof})"
            : proof;
        _code.Line($"base.Solve({problem}{(most is null ? "" : $".WithMaxTerms({most})")}, {proof}, {Needs()});");
        _code.Close();
    }

    private string Needs()
    {
        var sorts = _reducer.Sorts;
        var isSpecial = sorts.HasLeftovers || sorts.Neutrals.Adopted.Values.Any(constant => constant.Infinity != 0);
        var readsObjects =
            _kept.Exists(input => IsShared(input) && sorts.Copies.HoldsExact(sorts.Effects.Aliases.Of(input.Variable)));
        string?[] needs = [isSpecial ? "SpecialTerms" : null, readsObjects ? "CallersObjects" : null];
        return string.Join(
            " | ", needs.OfType<string>().DefaultIfEmpty("None").Select(need => $"{Names.Needs}.{need}"));
    }
}
