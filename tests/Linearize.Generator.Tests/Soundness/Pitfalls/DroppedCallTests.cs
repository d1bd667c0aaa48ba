namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>A call may be left out of the copy only if nothing depends on what it does.</summary>
public class DroppedCallTests : PitfallTests<DroppedCallTests>
{
    // Nobody reads the text, but joining it runs the query.
    public static Pitfall UnusedTextWhoseQuerySums => Refuses("LIN008", """
        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            long total = 0;
            long Charge(int pick) => total += weights[pick];
            var text = string.Join(",", picks.Select(Charge));
            return total;
        }
        """);

    // Only its name is that of the logging library's class.
    public static Pitfall OwnClassNamedLoggerExtensions => Holds("""
        class Journal { public int Zone; }
        static class LoggerExtensions { public static void Note(Journal journal, int zone) => journal.Zone += zone; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var journal = new Journal();
            LoggerExtensions.Note(journal, picks[0]);
            return weights[journal.Zone];
        }
        """);

    // Any stops early, and so draws fewer tickets.
    public static Pitfall SkippedCallBehindAnInterface => Throws("RoundSafely needs one safe direction", """
        interface ITickets { int Next(); }
        class Tickets : ITickets { int _last; public int Next() => ++_last; }

        [Linearizable]
        public static bool IsAllowed([Weights] long[] sizes, [Weights] long capacity, [Solution] int[] picks)
        {
            ITickets tickets = new Tickets();
            return picks.Any(pick => tickets.Next() > 0 && sizes[pick] <= capacity) && tickets.Next() > 2;
        }

        static (int, int) Probe()
        {
            var random = new Random(1);
            var sizes = Enumerable.Range(0, 300).Select(_ => random.NextInt64(1000000)).Prepend(1).ToArray();
            var rounded = IsAllowedReducer.Fit(sizes, 500000, 6, new ReduceOptions { RoundSafely = true });
            var allowed = Enumerable.Range(0, 300).Where(pick => rounded.Evaluate([pick, 0]));
            return (0, allowed.Count(pick => !IsAllowed(sizes, 500000, [pick, 0])));
        }
        """);

    // Once the console is redirected, the goal can read back what it prints.
    public static Pitfall RedirectedConsole => Refuses("LIN015", """
        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var label = new System.IO.StringWriter();
            Console.SetOut(label);
            Console.Write(picks[0] * 5);
            return weights[label.ToString().Length];
        }
        """);
}
