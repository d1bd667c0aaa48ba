using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Reading;

/// <summary>One place where code changes something. <paramref name="Variable"/> is null where that is no local or parameter.</summary>
internal sealed record Write(ISymbol? Variable, WriteKind Kind, IOperation Operation);

internal enum WriteKind
{
    /// <summary>The variable gets a new value.</summary>
    Assignment,

    /// <summary>The variable is passed with <c>ref</c> or <c>out</c>.</summary>
    ByReference,

    /// <summary>An element or member of what the variable holds is changed.</summary>
    Contents,
}

/// <summary>All that a piece of code writes to.</summary>
internal sealed class Writes
{
    private readonly ILookup<ISymbol?, Write> _byVariable;
    private readonly HashSet<ISymbol> _createdHere = new(SymbolEqualityComparer.Default);

    public Writes(IOperation code)
    {
        var operations = code.DescendantsAndSelf().ToList();
        All = [.. operations.SelectMany(Of)];
        _byVariable = All.ToLookup(write => write.Variable, SymbolEqualityComparer.Default);
        _createdHere.UnionWith(operations.OfType<IVariableDeclaratorOperation>()
            .Where(declarator => declarator.Initializer is { } initializer && Creates(initializer.Value.Written()))
            .Select(declarator => declarator.Symbol));
    }

    public List<Write> All { get; }

    public IEnumerable<Write> To(ISymbol variable) => _byVariable[variable];

    /// <summary>Whether a local only ever holds an object that its own declaration made, so that nobody else sees it change.</summary>
    public bool Owns(ISymbol? variable) =>
        variable is not null && _createdHere.Contains(variable) && To(variable).All(write => write.Kind == WriteKind.Contents);

    /// <summary>Whether a write stays within the variables of the code that makes it.</summary>
    public bool IsPrivate(Write write) =>
        write.Kind == WriteKind.Contents ? Owns(write.Variable) : write.Variable switch
        {
            ILocalSymbol local => !local.IsRef,

            // A primary constructor's parameter lives on as a field.
            IParameterSymbol parameter => parameter.RefKind == RefKind.None
                && parameter.ContainingSymbol.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is not TypeDeclarationSyntax,
            _ => false,
        };

    public static IEnumerable<Write> Of(IOperation operation) => operation switch
    {
        IAssignmentOperation assignment => Targets(assignment.Target, WriteKind.Assignment, operation),
        IIncrementOrDecrementOperation step => Targets(step.Target, WriteKind.Assignment, operation),
        IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } argument => Targets(argument.Value, WriteKind.ByReference, operation),
        IInvocationOperation { Instance: not IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ImplicitReceiver } } call
            when Effects.ChangesCollection(call.TargetMethod) => Changed(call).Select(target => new Write(target.Written().Variable(), WriteKind.Contents, call)),
        IMethodReferenceOperation group when Effects.ChangesCollection(group.Method) => [new(group.Instance.Variable(), WriteKind.Contents, group)],
        IMemberInitializerOperation => [new(null, WriteKind.Contents, operation)],
        _ => [],
    };

    /// <summary>The collection that a method belongs to, unless it only copies that, and the arrays that it may fill.</summary>
    private static IEnumerable<IOperation> Changed(IInvocationOperation call) =>
        call.Arguments.InOrder()
            .Where(argument => argument.Parameter is { Type: IArrayTypeSymbol or { Name: "Array" or "Span" } } or { Ordinal: 0, ContainingSymbol.IsStatic: true })
            .Where(_ => call.TargetMethod is { IsStatic: true } or { Name: "CopyTo" })
            .Select(argument => argument.Value)
            .Prepend(call.Instance)
            .OfType<IOperation>()
            .Skip(call.TargetMethod.Name is "Copy" or "CopyTo" ? 1 : 0);

    private static IEnumerable<Write> Targets(IOperation target, WriteKind kind, IOperation operation) => target switch
    {
        IDeclarationExpressionOperation or IDiscardOperation => [],
        ITupleOperation tuple => tuple.Elements.SelectMany(element => Targets(element, kind, operation)),
        ILocalReferenceOperation or IParameterReferenceOperation => [new(target.Variable(), kind, operation)],
        IMemberReferenceOperation { Instance: IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ImplicitReceiver } } => [],
        IMemberReferenceOperation member => [new(member.Instance.Variable(), WriteKind.Contents, operation)],
        IArrayElementReferenceOperation element => [new(element.ArrayReference.Variable(), WriteKind.Contents, operation)],
        _ => [new(null, WriteKind.Contents, operation)],
    };

    // Only containers of .NET count: any other new object could wrap something that the caller holds.
    private static bool Creates(IOperation value) =>
        value is IArrayCreationOperation
        || (value is IObjectCreationOperation { Type: { ContainingNamespace.Name: "Generic" } or { Name: "BitArray" } } && value.Type.IsFrameworkCollection())
        || value.Syntax is CollectionExpressionSyntax
        || (value is IInvocationOperation { TargetMethod: { Name: "ToArray" or "ToList" or "ToHashSet" or "ToDictionary" } copy } && copy.ContainingType.IsFramework());
}
