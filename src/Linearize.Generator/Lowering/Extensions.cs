using Microsoft.CodeAnalysis;

namespace Linearize.Generator.Lowering;

/// <summary>The members of C# 14's extension blocks, which Roslyn 4.8 has no names for.</summary>
internal static class Extensions
{
    public static bool HasReceiver(IMethodSymbol method) =>
        method.ContainingType.IsExtensionBlock() && !method.IsStatic;

    public static IParameterSymbol? Receiver(IMethodSymbol method) =>
        !method.ContainingType.IsExtensionBlock() ? null
        : typeof(INamedTypeSymbol).GetProperty("ExtensionParameter")?.GetValue(method.ContainingType)
            as IParameterSymbol;
}
