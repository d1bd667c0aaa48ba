using Linearize.Generator.Lowering.Calls;
using Microsoft.CodeAnalysis;

namespace Linearize.Generator.Lowering;

/// <summary>How a generated file calls a method, by its full name and with every type argument.</summary>
internal static class Spellings
{
    /// <summary>Null where the reducer may not call it.</summary>
    public static string? Of(Invocation call, Lowerer code)
    {
        var (method, types) = (call.Method, code.Project.Types);
        var inBlock = method.ContainingType.IsExtensionBlock();
        var owner = types.Of(
            call.ConstrainedTo ?? (inBlock ? method.ContainingType.ContainingType : method.ContainingType));
        var arguments = (inBlock
            ? method.ContainingType.TypeArguments.AddRange(method.TypeArguments)
            : method.TypeArguments)
            .Select(types.Of).ToList();
        var receiver = call.Receiver is null || inBlock ? null : types.Symbol(call.Receiver.Type);
        if (call.IsBase || IsMissing(call) || MayBindToAnother(call) || method.MethodKind == MethodKind.LocalFunction
            || !code.Project.CanReach(method, receiver) || ConditionalMethods.SymbolsOf(method)
                .Except(code.Project.Compilation.SyntaxTrees.First().Options.PreprocessorSymbolNames).Any()
            || !arguments.Append(owner).All(type => type.IsAccessible))
        {
            return null;
        }

        // A helper's T may have become a type that has the method only through its interface.
        var isHidden = method.ContainingType.TypeKind == TypeKind.Interface
            && !method.ContainingType.IsFrameworkCollection()
            && receiver is { TypeKind: not (TypeKind.Interface or TypeKind.TypeParameter) };
        if (isHidden && receiver!.IsValueType && !receiver.IsScalar() && !receiver.DeclaringSyntaxReferences.IsEmpty)
        {
            // A cast would call it on a box.
            return null;
        }

        // The receiver may be handed on as its base class, through which a protected member is out of reach.
        var isProtected = receiver is not null && method.DeclaredAccessibility
            is Accessibility.Protected or Accessibility.ProtectedAndInternal or Accessibility.ProtectedOrInternal;
        var seenAs = isHidden || receiver.Hides(method.AssociatedSymbol ?? method) ? owner
            : isProtected ? call.Receiver!.Type : null;
        return WithCheck(call) ?? Of(
            call, owner.Code, [.. arguments.Select(type => type.Code)],
            seenAs is null ? "{0}" : $"(({seenAs.Code}){{0}})");
    }

    public static string Of(Invocation call, string owner, List<string> typeArguments, string receiver = "{0}")
    {
        var method = call.Method;
        var isStatic = call.Receiver is null || method.ContainingType.IsExtensionBlock();
        var target = isStatic ? owner : receiver;
        var arguments = Enumerable.Range(0, call.Operands.Count).Skip(isStatic ? 0 : 1)
            .Select(index => call.Passing(index) + Spelled.Argument(index)).ToList();
        if (method.MethodKind == MethodKind.Constructor)
        {
            return $"new {owner}({arguments.Commas()})";
        }

        if (method.AssociatedSymbol is not IPropertySymbol property || method.ContainingType.IsExtensionBlock())
        {
            var generic = typeArguments.Count == 0 ? "" : $"<{typeArguments.Commas()}>";
            return $"{target}.{method.Identifier()}{generic}({arguments.Commas()})";
        }

        var indices = arguments.Take(property.Parameters.Length).Commas();
        var place = property.IsIndexer ? $"{target}[{indices}]" : $"{target}.{property.Identifier()}";
        return method.MethodKind == MethodKind.PropertySet ? $"{place} = {arguments[arguments.Count - 1]}" : place;
    }

    /// <summary>A number type may have a member of generic arithmetic only through its interface.</summary>
    public static bool IsMissing(Invocation call) =>
        call is { ConstrainedTo: INamedTypeSymbol concrete, Spelling: null }
        && !concrete.Layers().SelectMany(layer => layer.GetMembers(call.Method.Name))
            .Any(member => member.DeclaredAccessibility == Accessibility.Public);

    /// <summary>The class to import for an extension member that is used without its name.</summary>
    public static string? Import(IMethodSymbol method) =>
        (method.IsExtensionMethod || method.ContainingType.IsExtensionBlock())
        && method.ContainingTypes().Last() is { IsFileLocal: false } owner
            ? owner.Code()
            : null;

    /// <summary>Where an operator has a checked twin, the spelling says which is meant.</summary>
    private static string? WithCheck(Invocation call) =>
        call is { Spelling: { } spelling, Method: { IsStatic: true } method }
        && method.ContainingType.GetMembers()
            .Any(other => other.Name.StartsWith("op_Checked", StringComparison.Ordinal))
            ? $"{(method.Name.StartsWith("op_Checked", StringComparison.Ordinal) ? "" : "un")}checked({spelling})"
            : call.Spelling;

    /// <summary>
    /// A spelling has its type arguments filled in, names no argument, and passes an <c>in</c> argument by value. Each
    /// of those may make C# choose another method of that name.
    /// </summary>
    private static bool MayBindToAnother(Invocation call)
    {
        var method = call.Method;
        if (method.DeclaringSyntaxReferences.IsEmpty)
        {
            return false;
        }

        if (method is { IsStatic: true, ContainingType.TypeKind: TypeKind.Interface })
        {
            return (call.ConstrainedTo ?? method.Parameters.FirstOrDefault()?.Type) is INamedTypeSymbol type
                && !type.Layers().SelectMany(layer => layer.GetMembers(method.Name)).OfType<IMethodSymbol>()
                    .Where(other => other.Parameters.Length == method.Parameters.Length)
                    .Take(1).Any(other => other.Is(SourceIndex.Dispatch(method, type)));
        }

        return method.ContainingType.GetMembers(method.Name).OfType<IMethodSymbol>()
            .Where(other => !other.OriginalDefinition.Is(method.OriginalDefinition) && other.Arity == method.Arity
                && other.MethodKind != MethodKind.Conversion)
            .Any(other => HasPriority(other)
                || TakeAlike(method, other.Arity == 0 ? other : other.Construct([.. method.TypeArguments])));
    }

    public static bool HasPriority(IMethodSymbol method) =>
        method.GetAttributes().Any(mark => mark.AttributeClass?.Name == "OverloadResolutionPriorityAttribute");

    private static bool TakeAlike(IMethodSymbol first, IMethodSymbol second) =>
        first.Parameters.Length == second.Parameters.Length && first.Parameters.All(own =>
            second.Parameters[own.Ordinal] is var twin && own.Type.Is(twin.Type)
            && own.RefKind is RefKind.Ref or RefKind.Out == twin.RefKind is RefKind.Ref or RefKind.Out);
}
