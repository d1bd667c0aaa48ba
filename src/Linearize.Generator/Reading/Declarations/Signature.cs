using Linearize.Generator.Diagnostics;
using Microsoft.CodeAnalysis;

namespace Linearize.Generator.Reading.Declarations;

/// <summary>A parameter of a goal, or with no <paramref name="Symbol"/> the object of an instance method.</summary>
internal sealed record Parameter(IParameterSymbol? Symbol, string Name, ITypeSymbol Type, bool IsSolution, Shape? Shape)
{
    public bool MustNotBeNull => !IsSolution && Type is { IsReferenceType: true, NullableAnnotation: not NullableAnnotation.Annotated };
}

/// <summary>A goal's parameters, sorted into weights, solution and structure.</summary>
internal sealed class Signature
{
    private readonly ShapeReader _shapes;

    public Signature(IMethodSymbol goal, Compilation compilation, string selfName, List<Diagnostic> errors)
    {
        var place = goal.Locations[0];
        _shapes = new(goal, compilation, (rule, arguments) => errors.Add(Diagnostic.Create(rule, place, arguments)));
        if (!goal.IsStatic)
        {
            Parameters.Add(new(null, selfName, goal.ContainingType, false, _shapes.Read(goal.ContainingType, "this", null)));
        }

        foreach (var captured in goal.ContainingType.InstanceConstructors.SelectMany(constructor => constructor.Parameters)
            .Where(parameter => !goal.IsStatic && !goal.ContainingType.IsRecord && ShapeReader.Mark(parameter) is not null))
        {
            errors.Add(Diagnostic.Create(Catalogue.BadWeightType, place, captured.Name, "the reducer cannot reach a constructor's parameter; mark a property or field that keeps it"));
        }

        foreach (var parameter in goal.Parameters)
        {
            place = parameter.Locations[0];
            var (mark, isSolution) = (ShapeReader.Mark(parameter), parameter.Attribute("SolutionAttribute") is not null);
            if (isSolution && (mark is not null || ShapeReader.HoldsWeights(parameter.Type)))
            {
                errors.Add(Diagnostic.Create(Catalogue.BadWeightType, place, parameter.Name,
                    "a solution is unknown when reducing, so it cannot hold weights; let it hold indices into an unmarked list"));
            }

            var shape = isSolution ? null : _shapes.Read(parameter.Type, parameter.Name, mark);
            Parameters.Add(new(parameter, parameter.Identifier(), parameter.Type, isSolution, shape));
        }

        var members = new NameSource(["Result", "Report", "Threshold", "Evaluate", "Prove", "Equals", "GetType", "GetHashCode", "ToString", .. goal.TypeParameters.Select(type => type.Name)]);
        Sets = [.. _shapes.Sets.Select((set, index) => Describe(set, index, members))];
    }

    public List<Parameter> Parameters { get; } = [];

    public List<WeightSetModel> Sets { get; }

    /// <summary>Whether a set is a parameter of its own rather than a member of some object.</summary>
    public bool IsWholeParameter(int set) => _shapes.Sets[set].Path.Count == 1;

    /// <summary>Structure is not copied for a goal that compares objects, as a copy is another object. Weights never reach such code.</summary>
    public IEnumerable<ParameterModel> Models(bool ofSolution, bool keepsIdentity) => Parameters.Where(parameter => parameter.IsSolution == ofSolution).Select(parameter => new ParameterModel(
        parameter.Name,
        parameter.Type.Code(),
        parameter.MustNotBeNull,
        keepsIdentity && parameter.Shape is null ? null : ShapeText.Snapshot(parameter.Type, parameter.Name, parameter.Shape is not null, FreeNames()),
        keepsIdentity && parameter.Shape is null ? parameter.Type.IsScalar() : ShapeText.IsCopiedWhole(parameter.Type)));

    private static string Pascal(string name) =>
        name.TrimStart('_') is { Length: > 0 } bare && !char.IsDigit(bare[0]) ? char.ToUpperInvariant(bare[0]) + bare.Substring(1) : name;

    private NameSource FreeNames() => new(Parameters.Select(parameter => parameter.Name));

    private WeightSetModel Describe(WeightSet set, int index, NameSource members)
    {
        var path = set.Path[0] == "this" && set.Path.Count > 1 ? set.Path.RemoveAt(0) : set.Path;
        var wish = string.Concat(path.Select(Pascal));
        var property = members.Take(wish, wish + "Weights");
        var walk = FreeNames().Take("walk");
        var (owner, visit) = Parameters.Where(parameter => parameter.Shape is not null)
            .Select(parameter => (parameter, Visit: ShapeText.Walk(parameter.Shape!, index, parameter.Name, walk, new([walk, .. Parameters.Select(other => other.Name)]))))
            .FirstOrDefault(candidate => candidate.Visit is not null);
        return new(
            string.Join(".", path),
            owner?.Name.TrimStart('@') ?? "",
            property,
            members.Take("_reduced" + property),
            set.NumberType.Code(),
            visit?.Type ?? "",
            $"({Library.WeightWalk}<{set.NumberType.Code()}> {walk}) => {visit?.Call}",
            set.IsMetric);
    }
}
