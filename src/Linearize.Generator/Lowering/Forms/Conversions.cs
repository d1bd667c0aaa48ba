using Linearize.Generator.Lowering.Calls;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Linearize.Generator.Lowering.Forms;

/// <summary>Conversions, whether written, implied by the compiler, or needed by a form.</summary>
internal static class Conversions
{
    public static Node To(Node value, TypeRef to, Lowerer code, bool isChecked = false, Site? site = null)
    {
        var (from, at) = (value.Type, site ?? value.Site);
        if (from == to || to == TypeRef.Void)
        {
            return value;
        }

        if (value is Jump
            || (value is Constant { Value: null } && (!from.IsValueType || from.IsNullable) && !from.IsNumber))
        {
            return value.With(value.Children, to);
        }

        if (from.IsNumber && to.IsNumber)
        {
            return Number(value, to, $"({to.Code}){{0}}", isChecked, at, code);
        }

        if (!to.IsSpan && code.Project.Compilation.ClassifyConversion(code.Symbol(from), code.Symbol(to))
            is { IsUserDefined: true, MethodSymbol: { } method }
            && !(method.IsArithmetic() && (from.IsNullable || to.IsNullable)))
        {
            return method.ContainingType.GetMembers("op_CheckedExplicit").IsEmpty || method.IsArithmetic()
                ? By(method, value, to, code, at)
                : new Opaque(Trust.Unseen, null, to, at, value)
                {
                    Obstacle = Fault.At(at, Catalogue.Unsupported, "write the cast out, checked or unchecked"),
                };
        }

        if (to.IsNullable && from.IsValueType)
        {
            return from.IsNullable ? Lifted(value, Wrap, to, code) : Wrap(value);

            Node Wrap(Node present) => Routines.Wrap(To(present, to.Arguments[0].Type, code, isChecked, at), to, at);
        }

        if (from.IsNullable && to.IsValueType)
        {
            return To(Nullables.Content(value), to, code, isChecked, at);
        }

        if (from.Category == Category.Tuple && to.Category == Category.Tuple && from.Fields.Count == to.Fields.Count)
        {
            var steps = code.Steps(at);
            var whole = steps.Reuse(value);
            var parts = from.Fields.Zip(to.Fields, (old, part) => To(new Member(whole(), old, at), part.Type, code));
            return steps.Yield(Routines.Tuple([.. parts], to, at));
        }

        return Other(value, to, code, at);
    }

    /// <summary>A helper enumerates its <c>T</c> as its constraint, whichever class that has become.</summary>
    public static Node AsConstrained(IOperation items, Lowerer code) =>
        code.Lower(items) is var value && items.Type is ITypeParameterSymbol parameter
        && value.Type is { Category: Category.Object, IsValueType: false }
        && parameter.ConstraintTypes.FirstOrDefault(
            rule => rule.IsFrameworkCollection() || rule.TypeKind == TypeKind.Class) is { } contract
            ? To(value, code.Type(contract), code)
            : value;

    /// <summary>A conversion that a type defines.</summary>
    public static Node By(IMethodSymbol method, Node value, TypeRef to, Lowerer code, Site site)
    {
        var (given, made) = (code.Type(method.Parameters[0].Type), code.Type(method.ReturnType));
        return value.Type.IsNullable && given is { IsValueType: true, IsNullable: false }
            && (to.IsNullable || !to.IsValueType)
            ? Lifted(value, present => By(method, present, to, code, site), to, code)
            : To(code.Call(new(method, null, [To(value, given, code)], site) { Spelling = $"({made.Code}){{0}}" }), to,
                code);
    }

    private static Node Lifted(Node value, Func<Node, Node> convert, TypeRef to, Lowerer code)
    {
        var steps = code.Steps(value.Site);
        var kept = steps.Keep(value);
        var present = convert(Nullables.Content(kept()));
        return steps.Yield(new If(Nullables.IsNull(kept()), new Constant(to, value.Site), present, to, value.Site));
    }

    public static Node Number(Node value, TypeRef to, string spelling, bool isChecked, Site site, Lowerer code)
    {
        var from = value.Type;
        var kind = to == TypeRef.Rational && from.Name is "Double" or "Single" or "Half" ? Op.ExactBits
            : to.Name is "Rational" or "Double" or "Decimal"
                || (from.Category == Category.Integer && to.Category == Category.Fraction)
                || code.Project.Compilation.ClassifyConversion(code.Symbol(from), code.Symbol(to)).IsImplicit
                ? Op.Widen
            : Op.Round;
        return new Operator(kind, spelling, to, site, value) { IsChecked = kind == Op.Round ? isChecked : null };
    }

    /// <summary>The same object under another type, or a box around a value.</summary>
    private static Node Other(Node value, TypeRef to, Lowerer code, Site site)
    {
        var from = value.Type;
        if (from.Code == "object" && value is not (Operator { Kind: Op.Cast } or Opaque { Spelling: null })
            && IsCatalogued(code.Symbol(to)))
        {
            code.Project.LookedUp.AddRange(code.Project.Functions.IsInHiddenCode ? [] : [code.Symbol(to)]);
            return new Operator(Op.Lookup, $"({to.Code}){{0}}", to, site, value);
        }

        var isSame = !from.IsScalar && !to.IsScalar && from.Code != "dynamic" && to.Code != "dynamic"
            && (!from.IsValueType || from.IsCollection || from.IsSpan) && (!to.IsValueType || to.IsSpan);
        var hidden = from.Category == Category.Object && to.Category == Category.Library
            ? Unknown.Run(Implemented(code.Symbol(to), code.Symbol(from), code), code, site, mayRead: !isSame,
                advice: "call it by name, as in Sort((a, b) => comparer.Compare(a, b))")
            : [];
        var isDirect = code.Project.Compilation.ClassifyConversion(code.Symbol(from), code.Symbol(to)).Exists;
        var spelling = isDirect ? $"({to.Code}){{0}}" : $"({to.Code})(object){{0}}";
        return isSame
            ? new Operator(Op.Cast, spelling, to, site, value) { Hidden = hidden }
            : new Opaque(Trust.Pure, spelling, to, site, value) { Hidden = hidden };
    }

    /// <summary>.NET calls the methods of its own interfaces, such as a comparer's, unseen.</summary>
    private static IEnumerable<IMethodSymbol> Implemented(ITypeSymbol contract, ITypeSymbol type, Lowerer code) =>
        type.SpecialType == SpecialType.System_Object ? [] : contract.AllInterfaces.Prepend(contract)
            .SelectMany(part => part.GetMembers()).OfType<IMethodSymbol>()
            .SelectMany(method => SourceIndex.Of(code.Project.Compilation).Implementations(method, type));

    private static bool IsCatalogued(ITypeSymbol type) => type.TypeKind == TypeKind.Class
        && Marks.DataMembers(type).Any(member => Marks.Of(member) == Mark.Weights)
        && !Marks.Holds(type, mark => mark == Mark.Solution);
}
