using Linearize.Samples.CommandLine;
using OneMachine = Linearize.Samples.Scheduling.OneMachineGoals.CompletionTimeReducer;
using Several = Linearize.Samples.Scheduling.ShopGoals.CompletionTimeReducer;

namespace Linearize.Samples.Scheduling;

internal sealed class CompletionTimeCommand() : SchedulingCommand("completion-time", "The order with the least sum of completion times.")
{
    private const string GoalName = "total completion time";

    protected override ReducedInstance OnOneMachine(Jobs jobs, string summary, Request request)
    {
        var reduced = OneMachine.Reduce(jobs.Time, request.Threshold, request.Options);
        var (alpha, norm) = (OneMachine.Alpha(jobs.Time), OneMachine.Norm(jobs.Time));
        return new(summary, [new(GoalName, OneMachine.Field, OneMachine.AlphaFormula, alpha, norm, reduced.Report)], reduced.Threshold, _ =>
        {
            var order = OneMachineSolver.Ascending(reduced.Time);
            return new(OneMachineGoals.CompletionTime(jobs.Time, order), reduced.Evaluate(order), Describe(order));
        });
    }

    protected override ReducedInstance InShop(Shop shop, Request request)
    {
        var reduced = Several.Reduce(shop.Count, shop.Time, request.Threshold, request.Options);
        var (alpha, norm) = (Several.Alpha(shop.Count, shop.Time), Several.Norm(shop.Count, shop.Time));
        return new(shop.Summary, [new(GoalName, Several.Field, Several.AlphaFormula, alpha, norm, reduced.Report)], reduced.Threshold, effort =>
        {
            var schedule = ShopSolver.Solve(reduced.Time, shop.Predecessors, Charges.CompletionTime, effort);
            return new(ShopGoals.CompletionTime(shop.Count, shop.Time, schedule), reduced.Evaluate(schedule), Describe(schedule));
        });
    }
}
