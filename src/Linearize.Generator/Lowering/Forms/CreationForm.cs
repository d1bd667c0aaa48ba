using Linearize.Generator.Lowering.Calls;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering.Forms;

/// <summary><c>new</c>, with its object or collection initializer.</summary>
internal sealed class CreationForm : Form<IObjectCreationOperation>
{
    protected override Node? Lower(IObjectCreationOperation operation, Lowerer code)
    {
        if (operation.Constructor is not { } constructor)
        {
            return null;
        }

        var (site, steps) = (operation.Site(), code.Steps(operation.Site()));
        var initializers = operation.Initializer?.Initializers ?? ImmutableArray<IOperation>.Empty;
        var isOwn = Constructors.CanRead(constructor, code);
        var setsMembers = initializers.All(part => part is ISimpleAssignmentOperation
        {
            Target: IFieldReferenceOperation or IPropertyReferenceOperation { Arguments.IsEmpty: true },
        });
        var members = initializers.OfType<IAssignmentOperation>().ToList();
        if (isOwn && setsMembers && members.Count > 0 && MayComputeFirst(constructor, members, code))
        {
            var given = InvocationForm.Arguments(operation.Arguments, steps, code);
            return steps.Yield(Initialized(constructor, given, members, site, code));
        }

        if (!initializers.All(part => CanFollow(part, isOwn)) || (!initializers.IsEmpty && HasRequired(constructor)))
        {
            return VerbatimForm.Lower(operation, code, Trust.Unseen);
        }

        var made = code.Call(constructor, null, InvocationForm.Arguments(operation.Arguments, steps, code), site);
        return steps.Yield(initializers.IsEmpty ? made : Fill(made, initializers, steps, code));
    }

    /// <summary>Whether a part of an initializer can be written as a statement after the constructor.</summary>
    private static bool CanFollow(IOperation part, bool isOwn) => part switch
    {
        IInvocationOperation => true,
        ISimpleAssignmentOperation { Target: IPropertyReferenceOperation { Property: var property } } =>
            property.SetMethod is { IsInitOnly: true } ? isOwn && property.IsStored() : isOwn || property.IsIndexer,
        ISimpleAssignmentOperation { Target: IFieldReferenceOperation } => isOwn,
        IMemberInitializerOperation { InitializedMember.Type.IsReferenceType: true } nested =>
            isOwn && nested.Initializer.Initializers.All(inner => CanFollow(inner, isOwn)),
        _ => false,
    };

    private static bool HasRequired(IMethodSymbol constructor) => constructor.ContainingType.Layers()
        .SelectMany(layer => layer.GetMembers())
        .Any(member => member is IFieldSymbol { IsRequired: true } or IPropertySymbol { IsRequired: true });

    private static Node Fill(Node made, ImmutableArray<IOperation> initializers, Steps steps, Lowerer code)
    {
        var kept = steps.Keep(made, "made");
        Within(kept, initializers);
        return kept();

        void Within(Func<Node> owner, ImmutableArray<IOperation> parts)
        {
            foreach (var part in parts)
            {
                code.Receivers.Push(owner);
                var nested = part as IMemberInitializerOperation;
                var lowered = code.Lower(nested?.InitializedMember ?? part);
                code.Receivers.Pop();
                if (nested is null)
                {
                    steps.Add(lowered);
                }
                else
                {
                    Within(steps.Keep(lowered, "member"), nested.Initializer.Initializers);
                }
            }
        }
    }

    /// <summary>
    /// Whether neither the members' values nor the constructor and the setters can tell which of them ran first.
    /// </summary>
    private static bool MayComputeFirst(IMethodSymbol constructor, List<IAssignmentOperation> members, Lowerer code)
    {
        var (bodies, values) = (code.Project.Bodies, members.ConvertAll(member => member.Value));
        var makers = members.SelectMany(member => member.Target.Callees()).Append(constructor).ToList();
        return makers.Exists(method => Mutations.WrittenElsewhere(method, bodies).Any())
            ? values.TrueForAll(value => !value.DescendantsAndSelf().Any(ReadsObjects))
            : !values.Exists(value => Mutations.WrittenBy(value, bodies).Any()) || !makers
                .SelectMany(method => Mutations.CodeOf(method, bodies)).SelectMany(body => body.Operation.Descendants())
                .Any(part => ReadsObjects(part) && !IsOwnOrNew(part));

        static bool ReadsObjects(IOperation part) => part is IMemberReferenceOperation
            or IArrayElementReferenceOperation or IImplicitIndexerReferenceOperation or IForEachLoopOperation
            ? !part.ConstantValue.HasValue
            : part.Callees().Any(callee => !callee.IsArithmetic());

        static bool IsOwnOrNew(IOperation part) => (part is IMemberReferenceOperation && Structs.IsPartOfThis(part))
            || (part is IObjectCreationOperation { Arguments.IsEmpty: true } && part.Type.IsFramework())
            || part is IInvocationOperation { TargetMethod.MethodKind: MethodKind.Constructor };
    }

    /// <summary>
    /// A function that makes the object and sets the members. The user's own class needs the initializer as it was
    /// written, since members may be <c>init</c> or <c>required</c>.
    /// </summary>
    private static Call Initialized(
        IMethodSymbol constructor, List<Node> arguments, List<IAssignmentOperation> members, Site site, Lowerer code)
    {
        var type = code.Type(constructor.ContainingType);
        var operands = arguments.Concat(members.Select(member => code.Lower(member.Value))).ToList();
        var function = new Function("Make" + type.Name, FunctionKind.Method, type) { IsConstructor = true };
        function.Parameters.AddRange(operands.Select(operand => new Variable("value", operand.Type, function)));
        var inner = new Lowerer(code.Project, function, code.Substitution, null);
        var given = function.Parameters.Zip(
            operands, (parameter, operand) => new Read(parameter, operand.Site)).ToList();
        var steps = inner.Steps(site);
        var made = steps.Keep(inner.Call(constructor, null, given.Take(arguments.Count), site), "made");
        inner.Receivers.Push(made);
        foreach (var (member, value) in members.Zip(given.Skip(arguments.Count), (member, value) => (member, value)))
        {
            steps.Add(Target.Of(member.Target, inner, node => () => node)!.Set(value, member.Site())
                ?? AssignmentForm.Refused(member, inner));
        }

        steps.Add(new Jump(JumpKind.Return, TypeRef.Void, site, made()));
        function.Body = steps.End();
        var targets = members.Select(member => member.Target.Named()!).ToList();
        var list = targets.Select(
            (target, at) => $"{target.Identifier()} = {Spelled.Argument(arguments.Count + at)}").Commas();
        var start = Spellings.Of(new(code.Substitution.Apply(constructor), null, arguments, site), code);
        var canSet = targets.TrueForAll(
            target => code.Project.CanReach((target as IPropertySymbol)?.SetMethod ?? target));
        return new Call(function, start is not null && canSet ? $"{start} {{{{ {list} }}}}" : null, site, operands);
    }
}
