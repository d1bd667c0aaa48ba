using Linearize.Generator.Lowering.Forms;
using Microsoft.CodeAnalysis;

namespace Linearize.Generator.Lowering.Calls;

/// <summary>A method of this project, whose body is read.</summary>
internal sealed class SourceCall : CallForm
{
    public override int Rank => 2;

    public static Overridable Describe(IMethodSymbol method, Lowerer code) => new(
        code.Project.Types.Of(method.ContainingType),
        method.Name,
        type => SourceIndex.Dispatch(method, code.Symbol(type)) is { } found
            && !found.OriginalDefinition.Is(method.OriginalDefinition))
    {
        Signature =
        [
            method.ContainingType.MetadataName, method.Name, .. method.OriginalDefinition.Parameters.Select(
                parameter => parameter.Type.SpecialType == SpecialType.None ? "" : parameter.Type.MetadataName),
        ],
    };

    public override Node? TryLower(Invocation call, Lowerer code)
    {
        if (call.Method.MethodKind == MethodKind.Constructor)
        {
            return Constructors.CanRead(call.Method, code) ? Constructors.New(call, code) : null;
        }

        var type = call.ReceiverType ?? call.ConstrainedTo
            ?? (call.Receiver is { } receiver ? code.Symbol(receiver.Type) : null);
        var isDispatched = !call.IsBase && call.Method.CanBeOverridden() && type is not null;
        var method = isDispatched && SourceIndex.Dispatch(call.Method, type!) is { } found
            ? (found.IsGenericMethod ? found.OriginalDefinition.Is(call.Method.OriginalDefinition) ? call.Method
                : found.Construct([.. call.Method.TypeArguments]) : found)
            : call.Method;
        if (Bodies.SyntaxOf(method) is { } syntax && Bodies.TooDeep(syntax) is not null && call.Operands.Count > 0)
        {
            var fault = Fault.At(
                call.Site, Catalogue.TooComplex, $"is nested more than {Bodies.MaxDepth.Invariant()} levels deep");
            return new Opaque(
                Trust.Unseen, Spellings.Of(call, code), code.Type(method.ReturnType), call.Site, [.. call.Operands])
            {
                Obstacle = fault,
                ByRef = call.ByRef,
            };
        }

        // Only a class can be checked for overrides when the goal runs.
        var isOpen = isDispatched && method.CanBeOverridden() && type is { IsSealed: false };
        if ((isOpen && method.ContainingType.TypeKind == TypeKind.Interface)
            || (isDispatched && SourceIndex.Of(code.Project.Compilation).IsImplementedAgain(call.Method, type!))
            || code.Project.Functions.Of(method, code, type) is not { } function)
        {
            return null;
        }

        var overrides = isOpen ? SourceIndex.Of(code.Project.Compilation).Implementations(method, type) : [];
        var given = function.Parameters is [{ IsByRef: true }, ..] ? call.ChangingOperands : call.Operands;
        var operands = given.Zip(function.Parameters, (operand, parameter) =>
            operand.Type.Category == Category.Object && !operand.Type.IsValueType
                ? Conversions.To(operand, parameter.Type, code)
                : operand);
        return new Call(function, Spellings.Of(call, code), call.Site, operands)
        {
            ByRef = [.. Enumerable.Range(0, function.Parameters.Count).Where(at => function.Parameters[at].IsByRef)],
            Virtual = isOpen ? Describe(method, code) : null,
            Hidden = Unknown.Run(overrides, code, call.Site, mayRead: false),
        };
    }
}
