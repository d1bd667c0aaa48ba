using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering.Forms;

/// <summary>Turns a pattern into a test that also assigns the pattern's variables.</summary>
internal static class Patterns
{
    public static Node Test(IPatternOperation pattern, Func<Node> given, Lowerer code)
    {
        var site = pattern.Site();
        Node Input() => Conversions.To(given(), code.Type(pattern.InputType), code);
        return pattern switch
        {
            IDiscardPatternOperation => Constant.Of(true, site),
            INegatedPatternOperation negated => Steps.Not(Test(negated.Pattern, given, code)),
            IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both =>
                Steps.And(Test(both.LeftPattern, given, code), Test(both.RightPattern, given, code)),
            IBinaryPatternOperation either =>
                Steps.Or(Test(either.LeftPattern, given, code), Test(either.RightPattern, given, code)),
            IConstantPatternOperation constant => Compare(BinaryOperatorKind.Equals, Input, constant.Value, site, code),
            IRelationalPatternOperation order => Compare(order.OperatorKind, Input, order.Value, site, code),
            IDeclarationPatternOperation { MatchesNull: true } any => Bind(any.DeclaredSymbol, Input, site, code),
            ITypePatternOperation typed => Narrow(Input, code.Type(typed.MatchedType), site, code).Test,
            IDeclarationPatternOperation typed => Typed(typed.MatchedType, typed.DeclaredSymbol, _ => []),
            IRecursivePatternOperation parts =>
                Typed(parts.MatchedType, parts.DeclaredSymbol, value => Parts(parts, value, code)),
            IListPatternOperation list when !HasSeveralIndexers(list.NarrowedType) =>
                Typed(list.NarrowedType, list.DeclaredSymbol, value => Items(list, value, code)),
            _ => Unfollowed(given(), site),
        };

        Node Typed(ITypeSymbol? type, ISymbol? declared, Func<Func<Node>, IEnumerable<Node>> parts)
        {
            var (test, value) = Narrow(Input, code.Type(type), site, code);
            return parts(value).Append(Bind(declared, value, site, code)).Aggregate(test, Steps.And);
        }
    }

    /// <summary>The test that a value is of a type, and the value as that type.</summary>
    public static (Node Test, Func<Node> Value) Narrow(Func<Node> input, TypeRef type, Site site, Lowerer code)
    {
        var bare = Nullables.Content(input()).Type;

        // C# and the runtime disagree on whether a uint[] is an int[].
        var test = bare == type
            ? Steps.Not(Nullables.IsNull(input()))
            : (bare, type) is ({ Rank: > 0, Item.IsScalar: true }, { Rank: > 0 }) ? Unfollowed(input(), site)
            : new Operator(Op.IsType, $"(object){{0}} is {type.Code}", TypeRef.Bool, site, input()) { Tested = type };
        return (test, () => Conversions.To(Nullables.Content(input()), type, code));
    }

    public static Node Compare(BinaryOperatorKind kind, Func<Node> input, IOperation constant, Site site, Lowerer code)
    {
        if (constant.Written().ConstantValue is { HasValue: true, Value: null })
        {
            return Nullables.IsNull(input());
        }

        var value = code.Lower(constant);
        value = value.Type.IsScalar ? value : code.Lower(constant.Written());
        var (test, narrowed) = input().Type.IsSpan
            ? (Constant.Of(true, site), input)
            : Narrow(input, value.Type, site, code);
        return Steps.And(
            input().Type == value.Type ? Constant.Of(true, site) : test,
            input().Type.IsSpan || value is Constant { Value: double.NaN or float.NaN }
                ? new Opaque(Trust.Pure, "{0} is {1}", TypeRef.Bool, site, narrowed(), value)
                : Arithmetic.Lower(new(kind, null, false, false, site), narrowed(), value, TypeRef.Bool, code));
    }

    /// <summary>The copy indexes by a number, which could choose another than the pattern does.</summary>
    private static bool HasSeveralIndexers(ITypeSymbol type) => !type.IsFramework()
        && type.Layers().SelectMany(layer => layer.GetMembers(WellKnownMemberNames.Indexer)).OfType<IPropertySymbol>()
            .Count(indexer => indexer is { IsOverride: false, Parameters: [{ Type.Name: not "Range" }] }) > 1;

    private static Opaque Unfollowed(Node input, Site site) => new(Trust.None, null, TypeRef.Bool, site, input)
    {
        Obstacle = Fault.At(site, Catalogue.Unsupported,
            "test its parts one at a time, or move it into a method that is given no weights"),
    };

    private static Node Bind(ISymbol? declared, Func<Node> value, Site site, Lowerer code) =>
        declared is not ILocalSymbol
            ? Constant.Of(true, site)
            : new Block(TypeRef.Bool, site,
                [new Assign(new Read(code.Variable(declared), site), value(), site), Constant.Of(true, site)]);

    private static Node Within(Node part, IPatternOperation pattern, Lowerer code)
    {
        var steps = code.Steps(pattern.Site());
        return steps.Yield(Test(pattern, steps.Reuse(part), code));
    }

    private static IEnumerable<Node> Parts(IRecursivePatternOperation pattern, Func<Node> value, Lowerer code)
    {
        if (!pattern.DeconstructionSubpatterns.IsEmpty)
        {
            var steps = code.Steps(pattern.Site());
            var count = pattern.DeconstructionSubpatterns.Length;
            yield return DeconstructionForm.Parts(
                value, pattern.DeconstructSymbol as IMethodSymbol, count, steps, code) is { } parts
                ? steps.Yield(parts.Zip(pattern.DeconstructionSubpatterns, (part, inner) => Test(inner, part, code))
                    .Aggregate(Steps.And))
                : Unfollowed(value(), pattern.Site());
        }

        foreach (var property in pattern.PropertySubpatterns)
        {
            yield return property.Member is IMemberReferenceOperation { Member: var member }
                ? Within(Members.Get(member, value(), property.Member.Site(), code), property.Pattern, code)
                : Unfollowed(value(), property.Site());
        }
    }

    private static IEnumerable<Node> Items(IListPatternOperation list, Func<Node> value, Lowerer code)
    {
        var (site, count) = (list.Site(), list.Patterns.Length);
        var slice = list.Patterns.TakeWhile(part => part is not ISlicePatternOperation).Count();
        var kind = slice < count ? BinaryOperatorKind.GreaterThanOrEqual : BinaryOperatorKind.Equals;
        var length = Members.Get(list.LengthSymbol!, value(), site, code);
        yield return Arithmetic.Binary(
            kind, length, Constant.Of(slice < count ? count - 1 : count, site), TypeRef.Bool, site);
        for (var at = 0; at < count; at++)
        {
            if ((at == slice ? ((ISlicePatternOperation)list.Patterns[at]).Pattern : list.Patterns[at]) is { } inner)
            {
                var index = at < slice ? at.Invariant()
                    : at > slice ? "^" + (count - at).Invariant()
                    : $"{at.Invariant()}..^{(count - at - 1).Invariant()}";
                var item = new Opaque(Trust.Unseen, $"{{0}}[{index}]", code.Type(inner.InputType), site,
                    list.InputType is ITypeParameterSymbol && !value().Type.IsValueType
                        ? Conversions.To(value(), code.Type(list.IndexerSymbol!.ContainingType), code)
                        : value());
                yield return Within(value().Type.IsCollection
                    ? Calls.Routines.Element(value(), index, item.Type, site)
                    : item, inner, code);
            }
        }
    }
}
