namespace Linearize.Tests.Methods.Sieving;

/// <summary>Tries every integer vector of a ball, one by one.</summary>
internal static class Ball
{
    /// <summary>The least ‖b‖₂² up to a limit for which b·before and b·after differ in sign, or null.</summary>
    public static int? FirstDisagreement(BigInteger[] before, BigInteger[] after, int limit)
    {
        int least = limit + 1;
        Visit(0, 0, 0, 0);
        return least > limit ? null : least;

        void Visit(int first, int square, BigInteger x, BigInteger y)
        {
            least = x.Sign == y.Sign ? least : Math.Min(least, square);
            for (int i = first; i < before.Length; i++)
            {
                for (int b = 1; square + (b * b) < least; b++)
                {
                    Visit(i + 1, square + (b * b), x + (b * before[i]), y + (b * after[i]));
                    if (square > 0)
                    {
                        Visit(i + 1, square + (b * b), x - (b * before[i]), y - (b * after[i]));
                    }
                }
            }
        }
    }
}
