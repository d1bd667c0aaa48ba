using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering.Forms;

/// <summary>What no form takes. It cannot be copied, and it counts as changing all that it can reach.</summary>
internal static class Unknown
{
    private static readonly string[] CalledByPattern =
    [
        "Dispose", "DisposeAsync", "ToString", "GetEnumerator", "Add", "GetAwaiter", "GetPinnableReference", "Equals",
        "GetHashCode", "CompareTo", "op_Equality", "op_Inequality", "op_Implicit",
    ];

    public static Fault NotCovered(Site site) =>
        Fault.At(site, Catalogue.Unsupported, "move it into a method that is given no weights");

    public static Node Lower(IOperation operation, Lowerer code, Trust trust, Fault? obstacle = null)
    {
        var declared = operation.ChildOperations.OfType<IVariableDeclarationGroupOperation>()
            .SelectMany(group => group.GetDeclaredVariables())
            .Select(local => new Read(code.Variable(local), operation.Site()));
        Node[] operands =
        [
            .. operation.ChildOperations.Select(child => code.Lower((child as IArgumentOperation)?.Value ?? child)),
            .. declared,
        ];
        return new Opaque(trust, null, code.Type(operation.Type), operation.Site(), operands)
        {
            Obstacle = obstacle ?? NotCovered(operation.Site()),
            ByRef = trust == Trust.None ? [.. Enumerable.Range(0, operands.Length)] : [],
            Hidden = Run(operation.Callees().Concat(Patterns(operands, code)), code, operation.Site()),
        };
    }

    /// <summary>A body that the compiler rejects. Nothing is known of it but what it is given.</summary>
    public static Node Broken(IOperation body, Lowerer code)
    {
        var given = code.Function.Parameters.Select(parameter => new Read(parameter, body.Site())).ToArray<Node>();
        return new Opaque(Trust.Unseen, null, TypeRef.Void, body.Site(), given);
    }

    /// <summary>The methods that the language or .NET may call on these operands by name.</summary>
    public static IEnumerable<IMethodSymbol> Patterns(IEnumerable<Node> operands, Lowerer code) =>
        Members(
            operands.Select(operand => operand is Operator { Kind: Op.Cast } ? operand[0].Type : operand.Type),
            CalledByPattern,
            code);

    /// <summary>
    /// What a container runs when it compares values of these types, if that may change or read anything else.
    /// </summary>
    public static List<Function> Comparing(IEnumerable<TypeRef> types, Lowerer code, Site site) => Run(
        Members(types, ["Equals", "GetHashCode", "CompareTo"], code)
            .Where(method => Mutations.MayWrite(method, code.Project.Bodies) || ReadsStatics(method, code, [])
                || code.Project.Readers.Among([method], onlyStatics: true) is not null),
        code,
        site);

    /// <summary>Reads methods that run unseen, for what they change. That they read weights is an error.</summary>
    public static List<Function> Run(
        IEnumerable<IMethodSymbol> methods, Lowerer code, Site site, bool mayRead = true, string? advice = null)
    {
        var all = methods.ToList();

        // An object that holds weights cannot be given to such code, so only statics are left to read.
        if (code.Project.Readers.Among(all, onlyStatics: mayRead) is { } clause)
        {
            code.Project.Faults.Add(Fault.At(site, Catalogue.HiddenWeights, clause, advice ?? (mayRead
                    ? "call that method by name"
                    : "declare the object with its own class, or call this from a goal in that class, so that what "
                    + "runs is known")));
        }

        return [.. all.Select(method => code.Project.Functions.Hidden(method, code)).OfType<Function>()];
    }

    private static bool ReadsStatics(IMethodSymbol method, Lowerer code, HashSet<SyntaxNode> seen) =>
        code.Project.Bodies.Of(method) is { } body && seen.Add(body.Syntax) && body.Operation.Descendants().Any(part =>
            (part is IMemberReferenceOperation { Member: { IsStatic: true } member, ConstantValue.HasValue: false }
                && !member.ContainingType.IsFramework())
            || part.Callees().Any(callee => ReadsStatics(callee, code, seen)));

    private static IEnumerable<IMethodSymbol> Members(IEnumerable<TypeRef> types, string[] names, Lowerer code) =>
        from type in types.SelectMany(whole => WithParts(whole).Append(whole.Item)).Distinct()
        where type?.Category == Category.Object
        from method in SourceIndex.Of(code.Project.Compilation).MethodsNamed(names, code.Symbol(type!))
        select method;

    private static IEnumerable<TypeRef> WithParts(TypeRef type) =>
        type.Arguments.SelectMany(part => WithParts(part.Type)).Prepend(type);
}
