using Linearize.Samples.CommandLine;
using OneMachine = Linearize.Samples.Scheduling.OneMachineGoals.TardyWeightReducer;
using Several = Linearize.Samples.Scheduling.ShopGoals.TardyWeightReducer;

namespace Linearize.Samples.Scheduling;

internal sealed class TardyJobsCommand() : SchedulingCommand("tardy-jobs", "The order with the least weight of late jobs.")
{
    private const string GoalName = "weight of tardy jobs";

    protected override ReducedInstance OnOneMachine(Jobs jobs, string summary, Request request)
    {
        var reduced = OneMachine.Reduce(jobs.Time, jobs.Due, jobs.Weight, request.Threshold, request.Options);
        var (alpha, norm) = (OneMachine.Alpha(jobs.Time, jobs.Due, jobs.Weight), OneMachine.Norm(jobs.Time, jobs.Due, jobs.Weight));
        return new(summary, [new(GoalName, OneMachine.Field, OneMachine.AlphaFormula, alpha, norm, reduced.Report)], reduced.Threshold, effort =>
        {
            var order = OneMachineSolver.FewestTardy(reduced.Time, reduced.Due, reduced.Weight, effort);
            return new(OneMachineGoals.TardyWeight(jobs.Time, jobs.Due, jobs.Weight, order), reduced.Evaluate(order), Describe(order));
        });
    }

    protected override ReducedInstance InShop(Shop shop, Request request)
    {
        var reduced = Several.Reduce(shop.Count, shop.Time, shop.Due, shop.Weight, request.Threshold, request.Options);
        var (alpha, norm) = (Several.Alpha(shop.Count, shop.Time, shop.Due, shop.Weight), Several.Norm(shop.Count, shop.Time, shop.Due, shop.Weight));
        return new(shop.Summary, [new(GoalName, Several.Field, Several.AlphaFormula, alpha, norm, reduced.Report)], reduced.Threshold, effort =>
        {
            var schedule = ShopSolver.Solve(reduced.Time, shop.Predecessors, Charges.TardyWeight(reduced.Due, reduced.Weight), effort);
            return new(ShopGoals.TardyWeight(shop.Count, shop.Time, shop.Due, shop.Weight, schedule), reduced.Evaluate(schedule), Describe(schedule));
        });
    }
}
