using Linearize.Samples.CommandLine;
using Linearize.Samples.Committee;

namespace Linearize.Samples.Tests;

public class CommitteeTests
{
    [Theory]
    [MemberData(nameof(Instances.Seeds), MemberType = typeof(Instances))]
    public void Committees_keep_their_order(int seed)
    {
        var random = new Instances(seed);
        var (utility, seats) = (random.Weights(4, 5), 1 + random.Next(3));
        var committees = Every.Subset(5).Skip(1).Where(elected => elected.Count(a => a) <= seats);

        Assert.Equal(2 * 4, CommitteeGoal.SatisfactionReducer.Alpha(utility));
        Rational Utility(bool[] elected) => utility.Select(voter => voter.Where((_, a) => elected[a]).Max()).Total();
        Ranking.AssertKept(Sense.Maximum, committees, Utility, threshold =>
        {
            var r = CommitteeGoal.SatisfactionReducer.Reduce(utility, threshold);
            return new(elected => r.Evaluate(elected), r.Threshold, r.Report,
                CommitteeSolver.Solve(r.Utility, seats, Instances.Unlimited));
        });
    }
}
