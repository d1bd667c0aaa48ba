using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering.Forms;

/// <summary>A binary operator as it is used at one place.</summary>
internal sealed record Operation(
    BinaryOperatorKind Kind, IMethodSymbol? Method, bool IsChecked, bool IsLifted, Site Site);

/// <summary>Binary operators, whether written alone, in an assignment or in a pattern.</summary>
internal static class Arithmetic
{
    private static readonly Dictionary<BinaryOperatorKind, (Op Kind, string Token)> Table = new()
    {
        [BinaryOperatorKind.Add] = (Op.Add, "+"),
        [BinaryOperatorKind.Subtract] = (Op.Subtract, "-"),
        [BinaryOperatorKind.Multiply] = (Op.Multiply, "*"),
        [BinaryOperatorKind.Divide] = (Op.Divide, "/"),
        [BinaryOperatorKind.Remainder] = (Op.Remainder, "%"),
        [BinaryOperatorKind.And] = (Op.Mask, "&"),
        [BinaryOperatorKind.Or] = (Op.Bits, "|"),
        [BinaryOperatorKind.ExclusiveOr] = (Op.Bits, "^"),
        [BinaryOperatorKind.LeftShift] = (Op.Bits, "<<"),
        [BinaryOperatorKind.RightShift] = (Op.Bits, ">>"),
        [BinaryOperatorKind.UnsignedRightShift] = (Op.Bits, ">>>"),
        [BinaryOperatorKind.LessThan] = (Op.Less, "<"),
        [BinaryOperatorKind.LessThanOrEqual] = (Op.LessOrEqual, "<="),
        [BinaryOperatorKind.GreaterThan] = (Op.Greater, ">"),
        [BinaryOperatorKind.GreaterThanOrEqual] = (Op.GreaterOrEqual, ">="),
        [BinaryOperatorKind.Equals] = (Op.Equal, "=="),
        [BinaryOperatorKind.NotEquals] = (Op.NotEqual, "!="),
    };

    public static bool Knows(BinaryOperatorKind kind) => Table.ContainsKey(kind);

    /// <summary>An operator on two numbers or two truth values.</summary>
    public static Node Binary(
        BinaryOperatorKind kind, Node left, Node right, TypeRef type, Site site, bool isChecked = false)
    {
        var (op, token) = Table[kind];
        return new Operator(op, Narrowed($"{{0}} {token} {{1}}", type), type, site, left, right)
        {
            IsChecked = op <= Op.Divide && type.Category != Category.Fraction ? isChecked : null,
        };
    }

    /// <summary>Arithmetic on the short integers gives an <c>int</c>, which generic arithmetic does not.</summary>
    public static string Narrowed(string spelling, TypeRef type) =>
        type.Code is "byte" or "sbyte" or "short" or "ushort" ? $"({type.Code})({spelling})" : spelling;

    public static Node Lower(Operation how, Node left, Node right, TypeRef type, Lowerer code)
    {
        var (op, token) = Table[how.Kind];
        var isEquation = op is Op.Equal or Op.NotEqual;
        var isBuiltIn = how.IsLifted || how.Method is null or { IsImplicitlyDeclared: true }
            || how.Method.IsArithmetic();
        if (isEquation && isBuiltIn && (IsNull(right) ? left : IsNull(left) ? right : null) is { } tested)
        {
            return op == Op.Equal ? Nullables.IsNull(tested) : Steps.Not(Nullables.IsNull(tested));
        }

        if (how.IsLifted && left.Type.IsNullable && right.Type.IsNullable
            && left.Type.Arguments[0].Type != TypeRef.Bool)
        {
            return Nullables.Lift(
                op, left, right, type, code, (a, b, bare) => Lower(how with { IsLifted = false }, a, b, bare, code));
        }

        if (how.Method is { } method && !method.IsArithmetic() && !method.ContainingType.IsScalar() && !how.IsLifted)
        {
            code.Project.Imports.UnionWith(Spellings.Import(method) is { } import ? [import] : []);
            return code.Call(
                new(code.Substitution.Apply(method), null, [left, right],
                    how.Site)
                { Spelling = $"{{0}} {token} {{1}}" });
        }

        if ((left.Type.IsNumber && right.Type.IsNumber) || (left.Type == TypeRef.Bool && right.Type == TypeRef.Bool))
        {
            return Binary(how.Kind, left, right, type, how.Site, how.IsChecked);
        }

        var isByReference = isEquation && how.Method is null && !left.Type.IsValueType && left.Type.Code != "dynamic"
            && left.Type.Category is not (Category.Scalar or Category.Delegate);
        return isByReference
            ? new Operator(Op.SameObject, $"(object){{0}} {token} (object){{1}}", type, how.Site, left, right)
            : new Opaque(Trust.Pure, $"{{0}} {token} {{1}}", type, how.Site, left, right)
            {
                Hidden = Unknown.Run(Unknown.Patterns([left, right], code), code, how.Site),
            };
    }

    private static bool IsNull(Node node) =>
        node is Constant { Value: null } && (!node.Type.IsValueType || node.Type.IsNullable) && !node.Type.IsNumber;
}
