namespace Linearize.Generator.Emitting;

/// <summary>The class that holds the new weights and evaluates the goal on them.</summary>
internal static class ResultEmitter
{
    public static void Emit(GoalModel goal, bool isFractional, CodeWriter code)
    {
        var members = new NameSource(goal.Sets.SelectMany(set => new[] { set.Field, set.Property }));
        var fields = goal.Instance.ToDictionary(parameter => parameter.Name, parameter => members.Take("_" + parameter.Name.TrimStart('@')));

        code.Line("/// <summary>The new weights, and the goal under them.</summary>");
        code.Open($"public sealed class Result{goal.TypeParameters}{goal.Constraints}");
        foreach (var parameter in goal.Instance)
        {
            code.Line($"private readonly {parameter.Type} {fields[parameter.Name]};");
        }

        foreach (var set in goal.Sets)
        {
            code.Line($"private readonly {Library.WeightSet}<{set.NumberType}, {set.ShapeType}> {set.Field};");
        }

        code.Line();
        EmitConstructor(goal, fields, code);
        foreach (var set in goal.Sets)
        {
            code.Line($"\n/// <summary>What replaces <c>{CodeWriter.Xml(set.Name)}</c>.{(IsUsed(goal, set) ? "" : " The goal does not use these weights, so only their signs and order are kept.")}</summary>\npublic {set.ShapeType} {set.Property} => this.{set.Field}.Shaped;");
        }

        var call = $"this.{goal.Exact.Name}({string.Join(", ", goal.Exact.Arguments.Select(name => fields.TryGetValue(name, out var field) ? "this." + field : name))})";
        var (type, value) = goal.Result switch
        {
            ResultKind.Truth => ("bool", call),
            ResultKind.Weighted when !isFractional => (Library.BigInteger, call + ".Numerator"),
            _ => (isFractional ? Library.Rational : Library.BigInteger, call),
        };
        code.Line($$"""

            /// <summary>What replaces the threshold, if one was given. The goal is below, at or above it exactly where it was before.</summary>
            public {{Library.BigInteger}}? Threshold { get; }

            /// <summary>What was gained, by which method, and why no more.</summary>
            public {{Library.ReductionReport}} Report { get; }

            /// <summary>The goal under the new weights, computed exactly.</summary>{{SharedRemark(goal)}}
            public {{type}} Evaluate({{goal.Solution.Declarations()}}) =>
                {{value}};
            """);
        foreach (var method in goal.Exact.Methods)
        {
            code.Line("\n" + method);
        }

        code.Close();
    }

    private static string SharedRemark(GoalModel goal) =>
        goal.Instance.Where(parameter => !parameter.IsCopiedWhole).Select(parameter => $"<c>{parameter.Name}</c>").ToList() is { Count: > 0 } shared
            ? $"\n/// <remarks>This result may share objects with {string.Join(" and ", shared)}. Reduce again after changing them.</remarks>"
            : "";

    private static bool IsUsed(GoalModel goal, WeightSetModel set) => goal.Steps.Any(step => step.Kind == StepKind.Weight && goal.Sets[step.Set] == set);

    private static void EmitConstructor(GoalModel goal, Dictionary<string, string> fields, CodeWriter code)
    {
        var names = goal.FreeNames();
        var (problem, bits) = (names.Take("problem"), names.Take("bits"));
        code.Open($"internal Result({goal.Instance.Declarations($"{Library.GoalProblem} {problem}", $"int? {bits}")})");
        foreach (var parameter in goal.Instance)
        {
            code.Line($"this.{fields[parameter.Name]} = {parameter.Name}{(parameter.Snapshot is null ? "" : " = " + parameter.Snapshot)};");
        }

        foreach (var set in goal.Sets)
        {
            code.Line($"this.{set.Field} = {problem}.Add(\"{set.Name}\", \"{set.Parameter}\", {set.Walk});");
        }

        code.Line($"this.Report = {problem}.Solve({goal.ProveCall()}, {bits});\nthis.Threshold = {problem}.Threshold;");
        code.Close();
    }
}
