namespace Linearize.Generator.Emitting;

/// <summary>The pieces of a goal's signature that several members repeat.</summary>
internal static class GoalText
{
    public static string Declarations(this IEnumerable<ParameterModel> parameters, params string?[] more) =>
        string.Join(", ", parameters.Select(parameter => $"{parameter.Type} {parameter.Name}").Concat(more.OfType<string>()));

    public static string Signature(this GoalModel goal, params string?[] more) =>
        $"{goal.TypeParameters}({goal.Instance.Declarations(more)}){goal.Constraints}";

    public static string InstanceArguments(this GoalModel goal) => string.Join(", ", goal.Instance.Select(parameter => parameter.Name));

    public static string ProveName(this GoalModel goal) => goal.FreeNames().Take("Prove", "ProveGoal");

    public static string ProveCall(this GoalModel goal) => $"{goal.ProveName()}{goal.TypeParameters}({goal.InstanceArguments()})";

    public static NameSource FreeNames(this GoalModel goal) => new(goal.Instance.Select(parameter => parameter.Name));
}
