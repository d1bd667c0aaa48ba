using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Reading;

/// <summary>Finds code that could tell a collection from its copy, as <c>chosen.Contains(sets[i])</c> can.</summary>
internal static class Identity
{
    private static readonly string[] ComparingQueries = ["Contains", "Distinct", "Except", "Intersect", "Union", "Group", "Join", "ToHashSet", "ToDictionary", "ToLookup", "SequenceEqual", "CountBy", "AggregateBy"];

    /// <summary>For any operation: whether it compares objects itself, or has .NET do so.</summary>
    public static bool IsComparedBy(IOperation operation) => operation switch
    {
        IBinaryOperation binary => new[] { binary.LeftOperand, binary.RightOperand }.All(side => !side.ConstantValue.HasValue && MayHoldObjects(side.Type)),
        _ when operation.Callee() is not { } callee || !callee.ContainingType.IsFramework() => false,
        IPropertyReferenceOperation indexer => indexer.Arguments.Any(argument => MayHoldObjects(argument.Value.Type)),
        _ => ComparesItems(operation.Callee()!),
    };

    /// <summary>For a call whose body is not followed: whether it is given any object.</summary>
    public static bool MayBeComparedIn(IOperation call) =>
        call.Callee() is { } callee && !callee.ContainingType.IsOurs("Goal") && (!callee.ContainingType.IsFramework() || callee.MethodKind == MethodKind.DelegateInvoke)
        && !callee.IsArithmetic() && callee.Parameters.Any(parameter => MayHoldObjects(parameter.Type));

    private static bool ComparesItems(IMethodSymbol method) => method.ContainingType.IsLinq()
        ? ComparingQueries.Any(name => method.Name.StartsWith(name, StringComparison.Ordinal)) && method.TypeArguments.Any(MayHoldObjects)
        : method.Name != "ThrowIfNull" && (method.ContainingType.SpecialType == SpecialType.System_Object
            || method.Parameters.Any(parameter => parameter.Type.SpecialType == SpecialType.System_Object)
            || method.TypeArguments.Concat(method.ContainingType.TypeArguments.Take(1)).Any(MayHoldObjects));

    private static bool MayHoldObjects(ITypeSymbol? type) =>
        type is not null && !type.IsScalar() && !type.IsUnmanagedType && (type is not INamedTypeSymbol { IsTupleType: true } tuple || tuple.TupleElements.Any(field => MayHoldObjects(field.Type)));
}
