using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering.Forms;

/// <summary><c>is</c>, and both kinds of <c>switch</c>, as chains of tests.</summary>
internal sealed class SwitchForm : Form
{
    public override Node? TryLower(IOperation operation, Lowerer code)
    {
        if (operation is not (IIsPatternOperation or IIsTypeOperation or ISwitchExpressionOperation
            or ISwitchOperation))
        {
            return null;
        }

        var (site, steps) = (operation.Site(), code.Steps(operation.Site()));
        var tested = code.Lower(operation.ChildOperations.First());
        var value = operation is IIsPatternOperation or IIsTypeOperation
            ? steps.Reuse(tested)
            : steps.Keep(tested, "tested");
        return steps.Yield(operation switch
        {
            IIsPatternOperation test => Patterns.Test(test.Pattern, value, code),
            IIsTypeOperation test => Patterns.Narrow(value, code.Type(test.TypeOperand), site, code).Test,
            ISwitchExpressionOperation choice => Expression(choice, value, code),
            _ => Statement((ISwitchOperation)operation, value, code),
        });
    }

    private static Node Test(IPatternOperation pattern, IOperation? guard, Func<Node> value, Lowerer code) =>
        Steps.And(Patterns.Test(pattern, value, code),
            guard is null ? Constant.Of(true, pattern.Site()) : code.Lower(guard));

    private static Block Expression(ISwitchExpressionOperation choice, Func<Node> value, Lowerer code)
    {
        var (type, site) = (code.Type(choice.Type), choice.Site());
        var locals = choice.Arms.SelectMany(arm => arm.Locals).Select(code.Declare).ToList();
        var unmatched = new Opaque(
            Trust.Pure, "new global::System.Runtime.CompilerServices.SwitchExpressionException()",
            code.Project.Types.Of(SpecialType.System_Object), site);
        var arms = choice.Arms
            .Select(arm => (Test: Test(arm.Pattern, arm.Guard, value, code),
                Value: Conversions.To(code.Lower(arm.Value), type, code)))
            .ToList();
        var chain = Enumerable.Reverse(arms).Aggregate<(Node Test, Node Value), Node>(
            new Jump(JumpKind.Throw, type, site, unmatched),
            (rest, arm) => arm.Test is Constant { Value: true }
                ? arm.Value
                : new If(arm.Test, arm.Value, rest, type, site));
        return new Block(type, site, [chain]) { Locals = locals };
    }

    /// <summary>Every section ends in a jump, so the tests can simply follow one another.</summary>
    private static Block Statement(ISwitchOperation choice, Func<Node> value, Lowerer code)
    {
        var locals = choice.Locals.Concat(choice.Cases.SelectMany(section => section.Locals))
            .Select(code.Declare).ToList();
        var (tested, otherwise) = (new List<Node>(), new List<Node>());
        foreach (var section in choice.Cases)
        {
            var tests = section.Clauses.Select(clause => clause switch
            {
                IPatternCaseClauseOperation pattern => Test(pattern.Pattern, pattern.Guard, value, code),
                ISingleValueCaseClauseOperation single =>
                    Patterns.Compare(BinaryOperatorKind.Equals, value, single.Value, single.Site(), code),
                _ => null,
            }).ToList();
            if (tests.OfType<Node>().Any())
            {
                tested.Add(Steps.When(
                    tests.OfType<Node>().Aggregate(Steps.Or), BlockForm.Of(section.Body, [], section.Site(), code)));
            }

            otherwise.AddRange(tests.Contains(null) ? [BlockForm.Of(section.Body, [], section.Site(), code)] : []);
        }

        return new Block(TypeRef.Void, choice.Site(), [.. tested, .. otherwise])
        {
            Locals = locals,
            End = code.Label(choice.ExitLabel)
        };
    }
}
