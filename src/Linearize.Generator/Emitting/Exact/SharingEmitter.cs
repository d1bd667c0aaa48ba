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
        _field = CallerUses.AreExposed(_uses.Steps, Use.Filled | Use.Assigned | Use.Chosen | Use.Mutable)
            ? reducer.Members.Take("Sharing")
            : null;
    }

    /// <summary>The statement for the result's constructor, if any.</summary>
    public string? OfInstance() =>
        _field is null ? null : Require("RequireOfInstance", input => input.Kind != InputKind.Solution);

    /// <summary>The statement for one run, where the goal changes a solution that has several parts.</summary>
    public string? OfSolution() => _uses.Steps.FindAll(step => _uses.Solution.Contains(step.To)) is var steps
        && steps.Count(step => step.Use != Use.None) > 1 && CallerUses.AreExposed(steps, Use.Filled)
            ? Require("RequireOfSolution", input => input.IsEvaluated)
            : null;

    public void Declare(CodeWriter code)
    {
        if (_field is not null)
        {
            code.Line($"private static readonly {Names.SharingCheck} {_field} = "
                + $"new(\"{string.Join(" ", Calls().Distinct())}\",{string.Join(",", _uses.Steps.Select(Step))});");
        }
    }

    private IEnumerable<string> Calls() => _reducer.Sorts.Effects.Visible.Select(entry => entry.Node)
        .OfType<Application>()
        .SelectMany(call => call switch
        {
            Opaque { Trust: <= Trust.Harmless } when call.Children.Any(operand => operand.Type.HasValueEquality) =>
                new[] { "*.Equals", "*.ToString", ((Opaque)call).Method }.OfType<string>(),
            Opaque { Method: { } method, Callee: not null } => [method],
            Call { Virtual: { } method, Hidden.Count: > 0 } => [$"{method.Owner.ShortName}.{method.Name}"],
            _ => call.Hidden.Select(hidden => "*." + Names.SimpleName(hidden.Name))
                .Append((call as Opaque)?.Method).OfType<string>(),
        })
        .Concat(_uses.Compared.Count == 0 ? [] : ["*.CompareTo", "*.Equals", "*.GetHashCode"]);

    private string Step(Reach step) => $"\n    new({Number(step.From)}, \"{step.Name}\", {Number(step.To)}, "
        + $"{Names.Use}.{step.Use.ToString().Replace(", ", $" | {Names.Use}.")})";

    private string Number(Place? place) => (place is null ? 0 : _uses.Places.IndexOf(place) + 1).Invariant();

    private string Require(string method, Func<Input, bool> isGiven)
    {
        var values = _uses.Inputs.Select(input => input.Variable switch
        {
            _ when input.Variable.Type.IsScalar || !isGiven(input) => "null",
            { Static: { } field } => _reducer.Accessors.Raw(field, null).Text,
            _ => input.Name,
        });
        return $"{_field}.{method}(new object[] {{ {values.Commas()} }});";
    }
}
