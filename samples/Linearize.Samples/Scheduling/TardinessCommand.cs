using Linearize.Samples.CommandLine;
using OneMachine = Linearize.Samples.Scheduling.OneMachineGoals.TardinessReducer;
using Several = Linearize.Samples.Scheduling.ShopGoals.TardinessReducer;

namespace Linearize.Samples.Scheduling;

internal sealed class TardinessCommand() : SchedulingCommand("tardiness", "The order with the least total delay past the due dates.")
{
    private const string GoalName = "total tardiness";

    protected override ReducedInstance OnOneMachine(Jobs jobs, string summary, Request request)
    {
        var reduced = OneMachine.Reduce(jobs.Time, jobs.Due, request.Threshold, request.Options);
        var (alpha, norm) = (OneMachine.Alpha(jobs.Time, jobs.Due), OneMachine.Norm(jobs.Time, jobs.Due));
        return new(summary, [new(GoalName, OneMachine.Field, OneMachine.AlphaFormula, alpha, norm, reduced.Report)], reduced.Threshold, effort =>
        {
            var order = OneMachineSolver.LeastTardiness(reduced.Time, reduced.Due, effort);
            return new(OneMachineGoals.Tardiness(jobs.Time, jobs.Due, order), reduced.Evaluate(order), Describe(order));
        });
    }

    protected override ReducedInstance InShop(Shop shop, Request request)
    {
        var reduced = Several.Reduce(shop.Count, shop.Time, shop.Due, request.Threshold, request.Options);
        var (alpha, norm) = (Several.Alpha(shop.Count, shop.Time, shop.Due), Several.Norm(shop.Count, shop.Time, shop.Due));
        return new(shop.Summary, [new(GoalName, Several.Field, Several.AlphaFormula, alpha, norm, reduced.Report)], reduced.Threshold, effort =>
        {
            var schedule = ShopSolver.Solve(reduced.Time, shop.Predecessors, Charges.Tardiness(reduced.Due), effort);
            return new(ShopGoals.Tardiness(shop.Count, shop.Time, shop.Due, schedule), reduced.Evaluate(schedule), Describe(schedule));
        });
    }
}
