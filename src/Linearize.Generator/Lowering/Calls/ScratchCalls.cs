using Microsoft.CodeAnalysis;

namespace Linearize.Generator.Lowering.Calls;

/// <summary>
/// The containers of .NET that no term may enter, but that a goal may use as scratch space. <c>Evaluate</c> must know
/// which calls change them, to make its own copy.
/// </summary>
internal static class ScratchCalls
{
    private static readonly string[] Segments = ["ArraySegment", "Memory"];

    public static bool ChangesItsCollection(IMethodSymbol method) =>
        method is { IsStatic: false, ContainingType: var owner }
        && (owner.IsFramework("StringBuilder", "ArraySegment")
            || (owner.IsFrameworkCollection() && owner.ContainingNamespace.Name is not ("Immutable" or "Frozen")
                && !owner.Name.EndsWith("Enumerator", StringComparison.Ordinal)))
        && !Behaviour.OnlyReads(method);

    public static int[] Filled(Invocation call) => ChangesItsCollection(call.Method) ? [0]
        : call.Method.ContainingType.IsFramework() && call.Method.Name.EndsWith("CopyTo", StringComparison.Ordinal)
            ? [.. Enumerable.Range(0, call.Operands.Count).Skip(1).Where(at => IsTarget(call.Operands[at].Type))]
        : [];

    public static string[]? Shown(Invocation call) => call.Method switch
    {
        { Name: "MemberwiseClone", ContainingType.SpecialType: SpecialType.System_Object } => [],
        { Name: "get_Value", ContainingType: var owner, ReturnType.IsValueType: false } when owner.IsFramework("Lazy")
            && !call.Method.ReturnType.IsScalar() => [Role.Content],
        { Name: "get_Span" or "get_Array" or "Slice" or "op_Implicit", ContainingType: var owner }
            when (owner.IsFramework(Segments) || owner.IsFramework("Span"))
                && call.Operands is [{ Type.Name: var shown }, ..] && Segments.Contains(shown) => [],
        { Name: "get_Item", ContainingType: var owner } when owner.IsFramework("ArraySegment")
            && !call.Method.ReturnType.IsScalar() => [Role.Item],
        _ => null,
    };

    private static bool IsTarget(TypeRef type) => type.IsCollection || type.IsSpan || Segments.Contains(type.Name);
}
