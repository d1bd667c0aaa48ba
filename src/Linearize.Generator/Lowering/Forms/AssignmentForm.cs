using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering.Forms;

/// <summary><c>=</c>, <c>+=</c> and its kin, <c>++</c> and <c>??=</c>.</summary>
internal sealed class AssignmentForm : Form
{
    public static Node Refused(IOperation operation, Lowerer code) =>
        OrderHazards.Refused(operation, code, OrderHazards.ByReference);

    public override Node? TryLower(IOperation operation, Lowerer code)
    {
        var (written, source) = operation switch
        {
            IDeconstructionAssignmentOperation => default,
            IAssignmentOperation assignment => (assignment.Target, assignment.Value),
            IIncrementOrDecrementOperation step => (step.Target, default(IOperation)),
            _ => default,
        };
        if (written is null)
        {
            return null;
        }

        var (site, steps) = (operation.Site(), code.Steps(operation.Site()));
        var isUsed = operation.Parent is not IExpressionStatementOperation;
        var isCalm = source?.IsQuiet(code.Project.Bodies) != false && !OrderHazards.Writes(written, code);
        var target = operation is ISimpleAssignmentOperation { IsRef: true } ? null : Target.Of(written, code, node =>
            operation is ISimpleAssignmentOperation && !isUsed ? () =>
                node : isCalm ? steps.Reuse(node) : steps.Keep(node));
        if (target is null)
        {
            return Refused(operation, code);
        }

        if (operation.Callees().FirstOrDefault() is { IsStatic: false } inPlace)
        {
            steps.Add(InstanceOperator(operation, inPlace, target.Get(), source, code));
            return isUsed ? steps.Yield(target.Get()) : steps.End();
        }

        if (operation is ICoalesceAssignmentOperation fill)
        {
            return Fill(fill, target, steps, code);
        }

        var old = operation is IIncrementOrDecrementOperation { IsPostfix: true } && isUsed
            ? steps.Keep(target.Get())
            : null;
        var value = NewValue(operation, old ?? target.Get, code);
        var kept = isUsed && old is null ? steps.Keep(value) : null;
        if (target.Set(kept?.Invoke() ?? value, site) is not { } store)
        {
            return Refused(operation, code);
        }

        steps.Add(store);
        return isUsed ? steps.Yield((old ?? kept)!()) : steps.End();
    }

    /// <summary>The setter runs only where the old value is null.</summary>
    private static Node Fill(ICoalesceAssignmentOperation fill, Target target, Steps steps, Lowerer code)
    {
        var (site, present) = (fill.Site(), steps.Keep(target.Get()));
        var assigning = code.Steps(site);
        assigning.Add(new Assign(present(), Conversions.To(code.Lower(fill.Value), present().Type, code), site));
        assigning.Add(target.Set(present(), site) ?? Refused(fill, code));
        steps.Add(Steps.When(Nullables.IsNull(present()), assigning.End()));
        return steps.Yield(Conversions.To(present(), code.Type(fill.Type), code));
    }

    private static string Token(IOperation operation) => operation.Syntax.ChildTokens().First().Text;

    /// <summary>C# 14 lets <c>++</c> and <c>+=</c> be methods that change the object itself.</summary>
    private static Node InstanceOperator(
        IOperation operation, IMethodSymbol method, Node owner, IOperation? source, Lowerer code)
    {
        code.Project.Imports.UnionWith(Spellings.Import(method) is { } import ? [import] : []);
        var steps = code.Steps(operation.Site());
        var receiver = owner.Type.IsValueType ? owner : steps.Keep(owner)();
        steps.Add(code.Call(
            new(code.Substitution.Apply(method), receiver, source is null ? [] : [code.Lower(source)], operation.Site())
            {
                Spelling = source is null ? "{0}" + Token(operation) : $"{{0}} {Token(operation)} {{1}}",
            }));
        return steps.End();
    }

    private static Node NewValue(IOperation operation, Func<Node> old, Lowerer code)
    {
        var site = operation.Site();
        switch (operation)
        {
            case ICompoundAssignmentOperation update:
                var (left, right) = (old(), code.Lower(update.Value));
                var how = new Operation(
                    update.OperatorKind, update.OperatorMethod, update.IsChecked, update.IsLifted, site);
                var wide = update.OperatorMethod is { } method && !method.IsArithmetic()
                    ? code.Type(method.Parameters[0].Type)
                    : update is { InConversion.MethodSymbol: { } toNumber, OperatorKind: var kind }
                        && kind.ToString().EndsWith("Shift", StringComparison.Ordinal) ? code.Type(toNumber.ReturnType)
                    : update.InConversion.IsIdentity || update.IsLifted ? left.Type
                    : left.Type.IsNumber && right.Type.IsNumber || left.Type.Name == "Char"
                        || update.InConversion.IsUserDefined ? right.Type
                    : left.Type;
                var result = Arithmetic.Lower(how, Conversions.To(left, wide, code), right, wide, code);

                // The difference of two flags is a number.
                result = code.Symbol(wide).TypeKind == TypeKind.Enum
                    && update.OperatorKind == BinaryOperatorKind.Subtract
                    ? new Opaque(Trust.Pure, $"({wide.Code}){{0}}", wide, site, result)
                    : result;
                return Conversions.To(result, left.Type, code, update.IsChecked, site: site);
            case IIncrementOrDecrementOperation step:
                return Stepped(step, old(), code);
            default:
                return code.Lower(((IAssignmentOperation)operation).Value);
        }
    }

    private static Node Stepped(IIncrementOrDecrementOperation step, Node old, Lowerer code)
    {
        var (site, isUp) = (step.Site(), step.Kind == OperationKind.Increment);
        if (step.OperatorMethod is { } method && !method.IsArithmetic())
        {
            code.Project.Imports.UnionWith(Spellings.Import(method) is { } import ? [import] : []);
            var steps = code.Steps(site);
            var copy = steps.Keep(old);
            return steps.Yield(
                code.Call(
                    new(code.Substitution.Apply(method), null, [copy()], site) { Spelling = Token(step) + "{0}" }));
        }

        var kind = isUp ? BinaryOperatorKind.Add : BinaryOperatorKind.Subtract;
        var one = old.Type.Category == Category.GenericNumber ? new Constant(old.Type, site, 1, old.Type.Code + ".One")
            : old.Type.IsNumber ? Constants.Of(1, old.Type, site)
            : Constant.Of(1, site);
        return old.Type.IsNumber
            ? Arithmetic.Binary(kind, old, one, old.Type, site, step.IsChecked)
            : new Opaque(Trust.Pure, $"({old.Type.Code})({{0}} {(isUp ? "+" : "-")} 1)", old.Type, site, old);
    }
}
