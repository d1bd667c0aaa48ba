using Linearize.Generator.Lowering.Forms;
using Microsoft.CodeAnalysis;

namespace Linearize.Generator.Lowering.Calls;

/// <summary>Any other method: of an interface, of another project, or of the rest of .NET.</summary>
internal sealed class UnseenCall : CallForm
{
    private static readonly string[] PureTypes =
    [
        "Enumerable", "String", "Char", "Boolean", "Nullable", "ValueTuple", "Tuple", "KeyValuePair", "Index", "Range",
        "Enum", "BitOperations", "Convert", "TimeSpan", "DateOnly", "TimeOnly", "Object", "ValueType", "StringComparer",
    ];

    public override int Rank => 3;

    public override Node TryLower(Invocation call, Lowerer code)
    {
        var (method, owner, project) = (call.Method, call.Method.ContainingType, code.Project);
        var type = project.Types.Of(method.MethodKind == MethodKind.Constructor ? owner : method.ReturnType);
        var receiver = call.ReceiverType ?? call.ConstrainedTo
            ?? (call.Receiver is null ? null : code.Symbol(call.Receiver.Type));
        var implementations = call.IsBase || receiver.IsScalar() ? []
            : SourceIndex.Of(project.Compilation).Implementations(method, receiver).Prepend(method);
        var hidden = Unknown.Run(implementations, code, call.Site, mayRead: false);
        hidden.AddRange(
            owner.IsFramework() ? Unknown.Run(Unknown.Patterns(call.Arguments, code), code, call.Site) : []);

        var spelling = type.IsSpan && call.ByRef.Count > 0 ? null : Spellings.Of(call, code);
        var trust = TrustIn(call, type);
        var changesReceiver = call.Receiver is { Type: { IsValueType: true, IsScalar: false } }
            && trust > Trust.Harmless
            && !method.IsReadOnly && !owner.IsReadOnly;
        return new Opaque(
            trust, spelling, type, call.Site, [.. changesReceiver ? call.ChangingOperands : call.Operands])
        {
            ByRef = changesReceiver ? [0, .. call.ByRef] : call.ByRef,
            Fills = ScratchCalls.Filled(call),
            Shows = ScratchCalls.Shown(call),
            Method = $"{owner.Name}.{method.Name}",
            Hidden = hidden,
            Obstacle = spelling is not null ? null
                : method.Name == "MemberwiseClone"
                    ? Fault.At(call.Site, Catalogue.Unsupported, "copy the members with an object initializer")
                : Spellings.IsMissing(call) || call.IsBase || type.IsSpan ? Unknown.NotCovered(call.Site)
                : new(Catalogue.Inaccessible, call.Site, (method.AssociatedSymbol ?? method).Name),
            IsInherited = call.Receiver is not null
                && owner is { TypeKind: TypeKind.Class, SpecialType: SpecialType.None }
                && !Marks.Holds(owner, mark => mark != Mark.None) && !(method.IsAbstract && hidden.Count == 0),
            IsImplementedHere = method.IsAbstract && !owner.IsFramework() && hidden.Count > 0,
            Callee = owner.IsFramework() || owner.IsNumber()
                ? null
                : $"{owner.Name}.{(method.AssociatedSymbol ?? method).Name}",
        };
    }

    private static Trust TrustIn(Invocation call, TypeRef type)
    {
        var (method, owner) = (call.Method, call.Method.ContainingType);
        var fills = method.Name.Contains("CopyTo") || method.Name.Contains("Write")
            || method.Name == "ToBase64CharArray" || method.Parameters.Any(parameter => parameter.Type.Name == "Span");
        var isException = method.MethodKind == MethodKind.Constructor
            && owner.Layers().Any(layer => layer.IsFramework("Exception"));
        return owner.IsFramework("CollectionsMarshal", "MemoryMarshal", "Unsafe") || method.ReturnsByRef ? Trust.None
            : !fills && (method.IsArithmetic() || owner.IsFramework(PureTypes) || isException
                || owner.IsFramework("MemoryExtensions"))
                ? (method.Name == "GetHashCode"
                    || (owner.Name == "Object" && !type.IsScalar && method.Name != "GetType")
                        ? Trust.Harmless
                        : Trust.Pure)
            : method.MethodKind == MethodKind.PropertyGet ? (method.IsStatic ? Trust.Harmless : Trust.Pure)
            : method is
            {
                IsImplicitlyDeclared: true, ContainingType.IsRecord: true,
                MethodKind: not MethodKind.PropertySet
            } ? Trust.Pure
            : Trust.Unseen;
    }
}
