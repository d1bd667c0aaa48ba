using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Linearize.Generator.Lowering;

/// <summary>Describes the storage of the user's types, and how a reducer can get at it.</summary>
internal sealed class Fields(Project project)
{
    private readonly Dictionary<ISymbol, Field> _known = new(SymbolEqualityComparer.Default);

    /// <summary>The member behind each field that was asked for.</summary>
    public IEnumerable<ISymbol> Symbols => _known.Keys;

    public Field Of(ISymbol member)
    {
        // An override of an auto-property is reached through the property that it overrides.
        while (member is IPropertySymbol { OverriddenProperty: { } overridden } && Marks.IsStorage(overridden))
        {
            member = overridden;
        }

        return _known.TryGetValue(member, out var field) ? field : _known[member] = Make(member);
    }

    private static bool CanChange(ISymbol member) => member switch
    {
        IFieldSymbol field => !field.IsReadOnly && !field.IsConst,
        IPropertySymbol property => property.SetMethod is { IsInitOnly: false } || property.IsAbstract,
        _ => member.ContainingType.DeclaringSyntaxReferences.SelectMany(part => part.GetSyntax().DescendantNodes())
            .Any(node => Assigned(node) is IdentifierNameSyntax name && name.Identifier.ValueText == member.Name),
    };

    private static ExpressionSyntax? Assigned(SyntaxNode node) => node switch
    {
        AssignmentExpressionSyntax assignment => assignment.Left,
        PostfixUnaryExpressionSyntax step => step.Operand,
        PrefixUnaryExpressionSyntax step when step.OperatorToken.Text is "++" or "--" => step.Operand,
        ArgumentSyntax argument when !argument.RefKindKeyword.IsKind(SyntaxKind.None) => argument.Expression,
        _ => null,
    };

    private bool IsReplaced(IPropertySymbol property) =>
        property.GetMethod is { } getter && SourceIndex.Of(project.Compilation).Implementations(getter).Any();

    private Field Make(ISymbol member)
    {
        var (owner, mark) = (project.Types.Of(member.ContainingType), Marks.Of(member));
        var (property, name) = (member as IPropertySymbol, ((member as IFieldSymbol)?.AssociatedSymbol ?? member).Name);
        var isNamed = member is not (IParameterSymbol or IFieldSymbol { IsImplicitlyDeclared: true });
        var boxed = mark == Mark.Weights ? BoxedNumbers.ItemOf(member, project) : null;
        var type = boxed is null
            ? project.Types.Of(member.ValueType())
            : project.Types.Construct("System.Collections.Generic.List`1", boxed);
        var storage = member is IParameterSymbol ? $"<{name}>P"
            : property is null ? member.Name
            : property.IsAbstract || IsReplaced(property) ? null
            : $"<{name}>k__BackingField";
        var values = mark == Mark.None || !type.IsScalar ? StoredValue.In(member, project) : [];
        var watched = values.Where(_ => !type.IsScalar).SelectMany(stored => stored.Watched(project))
            .Where(other => !other.Is(member)).ToList();
        var overrides = property is null ? [] : Forms.Members.ComputedOverrides(property, project.Bodies).ToList();
        return new($"{Regex.Replace(owner.Code, @"\bdynamic\b", "object")}.{storage ?? name}", name, type, owner)
        {
            Access = isNamed && project.CanReach(property?.GetMethod ?? member) ? member.Identifier() : null,
            Storage = storage,
            Literal = member is IFieldSymbol { HasConstantValue: true } constant
                ? Constants.Code(constant.ConstantValue, type)
                : null,
            Adapter = boxed is null ? "{0}" : $"{Names.Retyped}.Unboxed<{boxed.Code()}>({{0}})",
            IsStatic = member.IsStatic,
            IsAssignable = isNamed && CanChange(member) && project.CanReach(property?.SetMethod ?? member)
                && property is not { SetMethod: null },
            CanChange = CanChange(member),
            IsVariable = member is IParameterSymbol or IFieldSymbol { IsReadOnly: false, IsConst: false },
            Mark = mark,
            DerivedFrom = mark == Mark.None ? DerivedMembers.Of(member, values, watched, project) : null,
            IsComputed = overrides.Count > 0,
            Watches = [.. watched.Concat(overrides.SelectMany(accessor => StoredValue.NamedBy(accessor, project)))
                .Select(other => (project.Types.Of(other.ContainingType), other.Name))],
        };
    }
}
