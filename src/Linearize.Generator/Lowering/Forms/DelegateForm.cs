using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering.Forms;

/// <summary>Lambdas. A method group is a lambda that calls the method.</summary>
internal sealed class DelegateForm : Form<IDelegateCreationOperation>
{
    protected override Node? Lower(IDelegateCreationOperation operation, Lowerer code)
    {
        code.Project.DelegateDepth++;
        var lambda = Create(operation, code);
        code.Project.DelegateDepth--;
        return lambda;
    }

    private static Node? Create(IDelegateCreationOperation operation, Lowerer code)
    {
        var (type, site) = (code.Type(operation.Type), operation.Site());
        if (operation.Type is INamedTypeSymbol { DelegateInvokeMethod: { } invoke }
            && (invoke.ReturnsByRef || invoke.Parameters.Any(parameter => parameter.RefKind != RefKind.None)))
        {
            return null;
        }

        if (operation.Target is IAnonymousFunctionOperation lambda)
        {
            return new Lambda(code.Project.Functions.Lambda(lambda, code, FunctionKind.Lambda), type, site);
        }

        var group = operation.Target as IMethodReferenceOperation;
        var method = group?.Method ?? (operation.Target.Type as INamedTypeSymbol)?.DelegateInvokeMethod;
        if (method is null || operation.Type is not INamedTypeSymbol { DelegateInvokeMethod: { } signature })
        {
            return null;
        }

        var steps = code.Steps(site);
        var instance = group is null ? operation.Target : method.MethodKind == MethodKind.LocalFunction
            ? null
            : group.Instance;
        var owner = instance is null ? null
            : instance is IInstanceReferenceOperation { Type.IsValueType: false } ? steps.Reuse(code.Lower(instance))
            : steps.Keep(code.Lower(instance), "owner");
        var function = new Function("Lambda", FunctionKind.Lambda, code.Type(signature.ReturnType));
        var inner = new Lowerer(code.Project, function, code.Substitution, code);
        function.Parameters.AddRange(signature.Parameters.Select(inner.Declare));
        method = method.ReducedFrom is null ? method : method.GetConstructedReducedFrom()!;
        var given = function.Parameters.Select(parameter => (Node)new Read(parameter, site));
        var arguments = (method.IsStatic && owner is not null ? given.Prepend(owner()) : given)
            .Zip(method.Parameters,
                (argument, parameter) => Conversions.To(argument, code.Type(parameter.Type), inner));
        var call = inner.Call(Calls.Invocation.Of(
            method, instance, method.IsStatic ? null : owner?.Invoke(), [.. arguments], site, code,
            group?.ConstrainedToType) with
        { IsOnCopy = false });
        function.Body = function.Result == TypeRef.Void
            ? call
            : new Jump(JumpKind.Return, TypeRef.Void, site, Conversions.To(call, function.Result, inner));
        return steps.Yield(new Lambda(function, type, site));
    }
}
