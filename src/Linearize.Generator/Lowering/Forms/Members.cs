using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering.Forms;

/// <summary>Tells the members that are mere storage from those that run code.</summary>
internal static class Members
{
    public static Node Get(ISymbol member, Node? owner, Site site, Lowerer code) =>
        Storage(member, owner, site, code) ?? code.Call(((IPropertySymbol)member).GetMethod!, owner, [], site);

    /// <summary>Null where reading the member runs code.</summary>
    public static Node? Storage(ISymbol member, Node? owner, Site site, Lowerer code)
    {
        if (owner?.Type.Category == Category.Tuple && !member.ContainingType.IsExtensionBlock()
            && ElementIndex(member) is { } index)
        {
            return new Member(owner, owner.Type.Fields[index], site);
        }

        member = Implemented(code.Substitution.Member(member), owner, code);
        if (member is IPropertySymbol { IsAbstract: false } open && open.CanBeOverridden()
            && Overrides(open, code).Select(other => WhyNotAlike(open, other, code))
                .FirstOrDefault(why => why is not null) is { } reason)
        {
            code.Project.Faults.Add(Fault.At(site, Catalogue.Unsupported, reason));
        }

        if (member is IPropertySymbol { IsIndexer: false } hidden && hidden.CanBeOverridden() && IsStorage(hidden, code)
            && Marks.Of(hidden) != Mark.Solution && ComputedOverrides(hidden, code.Project.Bodies).FirstOrDefault(
                accessor => code.Project.Readers.ReadBy(accessor).Any(read => Marks.Of(read) == Mark.Solution))
                is { } chosen)
        {
            code.Project.Faults.Add(Fault.At(site, Catalogue.HiddenWeights,
                $"may run its override in '{chosen.ContainingType.Name}', which reads the [Solution]",
                "mark the fields that it reads, and declare the object with that class"));
        }

        if (WhyMarkIsLost(member, owner, code) is { } lost)
        {
            code.Project.Faults.Add(Fault.At(site, Catalogue.Unsupported, lost));
        }

        owner = owner is not null && code.Symbol(owner.Type).Hides(member)
            ? Conversions.To(owner, code.Type(member.ContainingType), code)
            : owner;
        return member is IPropertySymbol property && !IsStorage(property, code) ? null
            : owner is null ? new Read(code.Project.Static(member, site), site)
            : new Member(owner, code.Project.Fields.Of(member), site);
    }

    public static Field Captured(IParameterSymbol parameter, Lowerer code) => code.Project.Fields.Of(
        code.Substitution.Member((IMethodSymbol)parameter.ContainingSymbol).Parameters[parameter.Ordinal]);

    /// <summary>An auto-property and its automatic override are two fields, which the tree takes for one.</summary>
    public static bool HasSecondField(IPropertySymbol property, Lowerer code) =>
        property.IsStored() && Overrides(property, code).Any(other => other.IsStored());

    /// <summary>Whether a constructor's store goes to a field that the object's override leaves unused.</summary>
    public static bool IsReplacedInMade(ISymbol? member, Lowerer code) =>
        member is IPropertySymbol { GetMethod: { } getter } property && property.IsStored()
        && property.CanBeOverridden() && code.ThisType is { } made
        && SourceIndex.Dispatch(getter, made)?.AssociatedSymbol is IPropertySymbol other
        && other.IsStored() && !other.OriginalDefinition.Is(property.OriginalDefinition);

    /// <summary>The overrides that run code, where a property is taken for storage all the same.</summary>
    public static IEnumerable<IMethodSymbol> ComputedOverrides(IPropertySymbol property, Bodies bodies) =>
        new[] { property.GetMethod, property.SetMethod }.OfType<IMethodSymbol>()
            .SelectMany(accessor => SourceIndex.Of(bodies.Compilation).Implementations(accessor))
            .Where(accessor => Bodies.SyntaxOf(accessor) is not null);

    private static bool IsStorage(IPropertySymbol property, Lowerer code) =>
        !property.ContainingType.IsFramework() && !property.ContainingType.IsNumber()
        && (Marks.Of(property) != Mark.None ? Marks.IsStorage(property)
            : property.IsAbstract ? !property.IsIndexer && Marks.HoldsWeights(property.Type)
                && Marks.HoldsWeights(property.ContainingType)
            : property.IsStored() && Overrides(property, code).All(other => other.IsStored()));

    /// <summary>A solution that is taken for the instance would give bounds that hold for one solution only.</summary>
    private static string? WhyMarkIsLost(ISymbol member, Node? owner, Lowerer code) =>
        owner?.Type.Category != Category.Object ? null
        : Marks.Of(member) == Mark.Solution && !Marks.IsStorage(member)
            ? "the [Solution] is computed; move its attribute to the field that it reads"
        : owner.Type.LostSolution?.Value is { } parameter
            && !IsOnlyInSolutions(code.Symbol(owner.Type), code.Project.Goal)
            ? $"[Solution] on the constructor's '{parameter}' marks no member; mark the one that keeps its value"
        : null;

    private static bool IsOnlyInSolutions(ITypeSymbol type, IMethodSymbol goal) =>
        goal.Parameters.Where(parameter => type.Is(parameter.Type) || type.Is(parameter.Type.ItemType())).ToList()
            is { Count: > 0 } given && given.TrueForAll(parameter => Marks.Of(parameter) == Mark.Solution);

    private static string? WhyNotAlike(IPropertySymbol property, IPropertySymbol other, Lowerer code) =>
        Marks.Of(property) == Mark.None && Marks.Of(other) == Mark.Solution
            ? $"its override in '{other.ContainingType.Name}' is the [Solution]; mark it where it is declared"
        : Marks.Of(property) == Mark.Weights && other.GetMethod is { } getter
            && code.Project.Bodies.Of(getter)?.Operation.Descendants().Any(part => part is IBinaryOperation) == true
            ? $"'{other.ContainingType.Name}' computes this weight in its override; store the result instead"
        : null;

    private static IEnumerable<IPropertySymbol> Overrides(IPropertySymbol property, Lowerer code) =>
        new[] { property.GetMethod, property.SetMethod }.OfType<IMethodSymbol>()
            .SelectMany(accessor => SourceIndex.Of(code.Project.Compilation).Implementations(accessor))
            .Select(accessor => (IPropertySymbol)accessor.AssociatedSymbol!);

    /// <summary>A generic helper reaches a property through an interface, though its class is known.</summary>
    private static ISymbol Implemented(ISymbol member, Node? owner, Lowerer code) =>
        member is IPropertySymbol { ContainingType.TypeKind: TypeKind.Interface, GetMethod: { } getter }
            && owner is not null
        && code.Symbol(owner.Type) is { TypeKind: TypeKind.Class or TypeKind.Struct } type
        && SourceIndex.Dispatch(getter, type)?.AssociatedSymbol is IPropertySymbol own && IsStorage(own, code)
        && !SourceIndex.Of(code.Project.Compilation).IsImplementedAgain(getter, type)
            ? own
            : member;

    private static int? ElementIndex(ISymbol member) => member switch
    {
        IFieldSymbol { ContainingType: { IsTupleType: true } tuple, CorrespondingTupleField: { } position } =>
            tuple.TupleElements.TakeWhile(element => element.CorrespondingTupleField?.Name != position.Name).Count(),
        { ContainingType: { IsAnonymousType: true } type } =>
            type.GetMembers().OfType<IPropertySymbol>().TakeWhile(other => other.Name != member.Name).Count(),
        { Name: "Key" } => 0,
        { Name: "Value" } => 1,
        { Name: ['I', 't', 'e', 'm', var digit] } => digit - '1',
        _ => null,
    };
}
