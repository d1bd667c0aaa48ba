using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering;

/// <summary>Finds the unmarked members that are made of marked ones when their object is.</summary>
internal static class DerivedMembers
{
    /// <param name="member">An unmarked member.</param>
    /// <param name="values">What its class stores in it.</param>
    /// <param name="watched">The members that those values go on reading.</param>
    /// <param name="project">The project.</param>
    public static Derived? Of(ISymbol member, List<StoredValue> values, List<ISymbol> watched, Project project)
    {
        if (member is IParameterSymbol parameter)
        {
            return WeightReaders.KeptAs(parameter) is { } kept ? new(DerivedKind.Captured, kept.Name) : null;
        }

        // What a delegate reads is reported where it is called.
        var type = member.ValueType()!;
        if (values.Count == 0 || HoldsDelegates(type))
        {
            return null;
        }

        var first = values.FindAll(stored => stored.IsFirst);
        var shown = first.Where(_ => !type.IsScalar()).Select(stored => stored.Alias).OfType<ISymbol>().Concat(watched);
        return shown.FirstOrDefault(other => Marks.Of(other) == Mark.Solution) is { } solution
            ? new(DerivedKind.View, solution.Name)
            : Marks.HoldsWeights(type) ? null
            : values.Where(stored => stored.IsFirst || stored.IsDeferred).SelectMany(
                stored => FromWeights(stored, type, project)
                    .Where(found => stored.IsFirst || found.Kind == DerivedKind.Deferred)).FirstOrDefault();
    }

    private static IEnumerable<Derived> FromWeights(StoredValue stored, ITypeSymbol type, Project project) =>
        from part in stored.Value.DescendantsAndSelf()
        let own = WeightReaders.MarkedBy(part)
        let comparer = part is IObjectCreationOperation && StoredValue.IsComparer(part.Type) ? part.Type : null
        from weights in own is not null ? [own]
            : comparer?.GetMembers().OfType<IMethodSymbol>()
                .Where(method => method.MethodKind != MethodKind.Constructor).SelectMany(project.Readers.ReadBy)
                ?? (part is IObjectCreationOperation ? [] : project.Readers.ReadThrough(part))
        where Marks.Of(weights) == Mark.Weights && (comparer is null || weights is not IParameterSymbol)
        let isDirect = part.Named() is not IParameterSymbol || part.Type.Is(weights.ValueType())
        let isInitialized = stored.Value.Parent is ISymbolInitializerOperation && type.IsScalar()
        where isDirect || isInitialized
        select new Derived(
            stored.IsDeferred && (IsInLambda(part) || part is IMethodReferenceOperation || comparer is not null
                || IsLazyCall(stored, part)) ? DerivedKind.Deferred
            : isInitialized && own is not null && !weights.IsStatic ? DerivedKind.Initialized
            : DerivedKind.Stored,
            weights.Name);

    private static bool HoldsDelegates(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Delegate || Types.Parts(type).Exists(part => HoldsDelegates(part.Type));

    /// <summary>Whether the value is an iterator, or a query straight on the weights.</summary>
    private static bool IsLazyCall(StoredValue stored, IOperation part) =>
        stored.Value.Written() is IInvocationOperation { Type.Name: "IEnumerable" } call
        && (call == part || (call.TargetMethod.ContainingType.IsLinq() && call.Arguments[0].Value.Written() == part));

    private static bool IsInLambda(IOperation? part) =>
        part is not null && (part is IAnonymousFunctionOperation || IsInLambda(part.Parent));
}
