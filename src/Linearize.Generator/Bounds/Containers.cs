using Linearize.Generator.Effects;

namespace Linearize.Generator.Bounds;

/// <summary>
/// Arrays, lists, dictionaries, tuples and nullable values: what is read from them and written to them.
/// </summary>
internal sealed class Containers(Walker walker)
{
    /// <summary>Any value as a collection. It does not allow for what may have been written to that.</summary>
    public static Items AsItems(Value value) => value as Items ?? new Items(
        over => Plain.From(() => value.Known?.SomeItem()) with
        {
            Distinctness = over is null ? null : new(over, () => Indices(value.Known)),
            Pending = value.Pending,
        },
        () => value.Known?.Count())
    {
        Pending = value.Pending,
        Recipe = value.Recipe,
        Origin = value.Origin,
    };

    /// <summary>A collection as it is now.</summary>
    public Items Read(Node collection, Value value)
    {
        var items = AsItems(value is Closure or Parts ? walker.Calls.Forget(value) : value);
        if (walker.Survey.ItemsOf(collection) is not { IsChanged: true } store)
        {
            return walker.Guards.Apply(items);
        }

        var (isCell, written) = (walker.Survey.IsCell(store), Memory.TermIn(walker.Memory.State, store));
        var isFixed = walker.Survey.KeepsItsLength(collection, store);
        walker.Calls.Forget(value);
        return walker.Guards
            .Apply(new Items(
                _ => isCell ? Including(items.Next(null), written) : Plain.Unknown, isFixed ? items.Count : () => null)
            {
                Origin = isFixed ? value.Origin : null,
                Pending = [walker.Memory.Watch([store], null)],
            });
    }

    public Value Default(Constant constant) =>
        constant.Type.IsNullable && HoldsTerms(constant, Role.Content) ? Parts.Of(new Weighted(Term.Zero))
        : Plain.From(() => Known.Of(constant));

    /// <summary>An item, or the default of its type.</summary>
    public Value OrDefault(Value item) => item switch
    {
        Weighted => item,
        Carrier => item with { Recipe = null },
        _ => walker.Calls.Forget(item),
    };

    /// <summary>
    /// A count of some of the items: exact where the instance decides it, else any up to their bound.
    /// </summary>
    public static Plain Size(Node count, Items items, Lazy<Known?> recipe) =>
        Plain.From(() => recipe.Value ?? Known.UpTo(items.Count())?.As(count.Type)) with
        {
            Origin = items.Origin is { } whole ? new(whole, Origin.Length) : null,
        };

    /// <summary>Null for a routine of which no more is known than its signature.</summary>
    public Value? Apply(Library call, List<Value> operands)
    {
        var recipe = walker.Recipes.Apply(call, operands);
        var isMap = call.Children.Count > 0 && call[0].Type.IsMap;
        var isKeyedByTerms = walker.Sorts.Compared(call).Any();
        Items Source() => Read(call[0], operands[0]);
        switch (call.Name, operands.Count)
        {
            case (Routine.Invoke, _) when operands[0] is Closure:
                return walker.Calls.Apply(operands[0], [.. operands.Skip(1)]);
            case (Routine.Tuple, _):
            case (Routine.Wrap, _) when operands[0] is Weighted:
                return Parts.Of([.. operands]) with { Recipe = recipe };
            case ("get_Value" or "GetValueOrDefault", 1)
                when call[0].Type.IsNullable && operands[0] is Parts { Fields: [var term] }:
                return term;
            case (Routine.Array, _):
                return Made(call, recipe, () => operands.Select(Magnitudes.Ceiling).Aggregate(Product));
            case (".ctor", _) when call.Children.All(size => size.Type == TypeRef.Int) && call.Type.IsCollection
                && (HoldsTerms(call, Role.Item) || HoldsTerms(call, Role.Item, Role.Value)):
                return Made(call, recipe, () => new Bound.Number(0));
            case (Routine.Literal, _)
                when !isKeyedByTerms && call.Routine.Ports.All(port => port.Operand < 0 || port.Path.Count == 0):
                return Literal(call, operands, recipe);
            case ("get_Length" or "get_LongLength" or "get_Count", 1):
                return Size(call, Source(), recipe);
            case (Routine.Get, > 1) when !isKeyedByTerms && (isMap || call[0].Type.Item == call.Type):
                return Element(Source(), call, operands, recipe);
            case ("GetValueOrDefault", 2) when isMap && !isKeyedByTerms:
                return OrDefault(Element(Source(), call, operands, recipe)) is not Plain and var found
                    ? found
                    : new Plain { Recipe = recipe };
            case ("TryGetValue", 3) when isMap && !isKeyedByTerms && call[2] is Read { Variable: var variable }:
                walker.Memory.Write(variable, OrDefault(Element(Source(), call, operands, null)), call.Site);
                return Plain.Unknown;
            case ("get_Keys" or "get_Values", 1) when isMap:
                var entries = Source();
                return entries with
                {
                    Next = over => Part(entries.Next(over), call.Name == "get_Keys" ? 0 : 1),
                    Recipe = recipe,
                    At = null
                };
            case ("Slice" or "AsSpan" or "GetRange", _)
                when call.Type.Item == call[0].Type.Item && !call[0].Type.IsScalar:
            case ("ToArray" or "Clone", 1) when call[0].Type.Item is not null:
                var whole = Source();
                return whole with
                {
                    Recipe = recipe,
                    At = null,
                    Origin = null,
                    Pending = call.Routine.IsView ? whole.Pending : Queries.Left(whole, call)
                };
            default:
                return null;
        }
    }

    /// <summary>Notes what an operation writes to its operands.</summary>
    public void Change(Application node, List<Value> operands)
    {
        foreach (var store in walker.Effects.Writes.By(node).Select(write => write.Store))
        {
            if (node is Library { ByRef.Count: 0 } call && walker.Survey.IsCell(store)
                && Written(call, store, operands) is { } term)
            {
                walker.Memory.Include(store, term);
            }
            else if (node is Library { Routine.Changes: [] } or not Library || store.Variable is not null
                || walker.Survey.IsCell(store))
            {
                walker.Memory.Spoil(store, node.Site);
            }
            else
            {
                walker.Memory.Touch(store);
            }
        }
    }

    private static Known? Indices(Known? list) =>
        list is { Unknowns.Count: 0, Bare.Type.Rank: <= 1 } && list.Type.Item == TypeRef.Int ? list.Bare : null;

    private static Bound? Product(Bound? left, Bound? right) => Bound.Combine(BoundOperator.Multiply, left, right);

    private static Value Including(Value first, Term written) => first switch
    {
        Weighted weighted => new Weighted(Term.Either(weighted.Term, written)),
        Parts { Fields: [_, Weighted value] } => Parts.Of(Plain.Unknown, Including(value, written)),
        _ => Plain.Unknown,
    };

    private static Value Part(Value entry, int index) => entry is Parts parts
        ? parts.Fields[index]
        : Plain.From(() => entry.Known is { } known ? known.Member(known.Type.Fields[index]) : null);

    private static Value Element(Items items, Library call, List<Value> operands, Lazy<Known?>? exact)
    {
        if (items.At is { } at)
        {
            return at([.. operands.Skip(1).Select((index, i) => call[i + 1].Type.IsNumber ? index : Plain.Unknown)],
                exact);
        }

        var item = call[0].Type.IsMap ? Part(items.Next(null), 1) : items.Next(null);
        return item is Weighted ? item : item with { Recipe = Known.Later(() => exact?.Value ?? item.Known) };
    }

    private bool HoldsTerms(Node node, params string[] path) => walker.Sorts.Graph.IsWeighted(
        path.Aggregate(walker.Effects.Aliases.Find(node), (place, role) => place?.Find(role)));

    private Items Made(Library call, Lazy<Known?> recipe, Func<Bound?> count)
    {
        var zero = new Weighted(Term.Zero);
        var next = HoldsTerms(call, Role.Item) ? _ => zero
            : HoldsTerms(call, Role.Item, Role.Value) ? _ => Parts.Of(Plain.Unknown, zero)
            : AsItems(new Plain { Recipe = recipe }).Next;
        return new(next, count) { Recipe = recipe };
    }

    private Items Literal(Library call, List<Value> operands, Lazy<Known?> recipe)
    {
        var listed = AsItems(new Plain { Recipe = recipe });
        var next = operands.TrueForAll(item => item is Plain) ? listed.Next : _ =>
            walker.Joins.Any(operands, call.Type.Item!);
        return new(operands.Count == 0 ? Made(call, recipe, listed.Count).Next : next,
            () => new Bound.Number(operands.Count))
        {
            Recipe = recipe,
            Pending = [.. operands.SelectMany(item => item.Pending)],
        };
    }

    /// <summary>
    /// The terms that a routine may put into a collection. Null where they come from more than its operands.
    /// </summary>
    private Term? Written(Library call, Store store, List<Value> operands)
    {
        var content = walker.Survey.TermsIn(store);
        var sources = call.Routine.Ports.Where(port => port is { Operand: >= 0, Variable: >= 0 }
            && walker.Effects.Aliases.Slot(call, port.Variable) == content
            && port.Operand != call.Changes.DefaultIfEmpty(Port.Result).First()
            && !port.Path.Any(Role.IsArgument));
        var terms = sources.Select(port => (port.Path switch
        {
            [] => operands[port.Operand],
            [Role.Item] => Read(call[port.Operand], operands[port.Operand]).Next(null),
            _ => null,
        } as Weighted)?.Term).ToList();

        // A pair is added whole, so that no port shows its value.
        var isWhole = call.Routine.Ports.Any(port => port is { Operand: > 0, Variable: >= 0 }
            && walker.Effects.Aliases.Slot(call, port.Variable).Find(Role.Value) == content);
        return terms.Contains(null) || isWhole ? null : terms.Aggregate(Term.Zero, Term.Either!);
    }
}
