using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering.Forms;

/// <summary>
/// An event that is handed no object of the goal's own making only tells of progress. The copy does not raise it.
/// </summary>
internal sealed class EventForm : Form
{
    public override Node? TryLower(IOperation operation, Lowerer code)
    {
        if (operation is IEventAssignmentOperation { EventReference: IEventReferenceOperation added })
        {
            code.Project.Subscriptions.Add((added.Event.OriginalDefinition, operation.Site()));
        }

        if (operation is not (IExpressionStatementOperation or IConditionalOperation or IBlockOperation)
            || !Raises(operation, null, code))
        {
            return null;
        }

        code.Project.Unraised.AddRange(
            operation.Descendants().OfType<IEventReferenceOperation>()
                .Select(raised => (raised.Event.OriginalDefinition, raised.Site())));
        code.Function.IsAbridged = true;
        return Block.Empty(operation.Site());
    }

    private static bool Raises(IOperation operation, ISymbol? copy, Lowerer code) => operation switch
    {
        IBlockOperation { Operations: [var only] } => Raises(only, copy, code),
        IBlockOperation { Locals: [var local], Operations: [IVariableDeclarationGroupOperation first, var rest] } =>
            IsEvent(first.Declarations[0].Declarators[0].Initializer?.Value, null) && Raises(rest, local, code),
        IConditionalOperation { WhenFalse: null, Condition: IBinaryOperation test } guarded =>
            IsEvent(test.LeftOperand.Written(), copy) && test.RightOperand.ConstantValue.HasValue
            && Raises(guarded.WhenTrue, copy, code),
        IExpressionStatementOperation { Operation: IConditionalAccessOperation maybe } =>
            IsEvent(maybe.Operation, copy) && maybe.WhenNotNull is IInvocationOperation call && OnlyTells(call, code),
        IExpressionStatementOperation { Operation: IInvocationOperation call } =>
            IsEvent(call.Instance, copy) && OnlyTells(call, code),
        _ => false,
    };

    private static bool IsEvent(IOperation? operand, ISymbol? copy) =>
        operand is IEventReferenceOperation || (copy is not null && operand.Variable().Is(copy));

    private static bool OnlyTells(IInvocationOperation call, Lowerer code) => call.Arguments.All(argument =>
        argument.DescendantsAndSelf().All(part => !Mutations.MayChange(part, code.Project.Bodies))
        && IsNews(argument.Value.Written()));

    private static bool IsNews(IOperation value) => value.Type.IsScalar()
        || value is IInstanceReferenceOperation or IParameterReferenceOperation or ILiteralOperation
            or IFieldReferenceOperation { Field.Name: "Empty" }
        || (value is IObjectCreationOperation { Initializer: null } made
            && made.Arguments.All(argument => IsNews(argument.Value.Written())));
}
