using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering.Forms;

/// <summary>Expressions that no weight may take part in. They are copied as written, around their operands.</summary>
internal sealed class VerbatimForm : Form
{
    public override bool IsGeneral => true;

    public static Node Lower(IOperation operation, Lowerer code, Trust trust)
    {
        var (holes, callees) = (new List<IOperation>(), new List<IMethodSymbol>());
        Gather(operation, operation.Syntax, holes, callees);
        if (MayComputeTooEarly(operation, code))
        {
            return OrderHazards.Refused(operation, code);
        }

        if (new Transcript(code, holes).Of(operation.Syntax) is not { } spelling)
        {
            return Unknown.Lower(operation, code, Trust.None);
        }

        code.Project.Imports.UnionWith(callees.Select(Spellings.Import).OfType<string>());
        var operands = holes.Select(code.Lower).ToArray();
        var hidden = Unknown.Run(callees, code, operation.Site(), mayRead: false);
        hidden.AddRange(Unknown.Run(Unknown.Patterns(operands, code), code, operation.Site()));
        return new Opaque(trust, spelling, code.Type(operation.Type), operation.Site(), operands) { Hidden = hidden };
    }

    public override Node? TryLower(IOperation operation, Lowerer code) => operation switch
    {
        ITypeOfOperation or ISizeOfOperation or IRangeOperation or IUtf8StringOperation =>
            Lower(operation, code, Trust.Pure),
        ITypeParameterObjectCreationOperation { Initializer: null }
            when code.Substitution.Apply(operation.Type!)
                is INamedTypeSymbol { DeclaringSyntaxReferences.IsEmpty: false } made
            && made.InstanceConstructors.FirstOrDefault(own => own.Parameters.IsEmpty) is { } constructor =>
            code.Call(constructor, null, [], operation.Site()),
        IWithOperation or ITypeParameterObjectCreationOperation or IInterpolatedStringOperation
            or IDynamicMemberReferenceOperation or IDynamicIndexerAccessOperation
            or IEventReferenceOperation { Instance: null } => Lower(operation, code, Trust.Unseen),
        IInterpolatedStringHandlerCreationOperation => Lower(operation, code, Trust.None),
        _ => null,
    };

    /// <summary>The operands come first, and so before the constructor or the clone.</summary>
    private static bool MayComputeTooEarly(IOperation operation, Lowerer code) => operation switch
    {
        IWithOperation copy => Stores(copy.Initializer).Exists(member => OrderHazards.Writes(member.Value, code)),
        IObjectCreationOperation { Constructor.DeclaringSyntaxReferences.IsEmpty: false, Initializer: { } list } made =>
            !CreationForm.MayComputeFirst(made, Stores(list), code),
        _ => false,
    };

    private static List<IAssignmentOperation> Stores(IOperation initializer) =>
        [.. initializer.Descendants().OfType<IAssignmentOperation>()];

    private static void Gather(IOperation whole, SyntaxNode root, List<IOperation> holes, List<IMethodSymbol> callees)
    {
        callees.AddRange(whole.Callees());
        foreach (var part in whole.ChildOperations)
        {
            if (part.Syntax is ExpressionSyntax && part.Syntax != root && StandsAlone(part))
            {
                holes.Add(part);
            }
            else
            {
                Gather(part, root, holes, callees);
            }
        }
    }

    private static bool StandsAlone(IOperation part) =>
        part.Type is not null && part is not IObjectOrCollectionInitializerOperation && !NeedsReceiver(part)
        && (!part.IsImplicit || (part is IConversionOperation or IDelegateCreationOperation
            && part.ChildOperations.First() is var inner && (!inner.IsImplicit || StandsAlone(inner))));

    private static bool NeedsReceiver(IOperation part) =>
        part is IInstanceReferenceOperation { ReferenceKind: not InstanceReferenceKind.ContainingTypeInstance }
        || (part is not (IObjectCreationOperation or IWithOperation or IAnonymousObjectCreationOperation)
            && part.ChildOperations.Any(NeedsReceiver));
}
