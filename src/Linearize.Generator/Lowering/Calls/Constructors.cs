using Linearize.Generator.Lowering.Forms;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering.Calls;

/// <summary>
/// A constructor is a function that is given the object, runs all that C# runs for it, and returns it.
/// </summary>
internal static class Constructors
{
    public static bool CanRead(IMethodSymbol constructor, Lowerer code) =>
        constructor.ContainingType
            is { TypeKind: TypeKind.Class or TypeKind.Struct, DeclaringSyntaxReferences: [var first, ..] } type
        && code.Project.Compilation.ContainsSyntaxTree(first.SyntaxTree) && !type.IsNumber()
        && (!constructor.IsImplicitlyDeclared || constructor.Parameters.IsEmpty);

    public static Node New(Invocation call, Lowerer code)
    {
        var type = code.Project.Types.Of(call.Method.ContainingType);
        var holes = Enumerable.Range(0, call.Arguments.Count).Select(at => call.Passing(at) + Spelled.Argument(at + 1));
        var spelling = Spellings.Of(call, code) is null ? null : $"new {type.Code}({holes.Commas()})";
        return new Call(Of(call.Method, call.Method.ContainingType, code), spelling, call.Site,
            [new New(type, call.Site), .. call.Arguments])
        {
            ByRef = [.. call.ByRef.Select(at => at + 1)],
        };
    }

    private static Function Of(IMethodSymbol constructor, ITypeSymbol made, Lowerer caller) =>
        caller.Project.Functions.Of(new(constructor, made), code =>
        {
            var definition = constructor.OriginalDefinition.PartialImplementationPart ?? constructor.OriginalDefinition;
            var site = Place(definition);
            (code.This, code.ThisType) = (new("self", code.Function.Result, code.Function), made);
            code.Function.Parameters.AddRange(definition.Parameters.Select(code.Declare).Prepend(code.This));
            var chained = Chained(definition, code);
            var startsHere = !(definition.IsImplicitlyDeclared && made.IsValueType)
                && chained?.TargetMethod.ContainingType.OriginalDefinition.Is(definition.ContainingType) != true;
            Node[] statements =
            [
                .. startsHere ? Initializers(definition, site, code) : [],
                Base(definition, chained, site, code),
                code.Project.Bodies.Of(definition) is { } body ? Functions.Statements(body, code) : Block.Empty(site),
                new Jump(JumpKind.Return, TypeRef.Void, site, new Read(code.This, site)),
            ];
            return new Block(TypeRef.Void, site, statements);
        });

    private static Site Place(IMethodSymbol constructor) =>
        constructor.IsImplicitlyDeclared ? constructor.ContainingType.Site() : constructor.Site();

    /// <summary>A struct's <c>this()</c> only clears it, where the struct has no such constructor.</summary>
    private static IInvocationOperation? Chained(IMethodSymbol constructor, Lowerer code) =>
        Bodies.ChainedBy(constructor) is { } syntax
            && code.Project.Bodies.Of(syntax)?.Operation is IInvocationOperation call
            && call.TargetMethod is not { IsImplicitlyDeclared: true, ContainingType.IsValueType: true }
            ? call
            : null;

    private static IEnumerable<Node> Initializers(IMethodSymbol constructor, Site site, Lowerer code)
    {
        var (type, self) = (constructor.ContainingType, code.This!);
        foreach (var parameter in constructor.Parameters.Where(_ => Marks.IsPrimary(constructor)))
        {
            var property = type.GetMembers(parameter.Name).OfType<IPropertySymbol>()
                .FirstOrDefault(
                    member => member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is ParameterSyntax);
            var field = property is not null ? code.Project.Fields.Of(code.Substitution.Member(property))
                : Marks.IsCaptured(parameter) ? Members.Captured(parameter, code)
                : null;
            if (field is not null && !Members.IsReplacedInMade(property, code))
            {
                yield return Store(field, new Read(code.Variable(parameter), parameter.Site()));
            }
        }

        foreach (var member in type.GetMembers()
            .Where(member => !member.IsStatic && member is IFieldSymbol or IPropertySymbol))
        {
            if (Bodies.InitializersOf(member).FirstOrDefault() is { } clause
                && code.Project.Bodies.Of(clause) is { Operation: ISymbolInitializerOperation initializer } body)
            {
                var storage = member is IPropertySymbol property && !property.IsStored()
                    ? type.GetMembers($"<{member.Name}>k__BackingField").FirstOrDefault() ?? member
                    : member;
                yield return body.IsBroken
                    ? Unknown.Broken(initializer, code)
                    : Members.IsReplacedInMade(member, code) ? code.Lower(initializer.Value)
                    : Store(code.Project.Fields.Of(code.Substitution.Member(storage)), code.Lower(initializer.Value));
            }
        }

        Node Store(Field field, Node value) =>
            new Assign(new Member(new Read(self, site), field, value.Site), value, value.Site) { IsInitial = true };
    }

    private static Node Base(IMethodSymbol constructor, IInvocationOperation? chained, Site site, Lowerer code)
    {
        var target = chained?.TargetMethod
            ?? constructor.ContainingType.BaseType?.InstanceConstructors.FirstOrDefault(
                other => other.Parameters.IsEmpty && !other.ContainingType.Constructors.Any(Spellings.HasPriority)
                    && code.Project.Compilation.IsSymbolAccessibleWithin(other, constructor.ContainingType));
        if (target?.ContainingType.SpecialType is SpecialType.System_Object or SpecialType.System_ValueType)
        {
            return Block.Empty(site);
        }

        var (steps, self) = (code.Steps(site), new Read(code.This!, site));
        Node[] operands = [self, .. chained is null ? [] : InvocationForm.Arguments(chained.Arguments, steps, code)];
        var call = target is not null && CanRead(target, code)
            ? (Node)new Call(Of(code.Substitution.Apply(target), code.ThisType!, code), null, site, operands)
            {
                ByRef = new Invocation(target, self, [.. operands.Skip(1)], site).ByRef,
            }
            : new Opaque(Trust.Unseen, null, TypeRef.Void, site, operands)
            {
                Obstacle = Fault.At(site, Catalogue.Unsupported,
                    "an object that is made to hold terms needs its base classes in this project, and ': base(…)' "
                    + "where that takes arguments"),
            };
        steps.Add(self.Type.IsValueType ? new Assign(new Read(code.This!, site), call, site) : call);
        return steps.End();
    }
}
