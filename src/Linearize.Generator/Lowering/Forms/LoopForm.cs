using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering.Forms;

/// <summary><c>for</c>, <c>while</c> and <c>do</c>.</summary>
internal sealed class LoopForm : Form<ILoopOperation>
{
    protected override Node? Lower(ILoopOperation operation, Lowerer code)
    {
        var (site, counted) = (operation.Site(), operation as IForLoopOperation);
        if (operation is IForEachLoopOperation || (counted is not null && CapturedLocals(counted).Any()
            && counted.AtLoopBottom.SelectMany(part => part.Descendants())
                .Any(part => counted.ConditionLocals.Any(part.Variable().Is))))
        {
            return null;
        }

        var locals = operation.Locals.Concat(counted?.ConditionLocals ?? Enumerable.Empty<ILocalSymbol>())
            .Select(code.Declare).ToList();
        var before = BlockForm.Of(counted?.Before ?? Enumerable.Empty<IOperation>(), [], site, code);
        var test = (counted?.Condition ?? (operation as IWhileLoopOperation)?.Condition) is { } condition
            ? code.Lower(condition)
            : Constant.Of(true, site);
        var (exit, next) = (code.Label(operation.ExitLabel), code.Label(operation.ContinueLabel));
        var body = code.Lower(operation.Body);
        Node step = BlockForm.Of(counted?.AtLoopBottom ?? Enumerable.Empty<IOperation>(), [], site, code);
        if (operation is IWhileLoopOperation { ConditionIsTop: false })
        {
            step = Steps.When(Steps.Not(test), new Jump(JumpKind.Leave, TypeRef.Void, site) { Target = exit });
            test = Constant.Of(true, test.Site);
        }
        else if (step.Children.Count == 0 && EndsByCounting(body, next))
        {
            step = step.With([body[body.Children.Count - 1]]);
            body = body.With(body.Children.Take(body.Children.Count - 1));
        }

        // A variable of the condition is a new one in each pass, which a lambda can tell.
        var captured = CapturedLocals(operation).Select(code.Variable).ToList();
        if (captured.Count > 0)
        {
            var leave = Steps.When(Steps.Not(test), new Jump(JumpKind.Leave, TypeRef.Void, site) { Target = exit });
            (body, step) = operation is IWhileLoopOperation { ConditionIsTop: false }
                ? (body, new Block(TypeRef.Void, site, [step]) { Locals = captured })
                : ((Node)new Block(TypeRef.Void, site, [leave, body]) { Locals = captured }, step);
            (test, locals) = (Constant.Of(true, test.Site), [.. locals.Except(captured)]);
        }

        var loop = new Loop(test, body, step, site) { Break = exit, Continue = next };
        return new Block(TypeRef.Void, site, [.. before.Children, loop]) { Locals = locals };
    }

    private static IEnumerable<ILocalSymbol> CapturedLocals(ILoopOperation loop) =>
        ((loop as IForLoopOperation)?.ConditionLocals ?? loop.Locals).Where(local => loop.Descendants()
            .Where(part => part is IAnonymousFunctionOperation or ILocalFunctionOperation && !IsConsumed(part))
            .Any(lambda => lambda.Descendants().Any(part => part.Variable().Is(local))));

    /// <summary>Whether a lambda is part of a query that ends in a number or a truth value.</summary>
    private static bool IsConsumed(IOperation part) => part.Parent is { } parent && parent switch
    {
        IInvocationOperation { TargetMethod.ContainingType: var owner } call =>
            (owner.IsLinq() || owner.IsOurs("Goal")) && (call.Type.IsScalar() || IsConsumed(call)),
        _ => parent is IDelegateCreationOperation or IArgumentOperation or IConversionOperation && IsConsumed(parent),
    };

    /// <summary>A <c>while</c> that ends on <c>i++</c>, and has no <c>continue</c>, is a <c>for</c>.</summary>
    private static bool EndsByCounting(Node body, Label next) =>
        body is Block
        {
            End: null,
            Children: [.., Assign { Target: Read counter, Value: Operator { Children: [Read old, Constant] } }]
        } block
        && old.Variable == counter.Variable && !block.Locals.Contains(counter.Variable)
        && !body.All().Exists(node => (node as Jump)?.Target == next);
}
