using Linearize.Generator.Lowering.Calls;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering.Forms;

/// <summary>New arrays, <c>stackalloc</c>, collection expressions, tuples and anonymous objects.</summary>
internal sealed class CollectionForm : Form
{
    // Roslyn 4.8 has no interface for collection expressions.
    private const OperationKind CollectionExpression = (OperationKind)127;

    public override Node? TryLower(IOperation operation, Lowerer code) => operation switch
    {
        IArrayCreationOperation { Initializer: { } list } =>
            Literal(list, code.Type(operation.Type), operation.Site(), code),
        IArrayCreationOperation sized =>
            Routines.Array([.. sized.DimensionSizes.Select(code.Lower)], code.Type(sized.Type), sized.Site()),
        ITupleOperation tuple => Tuple(tuple, tuple.Elements, code),
        IAnonymousObjectCreationOperation { Initializers.IsEmpty: true } =>
            new Opaque(Trust.Pure, "(object)new {{ }}", code.Type(operation.Type), operation.Site()),
        IAnonymousObjectCreationOperation anonymous =>
            Tuple(anonymous,
                anonymous.Initializers.Select(member => (member as IAssignmentOperation)?.Value ?? member), code),
        { Kind: CollectionExpression } or { Kind: OperationKind.None, Syntax: CollectionExpressionSyntax } =>
            Expression(operation, code),
        {
            Kind: OperationKind.None,
            Syntax: StackAllocArrayCreationExpressionSyntax or ImplicitStackAllocArrayCreationExpressionSyntax
        } =>
            OnStack(operation, code),
        _ => null,
    };

    private static Library? Tuple(IOperation whole, IEnumerable<IOperation> elements, Lowerer code) =>
        code.Type(whole.Type) is { Category: Category.Tuple } type
            ? Routines.Tuple(
                [.. elements.Zip(type.Fields, (part, field) => Conversions.To(code.Lower(part), field.Type, code))],
                type, whole.Site())
            : null;

    private static Library Literal(IArrayInitializerOperation list, TypeRef type, Site site, Lowerer code)
    {
        var items = new List<Node>();
        var braces = Braces(list);
        return Routines.Literal(items, _ => false, result => $"new {result} {braces}", type, site);

        string Braces(IOperation part)
        {
            if (part is IArrayInitializerOperation row)
            {
                return $"{{{{ {row.ElementValues.Select(Braces).Commas()} }}}}";
            }

            items.Add(code.Lower(part));
            return Spelled.Argument(items.Count - 1);
        }
    }

    private static Node Expression(IOperation operation, Lowerer code)
    {
        var (type, site) = (code.Type(operation.Type), operation.Site());
        if (!(type.IsCollection || (type.IsSpan && type.Category == Category.Library)) || type.Item is not { } item)
        {
            return Made(operation, type, code);
        }

        var parts = operation.ChildOperations.ToList();
        var items = parts.ConvertAll(
            part => IsSpread(part) ? Spread(part, code) : Conversions.To(code.Lower(part), item, code));
        var list = parts.Select(
            (part, at) => IsSpread(part) ? ".. " + Spelled.Hole(at) : Spelled.Argument(at)).Commas();
        var made = type.IsSpan ? code.Project.Types.ArrayOf(item) : type;
        var literal = Routines.Literal(items, at => IsSpread(parts[at]), result => $"({result})[{list}]", made, site);
        var hidden = Unknown.Comparing(literal.Routine.Orders.Select(_ => item), code, site);
        return Conversions.To(
            new Library(literal.Routine, literal.Spelling!, made, site, [.. items]) { Hidden = hidden }, type, code);
    }

    private static bool IsSpread(IOperation part) => part.Syntax is SpreadElementSyntax;

    private static Node Spread(IOperation part, Lowerer code) =>
        Conversions.AsConstrained(part.ChildOperations.First().Written(), code) is var items
            && items.Type is { Category: Category.Array or Category.Library, Item: not null }
            ? items
            : new Opaque(Trust.Unseen, "{0}", items.Type, items.Site, items)
            {
                Hidden = Unknown.Run(Unknown.Patterns([items], code), code, items.Site, mayRead: false),
            };

    /// <summary>
    /// A collection of the user's is made by its constructor and <c>Add</c>, or by the builder that it names.
    /// </summary>
    private static Node Made(IOperation operation, TypeRef type, Lowerer code)
    {
        if (operation.IsImplicit
            || VerbatimForm.Lower(operation, code, Trust.Unseen) is not Opaque { Spelling: { } list } written)
        {
            return Unknown.Lower(operation, code, Trust.None);
        }

        var maker = operation.GetType().GetProperty("ConstructMethod")?.GetValue(operation) as IMethodSymbol;
        var methods = Unknown.Patterns([written], code).Concat(maker is null ? [] : [maker]);
        return new Opaque(Trust.None, $"({type.Code}){list}", type, written.Site, [.. written.Children])
        {
            Hidden = [.. written.Hidden, .. Unknown.Run(methods, code, written.Site, mayRead: false)],
        };
    }

    /// <summary>The copy takes an array instead, which may outlive any block.</summary>
    private static Node? OnStack(IOperation operation, Lowerer code)
    {
        var type = code.Type(operation.Type);
        if (type.Item is not { } item)
        {
            return null;
        }

        var (array, site) = (code.Project.Types.ArrayOf(item), operation.Site());
        var count = operation.Syntax.ChildNodes().OfType<InitializerExpressionSyntax>()
            .FirstOrDefault()?.Expressions.Count;
        var parts = operation.ChildOperations.Select(code.Lower).ToList();
        var items = parts.Skip(parts.Count - count ?? 0).ToList();
        var made = count is null
            ? Routines.Array(parts, array, site)
            : Routines.Literal(items, _ => false,
                result => $"new {result} {{{{ {Spelled.Arguments(0, items.Count)} }}}}", array, site);
        return Conversions.To(made, type, code);
    }
}
