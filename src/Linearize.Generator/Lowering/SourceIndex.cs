using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Linearize.Generator.Lowering;

/// <summary>
/// Searches of the whole project. They are made once for all goals, and only if some goal needs them.
/// </summary>
internal sealed class SourceIndex(Compilation compilation)
{
    private static readonly ConditionalWeakTable<Compilation, SourceIndex> Known = new();

    private readonly Lazy<List<INamedTypeSymbol>> _types =
        new(() => [.. TypesIn(compilation.Assembly.GlobalNamespace)]);
    private readonly Lazy<List<SyntaxNode>> _nearMarks = new(() => FindCodeNearMarks(compilation));
    private readonly ConcurrentDictionary<ISymbol, ILookup<string, AssignmentExpressionSyntax>> _assignments =
        new(SymbolEqualityComparer.Default);

    public static SourceIndex Of(Compilation compilation) => Known.GetValue(compilation, key => new(key));

    /// <summary>The method that a call runs on an object of a class, or null where it is not such an object.</summary>
    public static IMethodSymbol? Dispatch(IMethodSymbol method, ITypeSymbol type)
    {
        if (method.ContainingType.TypeKind == TypeKind.Interface)
        {
            var found = type.AllInterfaces.Where(contract => IsSame(contract, method.ContainingType))
                .OrderByDescending(contract => contract.Is(method.ContainingType))
                .SelectMany(contract => contract.GetMembers(method.Name)).Where(member => IsSame(member, method))
                .Select(type.FindImplementationForInterfaceMember).OfType<IMethodSymbol>().FirstOrDefault();
            return found is null || found.ContainingType.TypeKind == TypeKind.Interface ? found : Dispatch(found, type);
        }

        return type.Layers().SelectMany(layer => layer.GetMembers(method.Name)).OfType<IMethodSymbol>()
            .FirstOrDefault(Overrides);

        bool Overrides(IMethodSymbol other) =>
            IsSame(other, method) || (other.OverriddenMethod is { } older && Overrides(older));
    }

    /// <summary>The project's methods that may run in place of a virtual or interface method.</summary>
    public IEnumerable<IMethodSymbol> Implementations(IMethodSymbol method, ITypeSymbol? receiver = null) =>
        !method.CanBeOverridden() || method.IsArithmetic() ? [] : _types.Value
            .Where(type => receiver is null or ITypeParameterSymbol
                || type.Layers().Concat(type.AllInterfaces).Any(layer => IsSame(layer, receiver)))
            .Select(type => Dispatch(method, type)).OfType<IMethodSymbol>()
            .Where(found => !IsSame(found, method) && !found.DeclaringSyntaxReferences.IsEmpty)
            .Distinct<IMethodSymbol>(SymbolEqualityComparer.Default);

    /// <summary>
    /// Whether a subclass lists an interface again, and so replaces a method that need not be virtual.
    /// </summary>
    public bool IsImplementedAgain(IMethodSymbol method, ITypeSymbol type) =>
        method.ContainingType.TypeKind == TypeKind.Interface && type is { TypeKind: TypeKind.Class, IsSealed: false }
        && Dispatch(method, type) is { } own && Implementations(method, type).Any(
            other => !IsSame(other, own) && !other.Is(Dispatch(own, other.ContainingType)));

    /// <summary>The project's classes that can stand for an interface or a base class.</summary>
    public IEnumerable<INamedTypeSymbol> Implementers(ITypeSymbol contract) =>
        _types.Value.Where(type => type.Layers().Concat(type.AllInterfaces).Any(layer => contract.Is(layer)
            || (IsSame(layer, contract)
                && (type.IsGenericType || compilation.HasImplicitConversion(layer, contract)))));

    /// <summary>The project's methods of these names that an object of a type may have, explicit ones too.</summary>
    public IEnumerable<IMethodSymbol> MethodsNamed(string[] names, ITypeSymbol type) => type.Layers()
        .Concat(type is { IsSealed: false, SpecialType: SpecialType.None } ? Implementers(type) : [])
        .Where(layer => !layer.DeclaringSyntaxReferences.IsEmpty).SelectMany(layer => layer.GetMembers())
        .OfType<IMethodSymbol>()
        .Where(method => names.Contains(method.Name.Substring(method.Name.LastIndexOf('.') + 1)));

    /// <summary>The bodies and initializers that could lead to a marked member, judged by the names in them.</summary>
    public IEnumerable<SyntaxNode> CodeNearMarks() => _nearMarks.Value;

    /// <summary>The assignments within a type, by the name of the member or array that they assign.</summary>
    public ILookup<string, AssignmentExpressionSyntax> AssignmentsIn(INamedTypeSymbol type) => _assignments.GetOrAdd(
        type.OriginalDefinition,
        owner => Assignments(owner.DeclaringSyntaxReferences
            .Where(part => compilation.ContainsSyntaxTree(part.SyntaxTree)).Select(part => part.GetSyntax())));

    /// <summary>The same for the whole project.</summary>
    public ILookup<string, AssignmentExpressionSyntax> Assignments() =>
        _assignments.GetOrAdd(compilation.Assembly, _ => Assignments(compilation.SyntaxTrees
            .Where(tree => !Declarations.GeneratedUse.IsGenerated(tree)).Select(tree => tree.GetRoot())));

    private static ILookup<string, AssignmentExpressionSyntax> Assignments(IEnumerable<SyntaxNode> code) =>
        code.SelectMany(part => part.DescendantNodes().OfType<AssignmentExpressionSyntax>())
            .ToLookup(assignment => NameOf(assignment.Left));

    private static string NameOf(ExpressionSyntax target) => target switch
    {
        ElementAccessExpressionSyntax item => NameOf(item.Expression),
        PostfixUnaryExpressionSyntax present => NameOf(present.Operand),
        ParenthesizedExpressionSyntax inner => NameOf(inner.Expression),
        _ => target.GetLastToken().ValueText,
    };

    /// <summary>A word that stands in all code which uses a member. Any code may use an operator.</summary>
    private static string WordFor(ISymbol member) => Names.SimpleName(member.Name) switch
    {
        "this[]" => "[",
        ['o', 'p', '_', ..] => "=>",
        var name => name,
    };

    private static bool IsSame(ISymbol first, ISymbol second) => first.OriginalDefinition.Is(second.OriginalDefinition);

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container) => container.GetMembers()
        .OfType<INamespaceOrTypeSymbol>()
        .SelectMany(member => member is INamedTypeSymbol type ? TypesIn(type).Prepend(type) : TypesIn(member));

    private static List<SyntaxNode> FindCodeNearMarks(Compilation compilation)
    {
        var members = TypesIn(compilation.Assembly.GlobalNamespace).SelectMany(type => type.GetMembers()).ToList();
        var marked = members.Where(member => member is not IMethodSymbol && Marks.Of(member) != Mark.None).ToList();
        var names = new HashSet<string>(marked.Concat(marked
            .SelectMany(member => member.ContainingType.InstanceConstructors)
            .SelectMany(constructor => constructor.Parameters)).Select(symbol => symbol.Name));
        var pending = members.Where(member => member is not ITypeSymbol)
            .SelectMany(member => Code(member).Select(code => (
                Name: ((member as IMethodSymbol)?.AssociatedSymbol ?? member) is var named
                    && named is IMethodSymbol or IPropertySymbol
                    ? WordFor(named)
                    : null,
                Code: code,
                Words: code.DescendantTokens().Select(token => token.ValueText).Distinct().ToList())))
            .Where(entry => !Declarations.GeneratedUse.IsGenerated(entry.Code.SyntaxTree)).ToList();
        var found = new List<SyntaxNode>();
        while (pending.FindAll(entry => entry.Words.Exists(names.Contains)) is { Count: > 0 } near)
        {
            found.AddRange(near.Select(entry => entry.Code));
            pending = [.. pending.Except(near)];
            names.UnionWith(near.Select(entry => entry.Name).OfType<string>());
        }

        return found;

        static IEnumerable<SyntaxNode> Code(ISymbol member) => member switch
        {
            IMethodSymbol method when Bodies.Declaration(method) is CompilationUnitSyntax program => [program],
            IMethodSymbol method => Bodies.SyntaxOf(method) is { } body ? [body] : [],
            _ => Bodies.InitializersOf(member),
        };
    }
}
