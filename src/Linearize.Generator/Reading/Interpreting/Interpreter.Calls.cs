using Linearize.Generator.Diagnostics;
using Linearize.Generator.Reading.Terms;
using Linearize.Generator.Reading.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Reading.Interpreting;

internal sealed partial class Interpreter
{
    private Value Invoke(Site site, IInvocationOperation call)
    {
        var (method, late) = (call.TargetMethod, _lateReads.Count);
        if (method.Name == "ThrowIfNull" && method.ContainingType.IsFramework("ArgumentNullException"))
        {
            return NullTest(site, call.Arguments[0].Value);
        }

        var owner = call.Instance is null || method.MethodKind == MethodKind.LocalFunction ? null : ReadWritten(call.Instance);
        var isKnown = method.ContainingType.IsOurs("Goal") || method.ContainingType.IsLinq() || method.IsArithmetic();
        List<Operand> arguments = [.. call.Arguments.InOrder().Select(argument => isKnown ? ReadArgument(argument.Value.Written()) : Read(argument.Value))];
        List<Operand> operands = owner is null ? arguments : [owner, .. arguments];
        var hasWeights = operands.Any(operand => operand.Value is not Closure && !operand.Value.IsPlain);

        if (method.MethodKind == MethodKind.LocalFunction || (hasWeights && Bodies.SyntaxOf(method) is not null))
        {
            return Inline(call, method, owner, arguments);
        }

        var result = method.ContainingType.IsOurs("Goal") ? ApplyDsl(site, call, arguments)
            : method.ContainingType.IsLinq() ? ApplyLinq(site, call, arguments)
            : method.IsArithmetic() ? (hasWeights && method.IsStatic ? ApplyMath(call, arguments) : null)
            : owner?.Value is Items || (method.IsExtensionMethod && arguments[0].Value is Items) ? ApplyCollectionMethod(site, call, operands)
            : null;
        if (result is null)
        {
            var wasRefused = _isRefused;
            var plain = Opaque(site, operands, late);
            if (method.Name == "Aggregate" && ForgetPlainNumber(wasRefused))
            {
                return Unsupported(call, "write the fold as Sum, Max, Min or a loop");
            }

            return hasWeights ? plain : BoundsFromBody(call, plain, owner, arguments);
        }

        if ((result.HoldsExact || operands.Any(operand => operand.Value.HoldsExact))
            && call.Syntax is InvocationExpressionSyntax { Expression: var target }
            && (target is MemberAccessExpressionSyntax access ? access.Name : target) is GenericNameSyntax generic)
        {
            // The type arguments are inferred afresh for exact numbers, which must not change the type of a plain one.
            if (result is not (Weighted or Items { Sample: Weighted }))
            {
                return Unsupported(call, "leave out the type arguments");
            }

            _frame.Edits.Replacements[generic] = printer => printer.Names.Qualify(generic, generic.Identifier.Text);
        }

        return result;
    }

    private Value? ApplyDsl(Site site, IInvocationOperation call, List<Operand> arguments) => (call.TargetMethod.Name, arguments.Count) switch
    {
        ("AtMost", _) => Limit(AsItems(arguments[0].Value), arguments[1]) with { Recipe = Result(site, arguments).Recipe },
        ("If", _) => Choose(site, [arguments[1], arguments[2]]),
        ("Scale", _) => arguments.Take(2).All(argument => argument.Value.IsPlain) ? null : Scale(call, arguments),
        _ when call.TargetMethod.TypeParameters.Length == 2 => Aggregate(site, call, arguments),
        _ => arguments.All(argument => argument.Value.IsPlain) ? null : ApplyMath(call, arguments),
    };

    private Items Limit(Items items, Operand atMost)
    {
        var bound = Stated(atMost) ?? new Bound.Number(0);
        return items with { Count = () => bound, At = null };
    }

    /// <summary>Sum, Max, Min and Average, of the DSL or of LINQ (Lemmas 4.6 and 4.10).</summary>
    private Value? Aggregate(Site site, IInvocationOperation call, List<Operand> arguments)
    {
        var (name, over, items) = (call.TargetMethod.Name, new Enumeration(), AsItems(arguments[0].Value));
        if (arguments.Count > 1 && arguments[1].Value is not Closure)
        {
            return null;
        }

        var before = _comparisons.Count;
        var item = arguments.Count > 1 ? ((Closure)arguments[1].Value).Call([items.Next(over)], true) : items.Next(over);
        if (item is not Weighted weighted)
        {
            var terms = name != "Sum" ? () => new Bound.Number(1) : arguments.Count > 2 ? () => Largest(arguments[2].Value.Known) : items.Count;
            return item.IsPlain && arguments.Skip(2).All(argument => argument.Value.IsPlain)
                ? Result(site) with { Magnitude = IsSigned(call.Type) ? Once(() => Bound.Combine(BoundOperator.Multiply, terms(), MagnitudeOf(item))) : null }
                : Escape(call, item);
        }

        var term = Term.If(weighted.Term, ConditionsSince(before));
        _termsUsed++;
        if (!call.TargetMethod.ContainingType.IsOurs("Goal"))
        {
            string[] identity = arguments.Count > 1 ? [] : [weighted.RawSet is { } set ? Lookup(set) : "term => term"];
            CallInstead(call, name == "Average" ? Library.Exact + ".Average" : $"{Library.Goal}.{name}", arguments, identity);
        }

        if (name is not ("Sum" or "Average"))
        {
            return Turn(StepKind.MaxOrMin, term, term);
        }

        // The mean divides by the number of all items, also of those that add nothing.
        var count = (arguments.Count > 2 ? Limit(items, arguments[2]) : items).Count() ?? (name == "Sum" ? Repetition.PassesThatCount(term, over) : null);
        if (count is null)
        {
            return Refuse(Catalogue.UnboundedCount, arguments[0].Operation, BecauseOfSideEffect);
        }

        var sum = Term.Sum(count, term, over);
        return name == "Sum" ? new Weighted(sum) : Mean(sum, count, items.Known);
    }

    private Weighted Mean(Term sum, Bound count, Known? items)
    {
        var size = items is { Type: not IArrayTypeSymbol { Rank: > 1 } } && findings.SideEffect is null ? items with { Text = $"{Library.Possible}.Count({items.Text})" } : SomeCount(count, least: 1)!;
        var share = size with { Text = $"new {Library.Rational}(1, {size.Text})" };
        return Scale(sum, new($"{Library.Factor}.Among({share.AllValues()}, {Library.FieldOf(true)})", count, IsFractional: true));
    }

    /// <summary>The methods of arrays, lists and dictionaries that reveal no weight but by returning it.</summary>
    private Value? ApplyCollectionMethod(Site site, IInvocationOperation call, List<Operand> operands)
    {
        var items = (Items)operands[0].Value;
        if (!call.TargetMethod.ContainingType.IsFrameworkCollection() || operands.Skip(1).Any(operand => !operand.Value.IsPlain))
        {
            return null;
        }

        var isStoredMap = items.At is not null && operands[0].Operation.Written().Type.IsDictionary();
        switch (call.TargetMethod.Name, operands.Count)
        {
            case ("GetLength" or "ContainsKey", 2):
                return Result(site, operands);
            case ("ToArray", 1) when !items.IsPlain:
                return items with { Recipe = Result(site, operands).Recipe, At = null };
            case ("GetValueOrDefault", 2) when isStoredMap:
                return items.At!([], null) as Weighted;
            case ("TryGetValue", 3) when isStoredMap && operands[2].Operation is IDeclarationExpressionOperation { Expression: ILocalReferenceOperation found }:
                Bind(found.Local, items.At!([], null) with { Recipe = null }, null); // It may be the default instead.
                return Plain.Unknown;
            default:
                return null;
        }
    }

    /// <summary>Reads an argument, keeping a lambda or method group to be called with what the callee gives it.</summary>
    private Operand ReadArgument(IOperation argument) => argument is IDelegateCreationOperation creation
        ? new(argument, creation.Target switch
        {
            IAnonymousFunctionOperation lambda => Lambda(lambda),
            IMethodReferenceOperation group => MethodGroup(group),
            var other => RequirePlain(Read(other)),
        })
        : Read(argument);

    /// <summary>A function that is handed to unseen code gets plain arguments, and must return something plain.</summary>
    private Value Settle(Operand operand) => operand.Value is not Closure closure ? operand.Value
        : closure.Call([.. Enumerable.Repeat(Plain.Unknown, closure.Arity)], false).IsPlain ? Plain.Unknown
        : Escape(operand.Operation, closure);
}
