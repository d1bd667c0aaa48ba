using System.CommandLine;
using Linearize.Samples.CommandLine;
using static Linearize.Samples.Facility.FacilityGoals;

namespace Linearize.Samples.Facility;

internal sealed class FacilityCommand : ProblemCommand
{
    /// <summary>Three depots and five towns on a road, at distances that were converted from miles.</summary>
    private static readonly FacilityInstance AlongARoad = new(
        Exact.Numbers("20 15 25"),
        [.. Exact.Numbers("0 7 12 21 30").Select(town => Exact.Numbers("2 14 27").Select(depot => Rational.Abs(town - depot) * 1.609344m).ToArray())]);

    private readonly Option<bool> _metric = new("--metric") { Description = "Keep every quadrangle inequality, and say whether the costs are metric." };

    public FacilityCommand()
        : base("facility", Sense.Minimum, "The sites to open so that opening and serving cost least.", "An OR-Library warehouse file") => Add(_metric);

    public static FacilityInstance BuiltIn { get; } = new(
        Exact.Numbers("120.5 95.25 140"),
        [Exact.Numbers("14.5 1e32 30.25"), Exact.Numbers("22 18.75 1e32"), Exact.Numbers("1e32 26.5 12"), Exact.Numbers("31.25 40 9.5"), Exact.Numbers("8 35.5 1e32")]);

    public override string Story => "1e32 for forbidden routes";

    protected override ReducedInstance Reduce(Request request)
    {
        var metric = request.Flags.GetValue(_metric);
        var (opening, service) = request.Read(FacilityReader.Read, metric ? AlongARoad : BuiltIn);
        var summary = $"{opening.Length} sites, {service.Length} clients";
        if (metric)
        {
            var kept = MetricCostReducer.Reduce(opening, service, request.Threshold, request.Options);
            var (alpha, norm) = (MetricCostReducer.Alpha(opening, service), MetricCostReducer.Norm(opening, service));
            return new(
                $"{summary}; {Describe(MetricCheck.Holds(service))} before, {Describe(MetricCheck.Holds(kept.Service))} after",
                [new("total cost", MetricCostReducer.Field, MetricCostReducer.AlphaFormula, alpha, norm, kept.Report)],
                kept.Threshold,
                Solver(kept.Opening, kept.Service, kept.Evaluate));
        }

        var reduced = CostReducer.Reduce(opening, service, request.Threshold, request.Options);
        var goal = new ReducedGoal("total cost", CostReducer.Field, CostReducer.AlphaFormula, CostReducer.Alpha(opening, service), CostReducer.Norm(opening, service), reduced.Report);
        return new(summary, [goal], reduced.Threshold, Solver(reduced.Opening, reduced.Service, reduced.Evaluate));

        Func<Effort, Answer> Solver(BigInteger[] smallOpening, BigInteger[][] smallService, Func<bool[], BigInteger> evaluate) => effort =>
        {
            var open = FacilitySolver.Solve(smallOpening, smallService, effort);
            return new(Cost(opening, service, open), evaluate(open), Answer.Numbers(open));
        };

        static string Describe(bool isMetric) => isMetric ? "metric" : "not metric";
    }
}
