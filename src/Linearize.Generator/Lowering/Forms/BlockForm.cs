using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering.Forms;

/// <summary>Blocks, declarations, and expressions that stand as statements.</summary>
internal sealed class BlockForm : Form
{
    public override bool IsGeneral => true;

    public static Block Of(
        IEnumerable<IOperation> statements, IEnumerable<ILocalSymbol> declared, Site site, Lowerer code)
    {
        var (locals, lowered) = (declared.Select(code.Declare).ToList(), new List<Node>());
        var all = statements.ToList();
        var hasLabels = all.Exists(statement => statement is ILabeledOperation);
        foreach (var statement in all.TakeWhile(
            _ => hasLabels || lowered.LastOrDefault() is not Jump { Kind: not JumpKind.Yield }))
        {
            // A jump ahead leaves the block of all that comes before its label.
            var landing = statement is ILabeledOperation { Operation: not null } labeled && IsAhead(labeled.Label)
                ? labeled
                : null;
            lowered = landing is null
                ? lowered
                : [new Block(TypeRef.Void, site, lowered) { End = code.Label(landing.Label) }];
            var node = code.Lower(landing?.Operation ?? statement);
            lowered.AddRange(node is Block { Locals.Count: 0, End: null } plain && node.Type == TypeRef.Void
                ? plain.Children
                : [node]);
        }

        return new Block(TypeRef.Void, site, lowered) { Locals = locals };
    }

    /// <summary>Whether a label stands in a block, after every jump to it.</summary>
    public static bool IsAhead(ILabelSymbol label) =>
        label.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax()
            is LabeledStatementSyntax { Parent: BlockSyntax block } place
        && !block.DescendantNodes().OfType<GotoStatementSyntax>()
            .Any(jump => jump.SpanStart > place.SpanStart && jump.Expression?.GetFirstToken().ValueText == label.Name);

    public override Node? TryLower(IOperation operation, Lowerer code) => operation switch
    {
        IBlockOperation block => Of(block.Operations, block.Locals, block.Site(), code),
        IVariableDeclarationGroupOperation group =>
            Of(group.Declarations.SelectMany(declaration => declaration.Declarators), [], group.Site(), code),
        IVariableDeclaratorOperation { Symbol.IsRef: true, Initializer: { } alias } =>
            Unknown.Lower(alias, code, Trust.None, Fault.At(
                operation.Site(), Catalogue.SideEffect,
                "a ref local can change a value under another name; drop the ref")),
        IVariableDeclaratorOperation declarator when declarator.GetVariableInitializer() is { Value: var value } =>
            new Assign(new Read(code.Variable(declarator.Symbol), operation.Site()), code.Lower(value),
                operation.Site())
            {
                IsInitial = true,
            },
        IExpressionStatementOperation statement =>
            new Block(TypeRef.Void, statement.Site(), [code.Lower(statement.Operation)]),
        IVariableDeclaratorOperation or ILocalFunctionOperation or IEmptyOperation => Block.Empty(operation.Site()),
        _ => null,
    };
}
