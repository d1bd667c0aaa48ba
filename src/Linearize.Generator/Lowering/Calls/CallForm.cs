using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering.Calls;

/// <summary>Gives the calls of some methods their meaning. Every subclass is found and used.</summary>
internal abstract class CallForm
{
    /// <summary>Forms of a lower rank are asked first.</summary>
    public virtual int Rank => 0;

    /// <summary>Null where the method is not this form's.</summary>
    public abstract Node? TryLower(Invocation call, Lowerer code);
}

/// <summary>A call of a method, an accessor, an operator or a constructor, with its type arguments filled in.</summary>
internal sealed record Invocation(IMethodSymbol Method, Node? Receiver, IReadOnlyList<Node> Arguments, Site Site)
{
    /// <summary>How it is written, where that is not by the method's name.</summary>
    public string? Spelling { get; init; }

    public bool IsBase { get; init; }

    /// <summary>Whether C# calls it on a copy of a struct, as it does where that is read-only or no variable.</summary>
    public bool IsOnCopy { get; init; }

    /// <summary>The type before the dot, for a static member of an interface.</summary>
    public ITypeSymbol? ConstrainedTo { get; init; }

    /// <summary>The most derived class that the receiver is known to be of, where its own type does not tell.</summary>
    public ITypeSymbol? ReceiverType { get; init; }

    public IReadOnlyList<Node> Operands => Receiver is null ? Arguments : [Receiver, .. Arguments];

    public IReadOnlyList<int> ByRef => [.. Enumerable.Range(0, Operands.Count).Where(index => Passing(index) != "")];

    public static Invocation Of(
        IMethodSymbol method, IOperation? instance, Node? receiver, List<Node> arguments, Site site, Lowerer code,
        ITypeSymbol? constrained) =>
        new(code.Substitution.Apply(method), receiver, arguments, site)
        {
            IsBase = instance?.Syntax is BaseExpressionSyntax,
            IsOnCopy = instance is not null && receiver is { Type.IsValueType: true }
                && !Structs.IsVariable(instance, code.Method),
            ConstrainedTo = constrained is null || receiver is not null ? null : code.Substitution.Apply(constrained),
            ReceiverType = receiver is Read read && read.Variable == code.This ? code.ThisType : null,
        };

    /// <summary>The operands, where the method may change its receiver.</summary>
    public IReadOnlyList<Node> ChangingOperands =>
        IsOnCopy ? [new Block(Receiver!.Type, Receiver.Site, [Receiver]), .. Arguments] : Operands;

    /// <summary>The keyword before an operand, with its space.</summary>
    public string Passing(int operand)
    {
        var index = Receiver is null ? operand : operand - 1;
        var parameter = index >= 0 ? Method.Parameters.ElementAtOrDefault(index)
            : Extensions.HasReceiver(Method) ? Extensions.Receiver(Method)
            : null;
        return Operands[operand] is Opaque && parameter?.Type.GetAttributes().Any(IsHandler) == true ? ""
            : parameter?.RefKind switch { RefKind.Ref => "ref ", RefKind.Out => "out ", _ => "" };
    }

    private static bool IsHandler(AttributeData attribute) =>
        attribute.AttributeClass?.Name == "InterpolatedStringHandlerAttribute";
}
