using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering.Forms;

/// <summary><c>Aggregate</c> with a seed, and a list's <c>ForEach</c>, are loops that call their lambda.</summary>
internal sealed class FoldLoopForm : Form<IInvocationOperation>
{
    protected override Node? Lower(IInvocationOperation operation, Lowerer code)
    {
        var (method, arguments) = (operation.TargetMethod, operation.Arguments);
        var isFold = method is { Name: "Aggregate", Parameters.Length: 3, Arity: 2 }
            && method.ContainingType.IsFramework("Enumerable");
        if (!(isFold || (method.Name == "ForEach" && method.ContainingType.IsFramework("List", "Array")))
            || arguments.Where((argument, at) => argument.Parameter!.Ordinal != at).Any()
            || arguments.Last().Value is not IDelegateCreationOperation { Target: IAnonymousFunctionOperation lambda })
        {
            return null;
        }

        var (site, steps) = (operation.Site(), code.Steps(operation.Site()));
        var source = steps.Keep(operation.Instance is { } list
            ? Conversions.To(code.Lower(list), code.Type(method.ContainingType), code)
            : code.Lower(arguments[0].Value), "items");
        var item = new Variable("item", source().Type.Item!, code.Function);
        var total = isFold
            ? steps.Keep(new Block(code.Type(operation.Type), site, [code.Lower(arguments[1].Value)]), "total")
            : null;
        var function = code.Project.Functions.Lambda(lambda, code, FunctionKind.Local);
        Node pass = new Call(
            function, null, lambda.Site(), total is null ? [new Read(item, site)] : [total(), new Read(item, site)]);
        steps.Add(new Loop(source(), total is null ? pass : new Assign(total(), pass, lambda.Site()), Block.Empty(site),
            site)
        { Item = item });
        return total is null ? steps.End() : steps.Yield(total());
    }
}
