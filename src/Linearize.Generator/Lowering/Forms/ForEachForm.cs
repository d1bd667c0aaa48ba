using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering.Forms;

/// <summary><c>foreach</c>, with the enumerator, the conversion and the deconstruction that it hides.</summary>
internal sealed class ForEachForm : Form<IForEachLoopOperation>
{
    protected override Node? Lower(IForEachLoopOperation operation, Lowerer code)
    {
        if (operation.IsAsynchronous || operation.Syntax is not CommonForEachStatementSyntax syntax
            || operation.Locals.Any(local => local.IsRef))
        {
            return null;
        }

        var (site, model) = (operation.Site(), code.Project.Bodies.Model(syntax.SyntaxTree));
        var info = model.GetForEachStatementInfo(syntax);
        var source = Conversions.AsConstrained(operation.Collection.Written(), code);
        var locals = operation.Locals.Select(code.Declare).ToList();
        var (exit, next) = (code.Label(operation.ExitLabel), code.Label(operation.ContinueLabel));
        if (source.Type.Category == Category.Object && Marks.HoldsWeights(code.Symbol(source.Type))
            && info is
            {
                GetEnumeratorMethod: { IsStatic: false } start, MoveNextMethod: { } move,
                CurrentProperty: { } current
            })
        {
            if (info.DisposeMethod is { } end && SourceIndex.Dispatch(end, start.ReturnType) is { } dispose
                && Mutations.MayWrite(dispose, code.Project.Bodies))
            {
                return null;
            }

            var steps = code.Steps(site);
            var cursor = steps.Keep(code.Call(start, source, [], source.Site), "cursor");
            var body = Body(Members.Get(current, cursor(), source.Site, code));
            steps.Add(new Loop(code.Call(move, cursor(), [], source.Site), body, Block.Empty(site),
                site)
            { Break = exit, Continue = next });
            return steps.End();
        }

        var isKnown = source.Type is { Category: Category.Array or Category.Library, Item: not null };
        var type = isKnown ? source.Type.Item! : code.Type(info.ElementType);
        var isDirect = locals is [var only] && only.Type == type && syntax is ForEachStatementSyntax;
        var item = isDirect ? locals[0] : new("item", type, code.Function);
        var head = isKnown ? source : Enumerated(source, info, code);
        return new Loop(
            head, isDirect ? code.Lower(operation.Body) : Body(new Read(item, source.Site)), Block.Empty(site), site)
        {
            Item = item,
            Break = exit,
            Continue = next,
        };

        Block Body(Node value)
        {
            var bind = syntax is ForEachVariableStatementSyntax parts
                ? DeconstructionForm.Lower(
                    operation.LoopControlVariable, () => value, model.GetDeconstructionInfo(parts), site, code)
                    ?? Unknown.Lower(operation.LoopControlVariable, code, Trust.None)
                : new Assign(new Read(locals[0], site), Conversions.To(value, locals[0].Type, code),
                    site)
                { IsInitial = true };
            return new Block(TypeRef.Void, site, [bind, code.Lower(operation.Body)]) { Locals = locals };
        }
    }

    /// <summary>
    /// A collection of the user's is enumerated as it stands, by code that is read only for what it changes.
    /// </summary>
    private static Opaque Enumerated(Node source, ForEachStatementInfo info, Lowerer code)
    {
        var calls = new[] { info.GetEnumeratorMethod, info.MoveNextMethod, info.CurrentProperty?.GetMethod,
            info.DisposeMethod }
            .OfType<IMethodSymbol>().ToList();
        code.Project.Imports.UnionWith(calls.Select(Spellings.Import).OfType<string>());
        var index = SourceIndex.Of(code.Project.Compilation);
        var cursor = info.GetEnumeratorMethod?.ReturnType;
        var hidden = Unknown.Run(
            calls.Concat(calls.Where(_ => cursor?.IsFramework() == false)
                .SelectMany(call => index.Implementations(call, cursor)))
                .Concat(calls.Take(1).SelectMany(call => index.Implementations(call, code.Symbol(source.Type)))),
            code, source.Site, mayRead: false);
        var isSequence = source.Type.Item == code.Type(info.ElementType) && hidden.Count <= 1;
        return new Opaque(isSequence ? Trust.Pure : Trust.Unseen, "{0}",
            isSequence ? source.Type : code.Project.Types.Of(SpecialType.System_Object), source.Site, source)
        {
            Hidden = hidden,
        };
    }
}
