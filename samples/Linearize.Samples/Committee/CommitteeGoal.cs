using static Linearize.Goal;

namespace Linearize.Samples.Committee;

/// <summary>Chamberlin–Courant with cardinal utilities (Section 5.5): each voter counts the member that they like best.</summary>
internal static partial class CommitteeGoal
{
    [Linearizable]
    public static Rational Satisfaction([Weights] Rational[][] utility, [Solution] bool[] elected) =>
        Sum(utility, voter => Max(Enumerable.Range(0, voter.Length).Where(a => elected[a]), a => voter[a]));
}
