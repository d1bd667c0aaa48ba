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
        if (isOwn && setsMembers && members.Count > 0 && MayComputeFirst(operation, members, code))
        {
            var given = InvocationForm.Arguments(operation.Arguments, steps, code);
            return steps.Yield(Initialized(constructor, given, members, site, code));
        }

        if (!initializers.All(part => CanFollow(part, isOwn, code.Project.Bodies))
            || (!initializers.IsEmpty && HasRequired(constructor)))
        {
            return VerbatimForm.Lower(operation, code, Trust.Unseen);
        }

        var made = code.Call(constructor, null, InvocationForm.Arguments(operation.Arguments, steps, code), site);
        return steps.Yield(initializers.IsEmpty ? made : Fill(made, initializers, steps, code));
    }

    /// <summary>Whether a part of an initializer can be written as a statement after the constructor.</summary>
    private static bool CanFollow(IOperation part, bool isOwn, Bodies bodies) => part switch
    {
        IInvocationOperation => true,
        ISimpleAssignmentOperation { Target: IPropertyReferenceOperation { Property: var property } } =>
            property.SetMethod is { IsInitOnly: true } ? isOwn && property.IsStored() : isOwn || property.IsIndexer,
        ISimpleAssignmentOperation { Target: IFieldReferenceOperation } => isOwn,
        IMemberInitializerOperation { InitializedMember.Type.IsReferenceType: true } nested =>
            isOwn && nested.InitializedMember.IsQuiet(bodies)
            && nested.Initializer.Initializers.All(inner => CanFollow(inner, isOwn, bodies)),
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
    public static bool MayComputeFirst(
        IObjectCreationOperation creation, List<IAssignmentOperation> members, Lowerer code)
    {
        var bodies = code.Project.Bodies;
        var makers = members.SelectMany(member => member.Target.Callees()).Append(creation.Constructor!).ToList();
        return members.TrueForAll(member => member.Value.ConstantValue.HasValue)
            || makers.SelectMany(method => Mutations.CodeOf(method, bodies))
                .SelectMany(body => body.Operation.Descendants()).All(OnlyStores)
            || !(makers.Exists(method => Mutations.WrittenElsewhere(method, bodies).Any())
                || creation.Arguments.Any(argument => OrderHazards.Writes(argument, code))
                || members.Exists(member => OrderHazards.Writes(member.Value, code)));

        static bool OnlyStores(IOperation part) => part.ConstantValue.HasValue || part switch
        {
            IParameterReferenceOperation { Parameter.RefKind: RefKind.None } or IInstanceReferenceOperation
                or IBlockOperation or IExpressionStatementOperation or ISimpleAssignmentOperation or IArgumentOperation
                or IInvocationOperation { TargetMethod.MethodKind: MethodKind.Constructor } => true,
            IFieldReferenceOperation => Structs.IsPartOfThis(part),
            IPropertyReferenceOperation stored => stored.Property.IsStored() && Structs.IsPartOfThis(part),
            IObjectCreationOperation { Arguments.IsEmpty: true } => part.Type.IsFramework(),
            _ => part is IConversionOperation or IBinaryOperation && part.Callees().All(own => own.IsArithmetic()),
        };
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
        var function = new Function("Make" + type.ShortName, FunctionKind.Method, type) { IsConstructor = true };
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
