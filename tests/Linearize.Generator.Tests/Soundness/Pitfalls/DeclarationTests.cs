namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>What a declaration says is easily lost, or taken from another of the same name.</summary>
public class DeclarationTests : PitfallTests<DeclarationTests>
{
    // In a copy of the struct, the two fields would lie apart.
    public static Pitfall OverlappingFields => Refuses("LIN012", """
        [System.Runtime.InteropServices.StructLayout(System.Runtime.InteropServices.LayoutKind.Explicit)]
        struct Amount
        {
            [System.Runtime.InteropServices.FieldOffset(0)] public long Paid;
            [System.Runtime.InteropServices.FieldOffset(0)] public long Owed;
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var amount = new Amount();
            amount.Paid = weights[picks[0]];
            return amount.Owed + weights[0];
        }
        """);

    // Only the implementing part has the initializer.
    public static Pitfall InitializerOfAPartialProperty => Holds("""
        partial class Trip { public long Fare; public partial int Zone { get; set; } }
        partial class Trip { public partial int Zone { get => field; set => field = value; } = 1; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var trip = new Trip { Fare = weights[picks[0]] };
            return trip.Fare + weights[trip.Zone];
        }
        """);

    // The nameof says whose Total is meant, though its text does not.
    public static Pitfall ResultNamedLikeAMemberOfTheReturnedObject => Holds("""
        public class Leg { public long Total; }
        public long Total;

        [Linearizable(Result = nameof(Case.Total))]
        public Leg Drive([Weights] long[] weights, [Solution] int[] picks)
        {
            Total = weights[picks[0]] + weights[picks[1]];
            return new Leg { Total = weights[picks[0]] };
        }

        static (Rational, Rational) Probe()
        {
            var goal = new Case();
            var reduced = DriveReducer.Reduce(goal, [10, 25]);
            goal.Drive([10, 25], [0, 1]);
            return (goal.Total, reduced.EvaluateOriginal([0, 1]));
        }
        """);

    // The label is spelled in two ways, but the jump still makes a loop.
    public static Pitfall BackwardJumpToAnEscapedLabel => Refuses("LIN015", """
        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            long total = 0;
            var next = 0;
            again: total += weights[picks[next]];
            if (++next < picks.Length) goto @again;
            return total;
        }
        """);
}
