using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering.Forms;

/// <summary>
/// The tree evaluates each operand once, in order, and as a value. Where C# does otherwise and a side effect could show
/// that, the construct is not copied.
/// </summary>
internal static class OrderHazards
{
    public const string ByReference = "a reference can change a value under another name; assign it by its own";

    private const string Beforehand = "its parts change what other parts read; compute them in statements of their "
        + "own, or move it into a method that is given no weights";

    /// <summary>Null where there is no hazard.</summary>
    public static Node? Lower(IOperation operation, Lowerer code) =>
        Why(operation, code) is { } reason ? Refused(operation, code, reason) : null;

    public static Node Refused(IOperation operation, Lowerer code, string reason = Beforehand) =>
        Unknown.Lower(operation, code, Trust.None, Fault.At(operation.Site(), Catalogue.SideEffect, reason));

    private static string? Why(IOperation operation, Lowerer code) => operation switch
    {
        IInvocationOperation { TargetMethod.RefKind: RefKind.Ref }
            or IPropertyReferenceOperation { Property: { RefKind: RefKind.Ref, ContainingType.Name: not "Span" } }
            when IsChangedInPlace(operation) => ByReference,
        IInvocationOperation call => InArguments(call.TargetMethod, call.Arguments, code)
            ?? When(ChangesReceiverMeanwhile(call.Instance, call.Arguments, code)),
        IObjectCreationOperation { Constructor: { } maker } made => InArguments(maker, made.Arguments, code),
        IPropertyReferenceOperation { Arguments.IsEmpty: false, Property.GetMethod: { } getter } item =>
            InArguments(getter, item.Arguments, code)
            ?? When(ChangesReceiverMeanwhile(item.Instance, item.Arguments, code)),
        IImplicitIndexerReferenceOperation item => When(Writes(item.Argument, code, Resizes(item))
            || (item.Instance.Type is { IsReferenceType: false, IsRefLikeType: false } && Writes(item, code))),
        IAssignmentOperation assignment => When(
            CountedFromEnd(assignment.Target).Any(item => Writes(assignment.Value, code, Resizes(item)))
            || (assignment.Parent is not IExpressionStatementOperation
                && assignment.Callees().Any(own => !own.IsStatic))),
        IInterpolatedStringOperation text =>
            When(AfterFirst(text.Parts.OfType<IInterpolationOperation>(), hole => !hole.Expression.Type.IsScalar())
                .Any(hole => Writes(hole, code))),
        IIsPatternOperation test => When(ChangesWhatItTests(test.Pattern, code)),
        ISwitchOperation or ISwitchExpressionOperation => When(RereadsParts(operation, code)),
        { Syntax: CollectionExpressionSyntax, IsImplicit: false } => When(SpreadsTooLate(operation, code)),
        _ => null,
    };

    /// <summary>Whether some code may change anything, or anything that <paramref name="matters"/>.</summary>
    public static bool Writes(IOperation code, Lowerer within, Func<IOperation, bool>? matters = null) =>
        Mutations.WrittenBy(code, within.Project.Bodies)
            .Any(target => target.Type?.TypeKind != TypeKind.Delegate && matters?.Invoke(target) != false)
        || Mutations.RunsDeferredWrites(code, within.Project.Bodies);

    private static string? When(bool isHazard) => isHazard ? Beforehand : null;

    private static IEnumerable<T> AfterFirst<T>(IEnumerable<T> parts, Func<T, bool> test) =>
        parts.SkipWhile(part => !test(part)).Skip(1);

    private static bool IsChangedInPlace(IOperation reference) => reference.Parent switch
    {
        IArgumentOperation argument => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out,
        IFieldReferenceOperation or IPropertyReferenceOperation when !reference.Type!.IsReferenceType =>
            IsChangedInPlace(reference.Parent),
        IInvocationOperation call => reference.Type is { IsReferenceType: false, IsReadOnly: false }
            && !reference.Type.IsScalar() && !call.TargetMethod.IsReadOnly,
        _ => Mutations.IsAssigned(reference),
    };

    /// <summary>An array keeps its length, but a list may get another before its item is stored.</summary>
    private static IEnumerable<IImplicitIndexerReferenceOperation> CountedFromEnd(IOperation target) => target switch
    {
        ITupleOperation tuple => tuple.Elements.SelectMany(CountedFromEnd),
        IImplicitIndexerReferenceOperation { Instance.Type.IsRefLikeType: false } item => [item],
        _ => [],
    };

    private static Func<IOperation, bool> Resizes(IImplicitIndexerReferenceOperation item) => target =>
        !target.Type.IsScalar() || (target.Variable() is null && !item.Instance.Type.IsFramework());

    private static string? InArguments(
        IMethodSymbol method, ImmutableArray<IArgumentOperation> arguments, Lowerer code) =>
        arguments.Any(argument => argument.Parameter?.RefKind is RefKind.In or RefKind.RefReadOnlyParameter
            && IsChangedMeanwhile(argument, method, arguments, code))
            ? "it may change what it is given by 'in'; pass a copy instead"
            : When(arguments.Any(argument => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out
                    && argument.Value is not (IDeclarationExpressionOperation or IDiscardOperation)
                    && argument.Value.Variable() is null)
                && !InvocationForm.IsInOrder(arguments, code) && arguments.Any(other => Writes(other.Value, code)));

    private static bool IsChangedMeanwhile(
        IArgumentOperation given, IMethodSymbol method, ImmutableArray<IArgumentOperation> arguments, Lowerer code)
    {
        var type = given.Parameter!.Type;
        return AfterFirst(arguments, other => other == given).Any(later => Writes(later.Value, code, MayOverlap))
            || (CanBeChanged(given.Value, method) && Mutations.WrittenBy(method, code.Project.Bodies)
                .Any(target => Mutations.IsDeferred(target.Type) || MayOverlap(target)));

        // A write to a struct or to an array of them may be one to any value within.
        bool MayOverlap(IOperation target) => Structs.IsOrLiesIn(target, type) || type.Is(target.Type)
            || ((target.Type.ItemType() ?? target.Type) is { } whole
                && (whole.Is(type) || (whole.IsValueType && !whole.IsScalar())));
    }

    /// <summary>Whether a method could reach a variable that it is given by <c>in</c>.</summary>
    private static bool CanBeChanged(IOperation value, IMethodSymbol method) => value switch
    {
        IFieldReferenceOperation { Field.IsReadOnly: true, Instance: var owner } =>
            owner is { Type.IsReferenceType: false } && CanBeChanged(owner, method),
        IArrayElementReferenceOperation or IFieldReferenceOperation or IImplicitIndexerReferenceOperation
            or IPropertyReferenceOperation { Property.RefKind: not RefKind.None }
            or IInvocationOperation { TargetMethod.RefKind: not RefKind.None }
            or IParameterReferenceOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out }
            or IInstanceReferenceOperation { Type.IsReferenceType: false } => true,
        IParameterReferenceOperation { Parameter.ContainingSymbol: var owner } when Marks.IsPrimary(owner) => true,
        _ => value.Variable() is { } variable
            && (IsCaptured(variable, value)
                || method.Parameters.Any(other => other.RefKind is RefKind.Ref or RefKind.Out)),
    };

    private static bool IsCaptured(ISymbol variable, IOperation use) => use.Parent is { } outer
        ? IsCaptured(variable, outer)
        : use.Descendants().Where(part => part is IAnonymousFunctionOperation or ILocalFunctionOperation)
            .SelectMany(inner => inner.Descendants())
            .Any(part => part.Variable().Is(variable) && Mutations.IsAssigned(part));

    /// <summary>A struct is passed by its address, so its method sees what the arguments do to it.</summary>
    private static bool ChangesReceiverMeanwhile(
        IOperation? receiver, ImmutableArray<IArgumentOperation> arguments, Lowerer code) =>
        receiver is { Type: { IsReferenceType: false } type } && !type.IsScalar()
        && (receiver.Variable() is null || receiver.Parent is IPropertyReferenceOperation)
        && arguments.SelectMany(argument => Mutations.WrittenBy(argument, code.Project.Bodies))
            .Any(target => Structs.IsOrLiesIn(target, type));

    /// <summary>C# reads a member once for a whole switch, and the tree once for each case.</summary>
    private static bool RereadsParts(IOperation choice, Lowerer code)
    {
        var cases = choice is ISwitchOperation statement
            ? statement.Cases.SelectMany(section => section.Clauses).OfType<IPatternCaseClauseOperation>()
                .Select(clause => (clause.Pattern, clause.Guard)).ToList()
            : [.. ((ISwitchExpressionOperation)choice).Arms.Select(arm => (arm.Pattern, arm.Guard))];
        var takeApart = cases.Count(one => one.Pattern.DescendantsAndSelf()
            .Any(part => part is IRecursivePatternOperation or IListPatternOperation));
        return cases.Exists(one => ChangesWhatItTests(one.Pattern, code)
            || (takeApart > 1 && one.Guard is { } guard && Writes(guard, code)));
    }

    /// <summary>C# leaves open how often a pattern reads a member, and on which copy of a struct.</summary>
    private static bool ChangesWhatItTests(IPatternOperation pattern, Lowerer code) =>
        Mutations.WrittenBy(pattern, code.Project.Bodies).Any();

    /// <summary>A spread is read at its turn, which for the tree comes after all the elements.</summary>
    private static bool SpreadsTooLate(IOperation list, Lowerer code) => list.ChildOperations
        .Where(part => part.Syntax is SpreadElementSyntax)
        .Any(spread => AfterFirst(list.ChildOperations, part => part == spread).Any(later => Writes(later, code)
            || (!later.ConstantValue.HasValue && Mutations.IsDeferred(spread.ChildOperations.First().Written().Type)
                && Writes(spread, code))));
}
