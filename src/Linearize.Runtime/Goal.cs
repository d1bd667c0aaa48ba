using Linearize.CompilerServices;

namespace Linearize;

/// <summary>
/// The building blocks of a goal. Import them with <c>using static Linearize.Goal;</c>. Each is an ordinary method, so
/// a goal can be called and debugged like any other.
/// </summary>
public static class Goal
{
    /// <summary>Adds up <paramref name="term"/> over <paramref name="items"/>.</summary>
    public static T Sum<TItem, T>(IEnumerable<TItem> items, Func<TItem, T> term)
        where T : INumber<T>
    {
        ArgumentNullException.ThrowIfNull(items);
        ArgumentNullException.ThrowIfNull(term);
        var total = T.Zero;
        foreach (var item in items)
        {
            total += term(item);
        }

        return total;
    }

    /// <summary>Adds up <paramref name="term"/> over at most <paramref name="atMost"/> items.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There are more items, which the proof does not cover.</exception>
    public static T Sum<TItem, T>(IEnumerable<TItem> items, Func<TItem, T> term, BigInteger atMost)
        where T : INumber<T> =>
        Sum(AtMost(items, atMost), term);

    /// <summary>
    /// States a bound on the number of <paramref name="items"/>, for a loop or a query over a solution.
    /// </summary>
    /// <returns>The same items. Going past the bound throws <see cref="ArgumentOutOfRangeException"/>.</returns>
    public static IEnumerable<TItem> AtMost<TItem>(IEnumerable<TItem> items, BigInteger atMost)
    {
        ArgumentNullException.ThrowIfNull(items);
        return Checked();

        IEnumerable<TItem> Checked()
        {
            var count = 0L;
            foreach (var item in items)
            {
                yield return ++count <= atMost ? item : throw TooMany(atMost);
            }
        }
    }

    /// <summary>The largest <paramref name="term"/> over <paramref name="items"/>.</summary>
    /// <exception cref="InvalidOperationException">There are no items.</exception>
    public static T Max<TItem, T>(IEnumerable<TItem> items, Func<TItem, T> term)
        where T : INumber<T> =>
        TryFold(items, term, T.Max, out var largest) ? largest : throw NoItems(nameof(Max));

    /// <summary>The smallest <paramref name="term"/> over <paramref name="items"/>.</summary>
    /// <exception cref="InvalidOperationException">There are no items.</exception>
    public static T Min<TItem, T>(IEnumerable<TItem> items, Func<TItem, T> term)
        where T : INumber<T> =>
        TryFold(items, term, T.Min, out var smallest) ? smallest : throw NoItems(nameof(Min));

    /// <summary>
    /// The largest <paramref name="term"/> over <paramref name="items"/>, or zero where there are none.
    /// </summary>
    public static T MaxOrZero<TItem, T>(IEnumerable<TItem> items, Func<TItem, T> term)
        where T : INumber<T> =>
        TryFold(items, term, T.Max, out var largest) ? largest : T.Zero;

    /// <summary>
    /// The smallest <paramref name="term"/> over <paramref name="items"/>, or zero where there are none.
    /// </summary>
    public static T MinOrZero<TItem, T>(IEnumerable<TItem> items, Func<TItem, T> term)
        where T : INumber<T> =>
        TryFold(items, term, T.Min, out var smallest) ? smallest : T.Zero;

    /// <summary>The larger of two terms.</summary>
    public static T Max<T>(T a, T b)
        where T : INumber<T> =>
        T.Max(a, b);

    /// <summary>The smaller of two terms.</summary>
    public static T Min<T>(T a, T b)
        where T : INumber<T> =>
        T.Min(a, b);

    /// <summary>The magnitude of a term.</summary>
    public static T Abs<T>(T a)
        where T : INumber<T> =>
        T.Abs(a);

    /// <summary>Multiplies a term by a whole number that does not depend on the weights.</summary>
    public static T Scale<T>(BigInteger factor, T value)
        where T : INumber<T> =>
        T.CreateChecked(factor) * value;

    /// <summary>Multiplies a term by a whole number whose magnitude is at most <paramref name="atMost"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The factor is larger, which the proof does not cover.</exception>
    public static T Scale<T>(BigInteger factor, T value, BigInteger atMost)
        where T : INumber<T> =>
        BigInteger.Abs(factor) <= atMost ? Scale(factor, value) : throw TooLarge(factor, atMost);

    /// <summary>Multiplies a term, exactly, by a fraction that does not depend on the weights.</summary>
    public static Rational Scale<T>(Rational factor, T value)
        where T : INumber<T> =>
        factor * Exact.Number(value);

    /// <summary>
    /// Multiplies a term by a fraction whose numerator and denominator are at most <paramref name="atMost"/> in
    /// magnitude.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">One of them is larger, which the proof does not cover.</exception>
    public static Rational Scale<T>(Rational factor, T value, BigInteger atMost)
        where T : INumber<T> =>
        factor.Numerator.IsZero || BigInteger.Max(BigInteger.Abs(factor.Numerator), factor.Denominator) <= atMost
            ? Scale(factor, value)
            : throw TooLarge(factor, atMost);

    /// <summary>Chooses between two terms. Both are evaluated; use <c>?:</c> where one of them could throw.</summary>
    public static T If<T>(bool condition, T then, T otherwise) => condition ? then : otherwise;

    private static bool TryFold<TItem,
        T>(IEnumerable<TItem> items, Func<TItem, T> term, Func<T, T, T> choose, out T result)
        where T : INumber<T>
    {
        ArgumentNullException.ThrowIfNull(items);
        ArgumentNullException.ThrowIfNull(term);
        var found = false;
        result = T.Zero;
        foreach (var item in items)
        {
            result = found ? choose(result, term(item)) : term(item);
            found = true;
        }

        return found;
    }

    internal static InvalidOperationException NoItems(string name) =>
        new($"{name} was given no items." + (name == "Average" ? "" : $" Use {name}OrZero where that can happen."));

    internal static ArgumentOutOfRangeException TooMany(BigInteger atMost) =>
        PastBound("items", $"More than {atMost} items occur", atMost);

    internal static ArgumentOutOfRangeException TooLarge(Rational factor, BigInteger atMost) =>
        PastBound(nameof(factor), $"The factor is {factor}", atMost);

    private static ArgumentOutOfRangeException PastBound(string parameter, FormattableString what, BigInteger atMost) =>
        new(parameter, FormattableString.Invariant(
            $"{FormattableString.Invariant(what)}, but atMost is {atMost}. ")
            + "The proof does not cover this solution; state a larger bound.");
}
