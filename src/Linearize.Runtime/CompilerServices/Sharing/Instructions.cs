using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;

namespace Linearize.CompilerServices;

/// <summary>Reads the intermediate language of a method.</summary>
internal static class Instructions
{
    private const byte TwoBytes = 0xFE;

    private static readonly ConditionalWeakTable<MethodBase, MemberInfo[]> Known = [];

    private static readonly Dictionary<short, OperandType> Operands = typeof(OpCodes).GetFields()
        .Select(field => field.GetValue(null)).OfType<OpCode>()
        .ToDictionary(code => code.Value, code => code.OperandType);

    /// <summary>The fields and methods that it names. None where the program was compiled ahead of time.</summary>
    public static MemberInfo[] NamedBy(MethodBase method) =>
        RuntimeFeature.IsDynamicCodeSupported && method.DeclaringType is not null
            ? Known.GetValue(method, static key => [.. Read(key).OfType<MemberInfo>()])
            : [];

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "The trimmed body is the one that runs.")]
    private static IEnumerable<MemberInfo?> Read(MethodBase method)
    {
        byte[] code = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        for (int at = 0; at < code.Length;)
        {
            byte first = code[at++];
            var operand = Operands[first == TwoBytes ? unchecked((short)((first << 8) | code[at++])) : first];
            if (operand is OperandType.InlineField or OperandType.InlineMethod)
            {
                yield return Resolve(BitConverter.ToInt32(code, at), method);
            }

            at += operand switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + (4 * BitConverter.ToInt32(code, at)),
                _ => 4,
            };
        }
    }

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "The token comes from the trimmed body.")]
    private static MemberInfo? Resolve(int token, MethodBase user)
    {
        try
        {
            var own = user.IsGenericMethod ? user.GetGenericArguments() : null;
            return user.Module.ResolveMember(token, user.DeclaringType!.GetGenericArguments(), own);
        }
        catch (Exception error) when (error is IOException or TypeLoadException or MissingMemberException)
        {
            // What cannot be loaded cannot run either.
            return null;
        }
    }
}
