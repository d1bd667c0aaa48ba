using Linearize.Generator.Diagnostics;
using Linearize.Generator.Reading.Terms;
using Linearize.Generator.Reading.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Reading.Interpreting;

internal sealed partial class Interpreter
{
    /// <summary>The value that lies at some place in a parameter with weights.</summary>
    private Value Enter(Declarations.Shape shape, Lazy<Known?>? recipe, ImmutableList<Address> addresses, int axis)
    {
        var frame = _frame;
        Lazy<Known?> Some(string member = "", ITypeSymbol? type = null) => Known.Later(() =>
            SomeItem(recipe?.Value, frame ?? _frame) is { } item ? item with { Text = item.Text + member, Type = type ?? item.Type } : null);
        Bound? Count() => CountOf(recipe?.Value, holdsWeights: true);
        ImmutableList<Address> Passing(Enumeration? over) => over is null ? addresses : addresses.Add(new(new(over), axis, Count));

        return shape switch
        {
            Declarations.Shape.Number number => new Weighted(new(StepKind.Weight) { Set = number.Set, Addresses = addresses }, number.Set),
            Declarations.Shape.Object owner => new Carrier(owner, addresses, axis) { Recipe = recipe },
            Declarations.Shape.List list => new Items(over => Enter(list.Item, Some(), Passing(over), axis + list.Rank), Count)
            {
                Recipe = recipe,
                At = (indices, exact) => Enter(list.Item, Known.Later(() => exact?.Value ?? Some().Value), addresses.AddRange(
                    indices.Select((index, offset) => index is Plain { Distinctness: { } source } ? new Address(source, axis + offset, () => Extent(list, recipe?.Value, offset)) : null)
                        .OfType<Address>()), axis + list.Rank),
            },
            Declarations.Shape.Map map => new Items(
                over => Parts.Of(new Plain { Recipe = Some(".Key", map.Key) }, Enter(map.Item, Some(".Value", map.Item.Type), Passing(over), axis + 1)), Count)
            {
                Recipe = recipe,

                // A comparer may take two keys for one, so distinct keys need not reach distinct weights.
                At = (_, exact) => Enter(map.Item, Known.Later(() => exact?.Value ?? Some(".Value", map.Item.Type).Value), addresses, axis + 1),
            },
            _ => throw new ArgumentOutOfRangeException(nameof(shape)),
        };
    }

    private Bound? Extent(Declarations.Shape.List list, Known? known, int dimension) =>
        list.Rank == 1 || known is null ? CountOf(known, holdsWeights: true) : (known with { Text = $"{known.Operand}.GetLength({dimension.Invariant()})" }).Largest();

    private Items AsItems(Value value)
    {
        var frame = _frame;
        return value as Items ?? new Items(
            over => Plain.From(() => SomeItem(value.Known, frame)) with { Distinctness = over is null ? null : new(over, () => AreDistinct(value.Known)) },
            () => CountOf(value.Known))
        {
            Recipe = value.Recipe,
        };
    }

    private string? AreDistinct(Known? indices) =>
        findings.SideEffect is null && indices is { Unknowns.IsEmpty: true, Type: not IArrayTypeSymbol { Rank: > 1 } } && indices.Type.ItemType()?.SpecialType == SpecialType.System_Int32
            ? $"{Library.Possible}.AreDistinct(() => {indices.Text})"
            : null;

    private Value Element(Site site, Operand collection, IReadOnlyList<Operand> indices)
    {
        if (indices.FirstOrDefault(index => !index.Value.IsPlain) is { } leak)
        {
            Escape(site.Operation, leak.Value);
            return collection.Value is Items refused ? refused.Sample : Plain.Unknown;
        }

        var type = collection.Operation.Type;
        Operand[] operands = [collection, .. indices];
        var isSlice = indices.Any(index => index.Operation.Type.IsFramework("Range"));
        if (!type.IsFrameworkCollection() || (collection.Value is not Items && (isSlice || !collection.Value.IsPlain)))
        {
            return Opaque(site, operands);
        }

        var exact = Result(site, operands).Recipe;
        if (isSlice)
        {
            return (Items)collection.Value with { Recipe = exact, At = null };
        }

        if (collection.Value is Items { At: { } at })
        {
            return at([.. indices.Select(index => index.Value)], exact);
        }

        var item = AsItems(collection.Value).Next(null);
        item = type.IsDictionary() ? Part(item, 1, site.Operation.Type, "Value") : item;
        return item is Weighted || type.ItemType() is null ? item : item with { Recipe = Known.Later(() => exact?.Value ?? item.Known) };
    }

    private Parts Tuple(Site site, ITupleOperation tuple)
    {
        var fields = tuple.Elements.Select(Evaluate).ToImmutableArray();
        var whole = Result(site);

        // The cast keeps the names of the fields.
        return new(fields) { Recipe = Known.Later(() => tuple.Type is { } type ? Cast(whole.Known, type, site.Frame) : null) };
    }

    /// <summary>One field of a tuple or pair.</summary>
    private Value Part(Value whole, int index, ITypeSymbol? type, string name) => whole is Parts parts
        ? parts.Fields[index]
        : Plain.From(() => whole.Known is { } known && findings.SideEffect is null ? known with { Text = $"{known.Operand}.{name}", Type = type } : null);

    private Value Member(Site site, IMemberReferenceOperation reference)
    {
        var member = reference.Member;
        if (member is IFieldSymbol { AssociatedSymbol: IPropertySymbol })
        {
            return Unsupported(reference, "the reducer cannot reach a property's own field; give the property a field with a name");
        }

        var owner = reference.Instance is null ? null : ReadWritten(reference.Instance);
        if (owner?.Value is Carrier carrier && member is not IPropertySymbol { IsIndexer: true })
        {
            return MemberOf(site, owner, carrier, member);
        }

        if (Declarations.ShapeReader.Mark(member) is not null)
        {
            return Refuse(Catalogue.Unsupported, reference, "these weights would not be reduced, as they belong neither to a parameter of the goal nor to its object");
        }

        if (reference is IPropertyReferenceOperation { Arguments.IsEmpty: false } indexer)
        {
            return owner!.Value is Carrier && indexer.Property.GetMethod is { } getter
                ? Inline(reference, getter, owner, [.. indexer.Arguments.InOrder().Select(argument => Read(argument.Value))])
                : Element(site, owner, [.. indexer.Arguments.InOrder().Select(argument => ReadWritten(argument.Value))]);
        }

        return (owner?.Value, member.Name) switch
        {
            (null, "Zero" or "AdditiveIdentity") when member.IsArithmetic() => Result(site) with { IsZero = true },
            (Parts parts, _) when PartIndex(member) is { } index && index < parts.Fields.Length => parts.Fields[index],
            (Items items, "Length" or "LongLength" or "Count") when member.ContainingType.IsFrameworkCollection() => Size(site, items, [owner!]),
            (Items, "Key") when member.ContainingType.IsFramework("IGrouping") => Plain.Unknown,
            (Items items, "Keys" or "Values") when owner!.Operation.Type.IsDictionary() && member.ContainingType.IsFrameworkCollection() =>
                new Items(over => Part(items.Next(over), member.Name == "Keys" ? 0 : 1, reference.Type.ItemType(), member.Name.TrimEnd('s')), items.Count)
                {
                    Recipe = Result(site, [owner]).Recipe,
                },
            _ => Opaque(site, owner is null ? [] : [owner]),
        };
    }

    /// <summary>A count of some of the items: exact where the instance decides it, else any number up to their bound.</summary>
    private Plain Size(Site site, Items items, IReadOnlyList<Operand> operands) => Result(site, operands, () =>
        site.Operation.Type is { } type ? Cast(SomeCount(items.Count()), type, site.Frame) : null);

    private static int? PartIndex(ISymbol member) => member switch
    {
        IFieldSymbol { ContainingType: { IsTupleType: true } tuple } field when field.CorrespondingTupleField is { } position =>
            tuple.TupleElements.TakeWhile(element => !element.CorrespondingTupleField.Is(position)).Count(),
        IPropertySymbol { ContainingType: { IsAnonymousType: true } type } => type.GetMembers().OfType<IPropertySymbol>().TakeWhile(other => other.Name != member.Name).Count(),
        IPropertySymbol { Name: "Key" or "Value" } when member.ContainingType.IsFramework("KeyValuePair") => member.Name == "Key" ? 0 : 1,
        _ => null,
    };

    private Value MemberOf(Site site, Operand owner, Carrier carrier, ISymbol member)
    {
        var reference = site.Operation;
        if (WeightsIn(carrier, member) is { } weights)
        {
            return weights;
        }

        if (member is IPropertySymbol { GetMethod: { } getter } property && Declarations.ShapeReader.Mark(member) is null && (!property.IsStored() || property.CanBeOverridden()))
        {
            return Inline(reference, getter, owner, []);
        }

        return Declarations.ShapeReader.Mark(member) is not null || Declarations.ShapeReader.HoldsWeights(reference.Type!) || IsComputedFromWeights(member, carrier)
            ? Escape(reference, carrier)
            : Result(site, [owner]);
    }

    // Code without weights never gets hold of a carrier, so no side effect can reach these members.
    private Value? WeightsIn(Carrier carrier, ISymbol member) => carrier.Shape.Members.Where(entry => IsSameMember(entry.Member, member)).Select(entry => Enter(
        entry.Shape,
        Known.Later(() => carrier.Known is { } known ? known with { Text = $"{known.Operand}.{entry.Member.Identifier()}", Type = entry.Shape.Type } : null),
        carrier.Addresses,
        carrier.Axis)).FirstOrDefault();

    private static bool IsSameMember(ISymbol declared, ISymbol used) =>
        declared.OriginalDefinition.Is(used.OriginalDefinition) || (declared is IPropertySymbol { OverriddenProperty: { } overridden } && IsSameMember(overridden, used));

    /// <summary>Whether a member's initializer names a weight, as in <c>bool Urgent { get; } = Due &lt; 5;</c>.</summary>
    private static bool IsComputedFromWeights(ISymbol member, Carrier carrier) => member.DeclaringSyntaxReferences
        .Select(reference => reference.GetSyntax())
        .SelectMany(declaration => declaration.ChildNodes().OfType<EqualsValueClauseSyntax>())
        .SelectMany(initializer => initializer.DescendantNodes().OfType<IdentifierNameSyntax>())
        .Any(name => name.Parent is not MemberAccessExpressionSyntax { Name.Identifier.Text: "Length" or "Count" }
            && carrier.Shape.Members.Any(entry => string.Equals(entry.Member.Name.TrimStart('_'), name.Identifier.ValueText, StringComparison.OrdinalIgnoreCase)));

    /// <summary>An array written out, such as <c>new[] { a, b }</c>.</summary>
    private Value Literal(Site site, IEnumerable<IOperation> elements)
    {
        var operands = elements.Select(Read).ToList();
        if (operands.All(operand => operand.Value.IsPlain))
        {
            var (type, parts) = (site.Operation.Type!, operands.Select(operand => operand.Value).ToList());
            var whole = Plain.From(() => parts.Select(part => part.Known).OfType<Known>().ToArray() is var known && known.Length == parts.Count
                && findings.SideEffect is null && Cast(Known.Of("null", null), type, site.Frame) is not null
                    ? Known.Of($"new {site.Frame.TypeName(type.WithNullableAnnotation(NullableAnnotation.None))} {{ {string.Join(", ", known.Select(item => item.Text))} }}", type, known)
                    : null);
            return new Items(AsItems(whole).Next, () => new Bound.Number(operands.Count)) { Recipe = whole.Recipe };
        }

        if (site.Operation.IsImplicit && site.Operation.Syntax is not InitializerExpressionSyntax || Join(operands, site.Operation.Type.ItemType(), asTerm: true) is not Weighted item)
        {
            return Opaque(site, operands);
        }

        _frame.Edits.Replacements[site.Operation.Syntax] = printer =>
            $"new {Library.Rational}[] {{ {string.Join(", ", operands.Select(operand => printer.Print(operand.Operation.Syntax)))} }}";
        return new Items(_ => item, () => new Bound.Number(operands.Count));
    }
}
