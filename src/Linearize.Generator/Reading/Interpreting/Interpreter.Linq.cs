using Linearize.Generator.Diagnostics;
using Linearize.Generator.Reading.Terms;
using Linearize.Generator.Reading.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Reading.Interpreting;

internal sealed partial class Interpreter
{
    /// <summary>The methods of <see cref="Enumerable"/> whose effect on items and counts is known. Null for the others.</summary>
    private Value? ApplyLinq(Site site, IInvocationOperation call, List<Operand> arguments)
    {
        var name = call.TargetMethod.Name;
        if (name == "Range")
        {
            var range = Opaque(site, arguments);
            var numbers = AsItems(range);
            return new Items(over => (Plain)numbers.Next(null) with { Distinctness = over is null ? null : new(over) }, () => Largest(arguments[1].Value.Known))
            {
                Recipe = range.Recipe,
            };
        }

        // A delegate that is not written here could do anything with a weight.
        if (!call.TargetMethod.IsExtensionMethod || call.Arguments.Any(argument => argument.Parameter?.Type.TypeKind == TypeKind.Delegate && argument.Value is not IDelegateCreationOperation)
            || arguments.Any(argument => argument.Operation is IDelegateCreationOperation && argument.Value is not Closure))
        {
            return null;
        }

        var source = AsItems(arguments[0].Value);
        var function = arguments.Count > 1 ? arguments[arguments.Count - 1].Value as Closure : null;
        var takesOnlyFunction = arguments.Count == 1 || (arguments.Count == 2 && function is not null);
        Value? result = name switch
        {
            "Sum" or "Max" or "Min" or "Average" => Aggregate(site, call, arguments),
            "Count" or "LongCount" when takesOnlyFunction => Size(site, Filtered(source, function, call), arguments),
            "Any" or "All" when takesOnlyFunction => Result(site, [arguments[0] with { Value = Filtered(source, function, call) }, .. arguments.Skip(1)]),
            "First" or "Last" or "Single" when takesOnlyFunction => Filtered(source, function, call).Next(null),
            "FirstOrDefault" or "LastOrDefault" when takesOnlyFunction && source.Sample is Weighted => Filtered(source, function, call).Next(null),
            "FirstOrDefault" or "LastOrDefault" when takesOnlyFunction && source.Sample is Carrier => Filtered(source, function, call).Next(null) with { Recipe = null },
            "ElementAt" when arguments[1].Value.IsPlain => source.Next(null),

            // On no items these give null, which no recipe over the items would list.
            "MinBy" or "MaxBy" when takesOnlyFunction => Sorted(source, function!, call).Next(null) with { Recipe = null },
            _ => Query(call, source, function, arguments, takesOnlyFunction),
        };
        if (result is not Items items || name is "First" or "Last" or "Single" or "ElementAt" or "MinBy" or "MaxBy")
        {
            return result;
        }

        // A filter that the instance alone decides has an exact count. Other queries are counted by their source.
        var recipe = Result(site, arguments).Recipe;
        var isFilter = name is "Where" or "TakeWhile" or "SkipWhile" or "Skip" or "Distinct" or "Except" or "Intersect" or "SelectMany";
        return items with { Recipe = recipe, At = null, Count = isFilter ? ExactCount : items.Count };

        Bound? ExactCount()
        {
            var bound = items.Count();
            return CountOf(recipe?.Value, ifItThrows: bound) ?? bound;
        }
    }

    private Items? Query(IInvocationOperation call, Items source, Closure? function, List<Operand> arguments, bool takesOnlyFunction)
    {
        var (name, allPlain) = (call.TargetMethod.Name, arguments.All(argument => argument.Value.IsPlain));
        var second = arguments.Count > 1 ? arguments[1].Value : null;
        return name switch
        {
            "Where" or "TakeWhile" or "SkipWhile" => Filtered(source, function, call),
            "Select" => new(over => function!.Call(WithIndex(source, function, over), false), source.Count),
            "Index" => new(over => Parts.Of(Position(source, over), source.Next(over)), source.Count),
            "GroupBy" when takesOnlyFunction => Grouped(source, function!, call),
            "SelectMany" => Flattened(source, (Closure)second!, arguments.Count > 2 ? function : null),
            "Zip" => Zipped([source, .. arguments.Skip(1).Where(argument => argument.Value is not Closure).Select(argument => AsItems(argument.Value))], function),
            "Take" or "TakeLast" when second!.IsPlain => source with
            {
                Count = () => Bound.Combine(BoundOperator.Min, source.Count(), arguments[1].Operation.Type.IsInteger() ? Largest(second.Known) : null),
            },
            "Skip" or "SkipLast" when second!.IsPlain => source,
            "Reverse" or "AsEnumerable" => source,
            "ToArray" or "ToList" or "ToHashSet" when source.IsPlain && findings.SideEffect is not null => name == "ToArray" ? new(_ => Plain.Unknown, source.Count) : null,
            "ToArray" or "ToList" => source,
            "Cast" when call.Type.ItemType().Is(arguments[0].Operation.Type.ItemType()) && !source.HoldsExact => source,
            "Distinct" when allPlain && arguments.Count == 1 && call.Type.ItemType().IsInteger() => source with
            {
                Next = over => source.Next(over) is var item && item is Plain plain && over is not null ? plain with { Distinctness = new(over) } : item,
            },
            "Distinct" or "Except" or "Intersect" or "ToHashSet" or "Order" or "OrderDescending" when allPlain => source,
            "OrderBy" or "OrderByDescending" or "ThenBy" or "ThenByDescending" when takesOnlyFunction => Sorted(source, function!, call),
            "Order" or "OrderDescending" when arguments.Count == 1 && source.Sample is Weighted => Sorted(source, new(1, (item, _) => item[0]), call),
            "Concat" or "Union" when arguments.Count == 2 && (allPlain || name == "Concat") => Joined(call, source, AsItems(second!), arguments),
            "Append" or "Prepend" => Joined(call, source, Single(second!), arguments),
            "DefaultIfEmpty" when source.Sample is Weighted && second is null or Plain { IsZero: true } => OrZero(source, arguments.ElementAtOrDefault(1)),
            _ => null,
        };
    }

    private Items OrZero(Items source, Operand? zero)
    {
        if (zero is not null && source.HoldsExact)
        {
            AsTerm(zero);
        }

        return source with { Count = () => Bound.Combine(BoundOperator.Max, source.Count(), new Bound.Number(1)) };
    }

    private static Items Single(Value item) => new(_ => item, () => new Bound.Number(1));

    private Items Filtered(Items source, Closure? test, IOperation call) => test is null ? source : new(
        over =>
        {
            var arguments = WithIndex(source, test, over);
            RequirePlain(new(call, test.Call(arguments, false)));
            return arguments[0];
        },
        source.Count);

    private Value[] WithIndex(Items source, Closure function, Enumeration? over) =>
        function.Arity == 1 ? [source.Next(over)] : [source.Next(over), Position(source, over)];

    private Plain Position(Items source, Enumeration? over) =>
        Plain.From(() => SomeCount(source.Count() is { } count ? new Bound.OneLess(count) : null)) with { Distinctness = over is null ? null : new(over) };

    /// <summary>Sorting by a weight compares the keys of any two items.</summary>
    private Items Sorted(Items source, Closure key, IOperation call)
    {
        var value = key.Call([source.Next(null)], true);
        if (value is Weighted weighted)
        {
            Compare(weighted.Term, weighted.Term);
        }
        else
        {
            RequirePlain(new(call, value));
        }

        return source;
    }

    /// <summary>With a plain key, each group is some of the items, and there are no more groups than items.</summary>
    private Items Grouped(Items source, Closure key, IOperation call)
    {
        if (key.Call([source.Next(null)], false) is { IsPlain: false } leak)
        {
            Escape(call, leak);
        }

        return new(_ => source with { Recipe = null, At = null }, source.Count);
    }

    private Items Flattened(Items source, Closure expand, Closure? combine)
    {
        return new(
            _ =>
            {
                var (outer, inner) = Draw();
                return combine is null ? inner.Next(null) : combine.Call([outer, inner.Next(null)], false);
            },
            () => Bound.Combine(BoundOperator.Multiply, source.Count(), Draw().Inner.Count()));

        (Value Outer, Items Inner) Draw()
        {
            var arguments = WithIndex(source, expand, null);
            return (arguments[0], AsItems(expand.Call(arguments, false)));
        }
    }

    private static Items Zipped(List<Items> sources, Closure? combine) => new(
        over => sources.Select(source => source.Next(over)).ToArray() is var items && combine is null ? Parts.Of(items) : combine.Call(items, false),
        () => sources.Select(source => source.Count()).Aggregate((a, b) => Bound.Combine(BoundOperator.Min, a, b)));

    /// <summary>Two collections in a row. Numbers of different origin are all made terms first.</summary>
    private Items Joined(IInvocationOperation call, Items first, Items second, List<Operand> arguments)
    {
        if ((first.Sample is Weighted || second.Sample is Weighted) && (first.Sample as Weighted)?.RawSet is var set
            && (first.Sample is not Weighted || second.Sample is not Weighted other || other.RawSet != set))
        {
            first = AsTerms(first, arguments[0].Operation);
            second = call.TargetMethod.Name == "Concat" ? AsTerms(second, arguments[1].Operation) : Single(new Weighted(AsTerm(arguments[1])));
        }

        return Mixed(first, second, BoundOperator.Add, call.Type.ItemType(), call);
    }

    private Items AsTerms(Items items, IOperation operation)
    {
        if (items.Sample is not Weighted sample)
        {
            Fail(Catalogue.PlainMeetsWeight, operation);
            return new(_ => new Weighted(Term.Zero), items.Count);
        }

        if (sample.RawSet is { } set)
        {
            _frame.Edits.Wrappers[operation.Syntax] = ($"{Library.Enumerable}.Select(", $", {Lookup(set)})");
        }

        return new(over => (Weighted)items.Next(over) with { RawSet = null }, items.Count);
    }
}
