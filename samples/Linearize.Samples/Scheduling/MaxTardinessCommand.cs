using Linearize.Samples.CommandLine;
using OneMachine = Linearize.Samples.Scheduling.OneMachineGoals.MaxTardinessReducer;
using Several = Linearize.Samples.Scheduling.ShopGoals.MaxTardinessReducer;

namespace Linearize.Samples.Scheduling;

internal sealed class MaxTardinessCommand() : SchedulingCommand("max-tardiness", "The order whose longest delay is shortest.")
{
    private const string GoalName = "maximum tardiness";

    protected override ReducedInstance OnOneMachine(Jobs jobs, string summary, Request request)
    {
        var reduced = OneMachine.Reduce(jobs.Time, jobs.Due, request.Threshold, request.Options);
        var (alpha, norm) = (OneMachine.Alpha(jobs.Time, jobs.Due), OneMachine.Norm(jobs.Time, jobs.Due));
        return new(summary, [new(GoalName, OneMachine.Field, OneMachine.AlphaFormula, alpha, norm, reduced.Report)], reduced.Threshold, _ =>
        {
            var order = OneMachineSolver.Ascending(reduced.Due);
            return new(OneMachineGoals.MaxTardiness(jobs.Time, jobs.Due, order), reduced.Evaluate(order), Describe(order));
        });
    }

    protected override ReducedInstance InShop(Shop shop, Request request)
    {
        var reduced = Several.Reduce(shop.Count, shop.Time, shop.Due, request.Threshold, request.Options);
        var (alpha, norm) = (Several.Alpha(shop.Count, shop.Time, shop.Due), Several.Norm(shop.Count, shop.Time, shop.Due));
        return new(shop.Summary, [new(GoalName, Several.Field, Several.AlphaFormula, alpha, norm, reduced.Report)], reduced.Threshold, effort =>
        {
            var schedule = ShopSolver.Solve(reduced.Time, shop.Predecessors, Charges.MaxTardiness(reduced.Due), effort);
            return new(ShopGoals.MaxTardiness(shop.Count, shop.Time, shop.Due, schedule), reduced.Evaluate(schedule), Describe(schedule));
        });
    }
}
