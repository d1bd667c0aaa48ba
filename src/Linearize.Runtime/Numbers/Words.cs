using System.Buffers.Binary;
using System.Runtime.InteropServices;

namespace Linearize.Numbers;

/// <summary>
/// Integers modulo a power of 2⁶⁴, least significant word first. A loop over a million weights uses these where
/// <see cref="BigInteger"/> would allocate at every step.
/// </summary>
internal static class Words
{
    public static int For(long bits) => (int)((bits + 63) / 64);

    /// <summary>The value in two's complement, cut to the given number of words.</summary>
    public static ulong[] Of(BigInteger value, int count)
    {
        var words = new ulong[count];
        Write(value & ((BigInteger.One << (64 * count)) - 1), words);
        return words;
    }

    /// <summary>The value must not be negative, and must fit.</summary>
    public static void Write(BigInteger value, Span<ulong> words)
    {
        words.Clear();
        if (!value.TryWriteBytes(MemoryMarshal.AsBytes(words), out _, isUnsigned: true))
        {
            throw new ArgumentOutOfRangeException(nameof(value));
        }

        if (!BitConverter.IsLittleEndian)
        {
            BinaryPrimitives.ReverseEndianness(words, words);
        }
    }

    /// <summary>sum += factor·source, over the length of the sum.</summary>
    public static void AddMultiple(Span<ulong> sum, ulong factor, ReadOnlySpan<ulong> source)
    {
        ulong carry = 0;
        for (int i = 0; i < sum.Length; i++)
        {
            ulong high = Math.BigMul(factor, source[i], out ulong low);
            var total = new UInt128(high, low) + sum[i] + carry;
            (sum[i], carry) = ((ulong)total, (ulong)(total >> 64));
        }
    }
}
