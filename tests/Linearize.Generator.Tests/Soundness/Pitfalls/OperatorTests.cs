namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>An operator or a conversion that the copy spells anew must stay the one that C# chose.</summary>
public class OperatorTests : PitfallTests<OperatorTests>
{
    // Unwrapping the item first would choose the conversion from int.
    public static Pitfall LoopThatConvertsFromANullable => Holds("""
        record struct Zone(int Number)
        {
            public static implicit operator Zone(int? number) => new(number ?? 3);
            public static implicit operator Zone(int number) => new(0);
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var last = 0;
            foreach (Zone zone in new int?[] { picks[0] }) last = zone.Number;
            return weights[last];
        }
        """);

    // Written as seat + 1, it would bind to the struct's own operator.
    public static Pitfall IncrementThroughConversions => Refuses("LIN015", """
        record struct Seat(int Number)
        {
            public static implicit operator int(Seat seat) => seat.Number;
            public static implicit operator Seat(int number) => new(number);
            public static Seat operator +(Seat seat, int rows) => new(seat.Number + 2 * rows);
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            Seat seat = picks[0];
            seat++;
            return weights[seat.Number % 4];
        }
        """);

    // Without its checked context, the other operator would run.
    public static Pitfall LiftedCheckedOperator => Refuses("LIN015", """
        record struct Turn(int Quarters)
        {
            public static Turn operator -(Turn turn) => new(0);
            public static Turn operator checked -(Turn turn) => new(3 - turn.Quarters);
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            Turn? turn = new Turn(picks[0]);
            turn = checked(-turn);
            return weights[turn.Value.Quarters];
        }
        """);

    // The difference of two enums is a number, which only -= casts back.
    public static Pitfall FlagThatIsSubtracted => Holds("""
        [Flags] enum Extras { Express = 1, Insured = 2 }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var extras = (Extras)picks[0];
            if (extras.HasFlag(Extras.Express)) extras -= Extras.Express;
            return weights[(int)extras];
        }
        """);

    // The print is dropped, but its conversion must still run.
    public static Pitfall PrintedValueWhoseConversionCounts => Holds("""
        class Ticket
        {
            public int Prints;
            public static implicit operator string(Ticket ticket) { ticket.Prints++; return ""; }
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var ticket = new Ticket();
            Console.Write(ticket);
            return weights[ticket.Prints] + weights[picks[0]];
        }
        """);
}
