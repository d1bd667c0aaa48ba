using Linearize.Generator.Lowering.Calls;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering.Forms;

/// <summary>A call that the user wrote. What it means is for the forms in <c>Calls</c> to say.</summary>
internal sealed class InvocationForm : Form<IInvocationOperation>
{
    public override bool IsGeneral => true;

    /// <summary>
    /// The arguments in the order of the parameters. Named ones are evaluated first where that matters.
    /// </summary>
    public static List<Node> Arguments(
        ImmutableArray<IArgumentOperation> arguments, Steps steps, Lowerer code, bool mustKeep = false)
    {
        mustKeep |= !IsInOrder(arguments, code);
        return [.. arguments
            .Select(argument => (argument.Parameter?.Ordinal, Value: code.Lower(argument.Value) is var value && mustKeep
                && argument.Parameter?.RefKind == RefKind.None && value is not Lambda ? steps.Keep(value)() : value))
            .ToList().OrderBy(argument => argument.Ordinal).Select(argument => argument.Value)];
    }

    /// <summary>Whether a call writes to a console or a log, and does nothing else.</summary>
    public static bool IsPrinting(IInvocationOperation call, Lowerer code) =>
        call.TargetMethod is { ReturnsVoid: true } method
            && (method.ContainingType.IsFramework("Console", "Debug", "Trace")
                || (method.ContainingType.Name == "LoggerExtensions"
                    && !Mutations.MayWrite(method, code.Project.Bodies))
                || call.Instance?.Named()?.ContainingType.IsFramework("Console") == true)
            && !call.Descendants().Any(
                part => (!part.IsImplicit || part is IConversionOperation) && MayMatter(part, code));

    protected override Node? Lower(IInvocationOperation operation, Lowerer code)
    {
        var (method, steps) = (operation.TargetMethod, code.Steps(operation.Site()));

        // The goal could read back what the copy does not print.
        if (method.Name is "SetOut" or "SetError" && method.ContainingType.IsFramework("Console"))
        {
            return null;
        }

        if (IsDropped(operation, code))
        {
            code.Function.IsAbridged |= IsPrinting(operation, code);
            return Block.Empty(operation.Site());
        }

        var receiver = operation.Instance is null || method.MethodKind == MethodKind.LocalFunction
            ? null
            : code.Lower(operation.Instance);
        if (receiver is not null && (!receiver.Type.IsValueType || Extensions.Receiver(method)?.RefKind == RefKind.None)
            && !IsInOrder(operation.Arguments, code))
        {
            receiver = steps.Keep(receiver)();
        }

        // A struct is passed by its address, so the method sees what the arguments do to it.
        var seesChanges = receiver is Read or Member { Owner: Read } && !Extensions.HasReceiver(method)
            && receiver.Type is { IsValueType: true, IsScalar: false }
            && operation.Arguments.Any(argument => MayChange(argument.Value, code));
        var arguments = Arguments(operation.Arguments, steps, code, seesChanges);
        return steps.Yield(code.Call(Invocation.Of(
            method, operation.Instance, receiver, arguments, operation.Site(), code, operation.ConstrainedToType)));
    }

    public static bool IsInOrder(ImmutableArray<IArgumentOperation> arguments, Lowerer code) =>
        arguments.Where(argument => argument.ArgumentKind == ArgumentKind.Explicit).ToList() is var written
        && (written.Zip(written.Skip(1), (a, b) => a.Parameter?.Ordinal < b.Parameter?.Ordinal)
            .All(isBefore => isBefore)
            || !written.Exists(argument => MayChange(argument.Value, code)));

    private static bool MayMatter(IOperation printed, Lowerer code) =>
        Mutations.MayChange(printed, code.Project.Bodies)
        || (printed.Named() is not null && Mutations.IsDeferred(printed.Type))
        || printed is IDeclarationPatternOperation or IThrowOperation
            or IRecursivePatternOperation { DeclaredSymbol: not null }
        || (printed.Type is { } type && SourceIndex.Of(code.Project.Compilation).MethodsNamed(["ToString"], type)
            .Any(method => Mutations.MayWrite(method, code.Project.Bodies)));

    private static bool MayChange(IOperation value, Lowerer code) =>
        value.DescendantsAndSelf().Any(part => Mutations.MayChange(part, code.Project.Bodies));

    /// <summary>
    /// Printing is no part of a goal's value, and a conditional method may not be compiled in at all.
    /// </summary>
    private static bool IsDropped(IInvocationOperation call, Lowerer code) =>
        ConditionalMethods.IsLeftOut(call.TargetMethod, call.Syntax.SyntaxTree) || call.TargetMethod is
        {
            IsPartialDefinition: true, PartialImplementationPart: null, ReturnsVoid: true,
            DeclaredAccessibility: Accessibility.Private
        }
        || IsPrinting(call, code);
}
