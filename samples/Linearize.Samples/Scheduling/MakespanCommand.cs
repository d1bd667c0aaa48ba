using Linearize.Samples.CommandLine;
using OneMachine = Linearize.Samples.Scheduling.OneMachineGoals.MakespanReducer;
using Several = Linearize.Samples.Scheduling.ShopGoals.MakespanReducer;

namespace Linearize.Samples.Scheduling;

internal sealed class MakespanCommand() : SchedulingCommand("makespan", "The schedule that ends first. Try it with --machines.")
{
    private const string GoalName = "makespan";

    protected override ReducedInstance OnOneMachine(Jobs jobs, string summary, Request request)
    {
        var reduced = OneMachine.Reduce(jobs.Time, request.Threshold, request.Options);
        var (alpha, norm) = (OneMachine.Alpha(jobs.Time), OneMachine.Norm(jobs.Time));
        return new(summary, [new(GoalName, OneMachine.Field, OneMachine.AlphaFormula, alpha, norm, reduced.Report)], reduced.Threshold, _ =>
        {
            var order = OneMachineSolver.Ascending(reduced.Time);
            return new(OneMachineGoals.Makespan(jobs.Time, order), reduced.Evaluate(order), Describe(order));
        });
    }

    protected override ReducedInstance InShop(Shop shop, Request request)
    {
        var reduced = Several.Reduce(shop.Count, shop.Time, request.Threshold, request.Options);
        var (alpha, norm) = (Several.Alpha(shop.Count, shop.Time), Several.Norm(shop.Count, shop.Time));
        return new(shop.Summary, [new(GoalName, Several.Field, Several.AlphaFormula, alpha, norm, reduced.Report)], reduced.Threshold, effort =>
        {
            var schedule = ShopSolver.Solve(reduced.Time, shop.Predecessors, Charges.Makespan, effort);
            return new(ShopGoals.Makespan(shop.Count, shop.Time, schedule), reduced.Evaluate(schedule), Describe(schedule));
        });
    }
}
