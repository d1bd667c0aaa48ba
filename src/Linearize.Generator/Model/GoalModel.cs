namespace Linearize.Generator.Model;

/// <summary>All that is needed to emit one reducer. It holds no syntax and no symbols.</summary>
internal sealed record GoalModel(
    Placement Placement,
    EquatableArray<ParameterModel> Instance,
    EquatableArray<ParameterModel> Solution,
    EquatableArray<WeightSetModel> Sets,
    ResultKind Result,
    EquatableArray<Step> Steps,
    int? ValueStep,
    ExactCode Exact)
{
    public EquatableArray<SharedValue> SharedValues { get; init; }

    public string ReturnType { get; init; } = "";

    /// <summary>Whether <see cref="ReturnType"/> can be made nullable, which an unconstrained type parameter cannot.</summary>
    public bool ReturnsValueType { get; init; }

    /// <summary>The goal's type parameters in angle brackets, or nothing.</summary>
    public string TypeParameters { get; init; } = "";

    public string Constraints { get; init; } = "";
}

/// <summary>Where the reducer goes, and which library names mean something else there.</summary>
internal sealed record Placement(
    string FileName,
    string? Namespace,
    EquatableArray<string> ContainingTypes,
    string Modifiers,
    bool IsObsolete,
    string GoalName,
    string ReducerName,
    EquatableArray<string> ShadowedNames);

/// <summary>A parameter of the goal. The object of an instance method is one too.</summary>
internal sealed record ParameterModel(string Name, string Type, bool MustNotBeNull, string? Snapshot, bool IsCopiedWhole);

/// <summary>The weights of one parameter or member. <paramref name="Walk"/> is a lambda that visits them.</summary>
internal sealed record WeightSetModel(
    string Name, string Parameter, string Property, string Field, string NumberType, string ShapeType, string Walk, bool IsMetric);

/// <summary>The goal and its helpers again, on exact numbers. <paramref name="Arguments"/> calls the goal's copy.</summary>
internal sealed record ExactCode(string Name, EquatableArray<string> Arguments, EquatableArray<string> Methods, EquatableArray<string> Usings);

/// <summary>A local of the proof that the bounds of its steps refer to.</summary>
internal sealed record SharedValue(string Name, string Code);

internal enum ResultKind
{
    Weighted,
    Count,
    Truth,
}
