using Linearize.Generator.Effects;

namespace Linearize.Generator.Emitting;

/// <summary>
/// Writes the check that none of the caller's values is in use under a second name. Most goals change nothing and
/// keep no solution in a member, and get none.
/// </summary>
internal sealed class SharingEmitter
{
    private readonly Reducer _reducer;
    private readonly CallerUses _uses;
    private readonly string? _field;

    public SharingEmitter(Reducer reducer, MirrorLayout layout)
    {
        (_reducer, _uses) = (reducer, new(reducer.Goal, reducer.Sorts, layout));
        var exposed = _uses.Exposed.ToList();
        var given = _uses.Inputs.Where(input => input.Kind == InputKind.Solution)
            .Select(input => reducer.Sorts.Effects.Aliases.Of(input.Variable));
        var chosen = _uses.Steps.Where(step => step.Is(Use.Chosen)).Select(step => step.To);
        var solution = Place.Below(chosen.Concat(given));
        _field = exposed.Count == 0 ? null : reducer.Members.Take("Sharing");
        IsForEachRun = exposed.Exists(step => step.Is(Use.Filled) && solution.Contains(step.To));
    }

    /// <summary>Whether the goal changes a collection of its solution, which only a run can look at.</summary>
    public bool IsForEachRun { get; }

    /// <summary>The statement for the result's constructor, if any.</summary>
    public string? OfInstance() => _field is null ? null
        : Require("RequireOfInstance", input => input.Kind == InputKind.Solution ? "null" : input.Name);

    /// <summary>The statement for one run, if any. <paramref name="kept"/> gives an input as it was reduced.</summary>
    public string? OfRun(Func<Input, string> kept) =>
        IsForEachRun ? Require("RequireOfRun", input => input.IsEvaluated ? input.Name : kept(input)) : null;

    public void Declare(CodeWriter code)
    {
        if (_field is not null)
        {
            var calls = _reducer.Sorts.Effects.Visible.Select(entry => (entry.Node as Opaque)?.Method).OfType<string>();
            code.Line($"private static readonly {Names.SharingCheck} {_field} = "
                + $"new(\"{string.Join(" ", calls.Distinct())}\",{string.Join(",", _uses.Steps.Select(Step))});");
        }
    }

    private string Step(Reach step) => $"\n    new({Number(step.From)}, \"{step.Name}\", {Number(step.To)}, "
        + $"{Names.Use}.{step.Use.ToString().Replace(", ", $" | {Names.Use}.")})";

    private string Number(Place? place) => (place is null ? 0 : _uses.Places.IndexOf(place) + 1).Invariant();

    private string Require(string method, Func<Input, string> value)
    {
        var values = _uses.Inputs.Select(input => input.Variable switch
        {
            { Type.IsScalar: true } => "null",
            { Static: { } field } => _reducer.Accessors.Raw(field, null).Text,
            _ => value(input),
        });
        return $"{_field}.{method}(new object[] {{ {values.Commas()} }});";
    }
}
