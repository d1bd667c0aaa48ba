using System.CommandLine;
using Linearize.Samples.CommandLine;
using static Linearize.Samples.Committee.CommitteeGoal;

namespace Linearize.Samples.Committee;

internal sealed class CommitteeCommand : ProblemCommand
{
    private const int DefaultSeats = 3;

    private static readonly Rational[] ScoreOfRank = Exact.Numbers("1 0.5 0.3333333333333333 0.25 0.2 0.16666666666666666");

    private static readonly Election BuiltIn = new(
        ["ash", "birch", "cedar", "elm", "fir", "oak"],
        [.. "123456 214365 651243 563124 345612 436251 162534".Split(' ').Select(ranks => ranks.Select(rank => ScoreOfRank[rank - '1']).ToArray())]);

    private readonly Option<int?> _seats = Flags.Count("--seats", $"The size of the committee. [default: {DefaultSeats}]");
    private readonly Option<Scoring> _score = new("--score") { Description = "How a file's ranks become utilities: m - rank, or 1/rank.", DefaultValueFactory = _ => Scoring.Borda };

    public CommitteeCommand()
        : base("committee", Sense.Maximum, "The committee in which the voters' favourites are worth most.", "A PrefLib .soc file")
    {
        _seats.Aliases.Add("-k");
        _seats.Aliases.Add("--k");
        Add(_seats);
        Add(_score);
    }

    public override string Story => "1/rank stored as doubles";

    protected override ReducedInstance Reduce(Request request)
    {
        var (names, utility) = request.Read(file => PrefLibReader.Read(file, request.Flags.GetValue(_score)), BuiltIn);
        var seats = request.Flags.GetValue(_seats) ?? DefaultSeats;
        var reduced = SatisfactionReducer.Reduce(utility, request.Threshold, request.Options);
        var (alpha, norm) = (SatisfactionReducer.Alpha(utility), SatisfactionReducer.Norm(utility));
        var goal = new ReducedGoal("satisfaction", SatisfactionReducer.Field, SatisfactionReducer.AlphaFormula, alpha, norm, reduced.Report);
        return new($"{utility.Length} voters, {names.Length} alternatives, k = {seats}", [goal], reduced.Threshold, effort =>
        {
            var elected = CommitteeSolver.Solve(reduced.Utility, seats, effort);
            return new(Satisfaction(utility, elected), reduced.Evaluate(elected), names.Where((_, a) => elected[a]));
        });
    }
}
