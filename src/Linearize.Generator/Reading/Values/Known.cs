using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Linearize.Generator.Reading.Values;

/// <summary>A variable that stands for some item of a collection that the instance alone decides.</summary>
internal sealed class Unknown(int id, Known domain)
{
    public Known Domain => domain;

    /// <summary>Its name is chosen last, once every name that it could clash with is in sight.</summary>
    public string Placeholder { get; } = $"\u0001{id.Invariant()}\u0002";

    public string? NameHint { get; set; }
}

/// <summary>
/// Code that a reducer can run on the instance. The real value equals <paramref name="Text"/> for some choice of
/// <paramref name="Unknowns"/>, each of which is listed after those that its domain uses.
/// </summary>
internal sealed record Known(string Text, ITypeSymbol? Type, ImmutableArray<Unknown> Unknowns)
{
    public const int MaxLength = 4000;

    /// <summary>Each unknown nests one more lambda, which multiplies the work of the compiler and of the reducer.</summary>
    public const int MaxUnknowns = 6;

    private static readonly Regex Brackets = new(@"\([^()\[\]""']*\)|\[[^()\[\]""']*\]");
    private static readonly Regex Chain = new("^[\\w@\u0001][\\w@\u0001\u0002.:<>]*$");
    private static readonly Regex Word = new(@"\w+");
    private static readonly Regex Qualifier = new(@"global::(System\.(Linq\.|Numerics\.|Collections\.Generic\.)?|Linearize\.(CompilerServices\.)?)?");

    /// <summary>The text, in parentheses unless it is a name followed by members, indices and calls.</summary>
    public string Operand => IsChain(Text) ? Text : $"({Text})";

    public IEnumerable<string> Words => Word.Matches(Text).Cast<Match>().Select(match => match.Value);

    public static Known Of(string text, ITypeSymbol? type, params Known[] parts) =>
        new(text, type, parts.SelectMany(part => part.Unknowns).Distinct().ToImmutableArray());

    public static Lazy<Known?> Later(Func<Known?> recipe) => new(
        () =>
        {
            System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack();
            return recipe() is { Text.Length: <= MaxLength, Unknowns.Length: <= MaxUnknowns, Type: not { IsRefLikeType: true } } known ? known : null;
        },
        LazyThreadSafetyMode.None);

    /// <summary>Code that lists every value that this can take.</summary>
    public string AllValues() => Named(Unknowns.Reverse().Aggregate(
        $"{Library.Possible}.Value(() => {Text})",
        (inner, unknown) => $"{Library.Possible}.Over(() => {unknown.Domain.Text}, {unknown.Placeholder} => {inner})"));

    /// <summary>The largest value as a bound, shown as <paramref name="display"/> where that is given.</summary>
    public Bound Largest(string? display = null)
    {
        if (long.TryParse(Text, System.Globalization.NumberStyles.None, System.Globalization.CultureInfo.InvariantCulture, out var number))
        {
            return new Bound.Number(number);
        }

        var shown = Regex.Replace(Qualifier.Replace(Named(display ?? Text), ""), @"[\s\u0085]+", " ");
        return Unknowns.IsEmpty
            ? new Bound.Measured($"{Library.Possible}.Largest(() => {Text})", IsChain(shown) ? shown : $"({shown})")
            : new Bound.Measured($"{Library.Possible}.Largest({AllValues()})", $"max({shown})");
    }

    private static bool IsChain(string text)
    {
        var flat = text;
        for (string? before = null; flat != before && flat[0] != '(';)
        {
            (before, flat) = (flat, Brackets.Replace(flat, "."));
        }

        return Chain.IsMatch(flat) && flat.Count(letter => letter == '<') == flat.Count(letter => letter == '>');
    }

    private string Named(string code)
    {
        var names = new NameSource(Unknowns.Select(unknown => unknown.Domain).Append(this).SelectMany(known => known.Words));
        return Unknowns.Aggregate(code, (text, unknown) => text.Replace(unknown.Placeholder, names.Take(unknown.NameHint ?? "item")));
    }
}
