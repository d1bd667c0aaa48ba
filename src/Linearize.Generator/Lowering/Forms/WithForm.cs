using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering.Forms;

/// <summary>
/// <c>with</c> on a plain record or struct makes an object of the old one's members and the given ones.
/// </summary>
internal sealed class WithForm : Form<IWithOperation>
{
    protected override Node? Lower(IWithOperation operation, Lowerer code)
    {
        var (type, site) = (code.Type(operation.Type), operation.Site());
        var changes = operation.Initializer.Initializers.OfType<ISimpleAssignmentOperation>().ToList();
        var members = Marks.DataMembers(code.Symbol(type)).Where(Marks.IsStorage).ToList();
        var changed = changes.ConvertAll(change => members.Find(member => member.Name == change.Target.Named()?.Name));
        if (!IsCopiedAsItIs(code.Symbol(type), members.Count, code) || changed.Contains(null!))
        {
            return null;
        }

        // C# copies the object before it computes the new members, which may change the old one.
        var old = code.Lower(operation.Operand);
        var mayChange = changes.SelectMany(change => change.Value.DescendantsAndSelf())
            .Any(part => Mutations.MayChange(part, code.Project.Bodies));
        return Copy(
            mayChange && !type.IsValueType ? Copy(old, members, [], [], site, code) : old, members, changed,
            changes.ConvertAll(change => code.Lower(change.Value)), site, code);
    }

    private static Call Copy(
        Node old, List<ISymbol> members, List<ISymbol> changed, List<Node> values, Site site, Lowerer code)
    {
        var type = old.Type;
        Node[] operands = [new New(type, site), old, .. values];
        var function = new Function("Copy" + type.ShortName, FunctionKind.Method, type) { IsConstructor = true };
        function.Parameters.AddRange(operands.Select(operand => new Variable("value", operand.Type, function)));
        var copies = members.Select(member => new Assign(
            new Member(Given(0), code.Project.Fields.Of(member), site),
            changed.IndexOf(member) is >= 0 and var at
                ? Given(at + 2)
                : new Member(Given(1), code.Project.Fields.Of(member), site),
            site)
        {
            IsInitial = true,
        });
        function.Body = new Block(
            TypeRef.Void, site, [.. copies, new Jump(JumpKind.Return, TypeRef.Void, site, Given(0))]);
        var list = changed.Select((member, at) => $"{member.Identifier()} = {Spelled.Argument(at + 2)}").Commas();
        var canSet = changed.TrueForAll(
            member => code.Project.CanReach((member as IPropertySymbol)?.SetMethod ?? member));
        return new Call(function, canSet ? $"{{1}} with {{{{ {list} }}}}" : null, site, operands);

        Read Given(int at) => new(function.Parameters[at], operands[at].Site);
    }

    private static bool IsCopiedAsItIs(ITypeSymbol type, int members, Lowerer code) =>
        type is INamedTypeSymbol
        {
            IsTupleType: false, IsAnonymousType: false,
            DeclaringSyntaxReferences.IsEmpty: false
        } named
        && named.Layers().SelectMany(layer => layer.GetMembers())
            .Count(member => member is IFieldSymbol { IsStatic: false }) == members
        && (named.IsValueType || (named.BaseType!.SpecialType == SpecialType.System_Object
            && !named.InstanceConstructors.Any(
                own => own is { IsImplicitlyDeclared: false, Parameters: [var old] } && old.Type.Is(named))
            && SourceIndex.Of(code.Project.Compilation).Implementers(named).All(named.Is)));
}
