using Microsoft.CodeAnalysis;

namespace Linearize.Generator.Lowering.Calls;

/// <summary>The generic containers and queries of .NET, whose signatures tell where values go.</summary>
internal sealed class LibraryCall : CallForm
{
    public override int Rank => 1;

    public override Node? TryLower(Invocation call, Lowerer code)
    {
        var (method, owner, types) = (call.Method, call.Method.ContainingType, code.Project.Types);
        var isMade = method.MethodKind == MethodKind.Constructor;
        var type = types.Of(isMade ? owner : method.ReturnType);
        if (method.MethodKind == MethodKind.DelegateInvoke)
        {
            return method.Parameters.All(parameter => parameter.RefKind == RefKind.None)
                ? Routines.Invoke([.. call.Operands], type, call.Site)
                : null;
        }

        if (type.Category == Category.Tuple && (isMade || method.Name == "Create") && owner.IsFramework()
            && call.Arguments.Count == type.Fields.Count && type.Fields.Count < 8)
        {
            return Routines.Tuple([.. call.Arguments], type, call.Site);
        }

        if (!Behaviour.IsParametric(method) || call.Spelling is not null)
        {
            return null;
        }

        // With a key that a helper's T has made an int, C# would choose between the two indexers anew.
        if (call.Receiver is { } keyed && method is { Name: Routine.Get, Parameters: [{ Type.Name: "Int32" }] }
            && code.Symbol(keyed.Type).Layers().Any(layer => layer.IsFramework("KeyedCollection")
                && layer is INamedTypeSymbol { TypeArguments: [{ Name: "Int32" }, _] } && !layer.Is(owner)))
        {
            call = call with { Receiver = Forms.Conversions.To(keyed, types.Of(owner), code) };
        }

        var definition = method.OriginalDefinition;
        List<ITypeSymbol> declared = [.. definition.ContainingType.AllTypeArguments(), .. definition.TypeParameters];
        List<TypeRef> variables = [.. owner.AllTypeArguments().Concat(method.TypeArguments).Select(types.Of)];
        var routine = Behaviour.Describe(call, declared, new(method.Name, variables, []));
        var hashed = Behaviour.OrderDependsOnHash(method) ? routine.Equates : [];
        var signature = definition.Parameters.Select(parameter => parameter.Type)
            .Prepend(call.Receiver is null ? null : definition.ContainingType).OfType<ITypeSymbol>()
            .Select((part, at) => (Type: part, Operand: at))
            .Append((isMade ? definition.ContainingType : definition.ReturnType, Port.Result));
        var ports = signature.SelectMany(part => Ports(part.Item1, part.Item2, [])).ToList();
        if (ports.Exists(port => port.Variable == variables.Count))
        {
            var items = call.Operands[0] is Operator { Kind: Op.Cast } cast ? cast[0] : call.Operands[0];
            variables.Add(items.Type.Item ?? types.Of(SpecialType.System_Object));
        }

        var holes = Enumerable.Range(call.Operands.Count, declared.Count).Select(Spelled.Hole).ToList();
        var outer = declared.Count - method.Arity;
        var name = outer == 0 ? types.Of(owner).Code : Spelled.Fill(types.Of(owner).Template, holes.Take(outer));
        var steps = code.Steps(call.Site);
        var operands = call.IsOnCopy && routine.Changes.Contains(0) && !call.Receiver!.Type.IsSpan
            ? [steps.Keep(call.Receiver, "copy")(), .. call.Arguments]
            : call.Operands;
        var spelling = Spellings.Of(call, name, [.. holes.Skip(outer)]);
        return steps.Yield(new Library(routine with { Ports = ports }, spelling, type, call.Site, [.. operands])
        {
            ByRef = call.ByRef,
            Hidden = Forms.Unknown.Comparing(
                routine.Equates.Concat(routine.Orders).Select(at => variables[at]), code, call.Site),
        });

        IEnumerable<Port> Ports(ITypeSymbol part, int operand, string[] path) =>
            declared.FindIndex(part.Is) is >= 0 and var index
                ? [new(operand, path, hashed.Contains(index) ? Port.Fixed : index)]
            : Types.Parts(part) is { Count: > 0 } inner
                ? inner.SelectMany(next => Ports(next.Type, operand, [.. path, .. next.Path]))
            : part.IsFramework("Array", "IEnumerable") || (method.Name == "Clone" && operand == Port.Result)
                ? [new(operand, [.. path, Role.Item], 0)]
            : part.IsFramework("IEnumerator", "BitArray") || part.SpecialType == SpecialType.System_Void ? []
            : [new(operand, path, Port.Fixed)];
    }
}
