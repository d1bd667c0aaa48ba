using Linearize.Samples.Input;

namespace Linearize.Samples.Committee;

/// <param name="Names">The alternatives.</param>
/// <param name="Utility">For each voter, what each alternative is worth.</param>
internal sealed record Election(string[] Names, Rational[][] Utility);

internal enum Scoring
{
    /// <summary>One point for each alternative that is ranked lower.</summary>
    Borda,

    /// <summary>1/rank.</summary>
    Harmonic,
}

/// <summary>PrefLib's strict and complete orders (.soc): metadata after <c>#</c>, then <c>voters: first,second,...</c>.</summary>
internal static class PrefLibReader
{
    private const int MostUtilities = 10_000_000;

    public static Election Read(TextFile file, Scoring scoring)
    {
        var metadata = file.AllLines.Where(line => line.Text[0] == '#')
            .Select(line => (line with { Text = line.Text[1..] }).KeyAndValue())
            .ToLookup(entry => entry.Key, entry => entry.Value);
        var lines = file.Lines();
        var first = lines.Peek("the first ranking");
        var count = Count("NUMBER ALTERNATIVES", MostUtilities);
        var voters = Count("NUMBER VOTERS", MostUtilities / count);
        var utility = new List<Rational[]>();
        while (utility.Count < voters)
        {
            var line = lines.Next($"voter {utility.Count + 1} of {voters}");
            if (line.Fields(':') is not [var times, var ranking])
            {
                throw line.Error($"expected 'voters: first,second,...' but found {line.Quoted}.");
            }

            utility.AddRange(Enumerable.Repeat(Score(ranking, count, scoring), times.Integer("the number of voters", 0, voters - utility.Count)));
        }

        lines.ExpectEnd($"the {voters} voters");
        var names = Enumerable.Range(1, count).Select(a => metadata[$"ALTERNATIVE NAME {a}"].Select(name => name.Text).FirstOrDefault($"{a}"));
        return new([.. names], [.. utility]);

        int Count(string key, int most) =>
            metadata.Contains(key) ? metadata[key].First().Integer(key, 1, most) : throw first.Error($"'# {key}: ...' must be given before this line.");
    }

    private static Rational[] Score(Token ranking, int count, Scoring scoring)
    {
        var fields = ranking.Fields(',');
        if (fields.Length != count || ranking.Text.Contains('{'))
        {
            throw ranking.Error($"a ranking must list all {count} alternatives without ties, but this is {ranking.Quoted}.");
        }

        var rankOf = new int[count];
        foreach (var (index, field) in fields.Index())
        {
            var alternative = field.Integer("the alternative", 1, count);
            rankOf[alternative - 1] = rankOf[alternative - 1] == 0 ? index + 1 : throw field.Error($"alternative {alternative} is ranked twice.");
        }

        return Array.ConvertAll(rankOf, rank => scoring == Scoring.Borda ? count - rank : new Rational(1, rank));
    }
}
