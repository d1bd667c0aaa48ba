using Linearize.Generator.Diagnostics;
using Linearize.Generator.Reading.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Reading.Interpreting;

// A call that is given no weights cannot leak them, but it can change what a bound was taken from.
internal sealed partial class Interpreter
{
    private void NoteCall(IOperation operation)
    {
        if (operation.Callee() is not { } callee)
        {
            return;
        }

        if (callee is { IsExtensionMethod: true } or { ContainingType.CanBeReferencedByName: false, ContainingType.IsAnonymousType: false }
            && callee.ContainingTypes().Last() is var owner && !owner.IsLinq() && !owner.IsFileLocal)
        {
            _usings.Add("static " + owner.Code());
        }

        _observesIdentity |= Identity.IsComparedBy(operation) || Identity.MayBeComparedIn(operation);
        var writes = operation.ChildOperations.OfType<IArgumentOperation>().Append(operation).SelectMany(Writes.Of).ToList();
        if (writes.Any(write => (write.Variable is IParameterSymbol && write.Kind == WriteKind.Contents) || (write.Variable is not null && !IsOwn(write.Variable) && !_frame.Writes.Owns(write.Variable))))
        {
            Fail(Catalogue.SideEffect, operation, "it changes what the caller passed in, or a variable of an enclosing method; work on a copy");
        }
        else if (writes.Any(write => write is { Operation: IArgumentOperation, Kind: WriteKind.Contents } && !_frame.Writes.IsPrivate(write)))
        {
            Fail(Catalogue.SideEffect, operation, "only a local, or an element of an array made here, may be passed by ref or out");
        }
        else if (effects.Of(operation) == Effect.Changes || !writes.All(_frame.Writes.IsPrivate)
            || (effects.Of(operation) == Effect.Unseen && (operation is IMethodReferenceOperation && callee.Parameters.Any(parameter => !parameter.Type.IsScalar())
                || !operation.ChildOperations.All(IsSafeToHandOver))))
        {
            findings.SideEffect ??= operation.Syntax;
        }
    }

    /// <summary>Unseen code is trusted to leave the caller's objects alone, but it may well fill a collection that it is given.</summary>
    private bool IsSafeToHandOver(IOperation? operand) => operand?.Written() switch
    {
        IArgumentOperation argument => argument.Value.Written() is var given && given.Type.IsFrameworkCollection()
            ? given.Variable()?.Attribute("SolutionAttribute") is not null && IsSafeToHandOver(given)
            : IsSafeToHandOver(given),
        null or IDelegateCreationOperation or IObjectOrCollectionInitializerOperation or { Type: null or { TypeKind: TypeKind.Delegate } or { IsReadOnly: true, IsUnmanagedType: true } } => true,
        var value when value.Type.IsScalar() => true,
        IMemberReferenceOperation { Instance: { } owner } => IsSafeToHandOver(owner),
        IArrayElementReferenceOperation element => IsSafeToHandOver(element.ArrayReference),
        IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } => _frame.Caller is null || _frame.Self is Carrier,
        IParameterReferenceOperation { Parameter: var parameter } => parameter.ContainingSymbol.Is(goal)
            ? !_frame.Chain.Last().Writes.To(parameter).Any()
            : _variables?.GetValueOrDefault(parameter)?.Known is { } known && signature.Parameters.Any(input => input.Name == known.Text),
        _ => false,
    };
}
