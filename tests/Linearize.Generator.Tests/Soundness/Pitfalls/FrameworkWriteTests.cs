namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>A method of .NET changes an object, though neither its name nor its signature says so.</summary>
public class FrameworkWriteTests : PitfallTests<FrameworkWriteTests>
{
    // The call changes its argument as well as its receiver.
    public static Pitfall StackPopsIntoTheCallersArray => Holds(Tolls("public int[] Last = [0];", "Last[0]", """
        new System.Collections.Concurrent.ConcurrentStack<int>([pick]).TryPopRange(Last);
        """));

    // The list is the goal's own, but the node that it links is the caller's.
    public static Pitfall OwnListLinksTheCallersNode => Refuses("LIN015", Tolls(
        "public LinkedListNode<int> Depot = new(1);", "Depot.List == null ? pick : 0", """
        if (Depot.List == null) new LinkedList<int>().AddLast(Depot);
        """));

    // Nearly every other method of a number is pure.
    public static Pitfall NumberWritesItsBytes => Holds(Tolls("""
        public byte[] Last = new byte[4];
        static void Store<T>(T number, byte[] bytes) where T : IBinaryInteger<T> => number.WriteLittleEndian(bytes);
        """, "Last[0]", "Store(pick, Last);"));

    // Nearly every other method of Convert is pure.
    public static Pitfall ConvertFillsAnArray => Holds(Tolls("public char[] Code = [.. \"AAAA\"];", "Code[0] - 'A'", """
        Convert.ToBase64CharArray([(byte)(pick * 4)], 0, 1, Code, 0);
        """));

    // Set adds an entry, just as Add does.
    public static Pitfall SetOnAnUntypedCollection => Throws("a NameValueCollection", Tolls(
        "public System.Collections.Specialized.NameValueCollection Seen = new();", "Seen.Count", """
        Seen.Set(pick.ToString(), "yes");
        """));

    // The goal calls no method of the builder that changes it.
    public static Pitfall WriterAppendsToTheCallersBuilder => Holds(Tolls(
        "public System.Text.StringBuilder Route = new();", "(Route.Length + pick) % 4", """
        new System.IO.StringWriter(Route).Write(pick);
        """));

    // It is declared among the collections, but is a struct without items.
    public static Pitfall BitVectorField => Holds(Tolls(
        "public System.Collections.Specialized.BitVector32 Flags;", "Flags.Data", "Flags[1 << pick % 2] = pick > 1;"));

    // TryAdd is static and has a result, yet the initializer must not be moved ahead of it.
    public static Pitfall ConstructorCallsAnExtensionThatAdds => Holds("""
        class Trip
        {
            public int Zone;
            public long Fare;
            public Trip(SortedList<int, string> stops) { stops.TryAdd(0, "depot"); }
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var stops = new SortedList<int, string>();
            var trip = new Trip(stops) { Zone = stops.Count, Fare = weights[picks[0]] };
            return trip.Fare + weights[trip.Zone];
        }
        """);

    // Only its name is that of string.Join, so the call must outlive the printing.
    public static Pitfall PrintedResultOfOwnMethodNamedJoin => Holds("""
        class Club
        {
            public System.Collections.Concurrent.ConcurrentDictionary<string, int> Roles = new();
            public bool Join(int member) => Roles.GetOrAdd("chair", member) >= 0;
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var club = new Club();
            Console.Write(club.Join(picks[0]) ? "" : "refused");
            return weights[club.Roles.GetOrAdd("chair", 0)];
        }
        """);

    // Each pick pays for a zone that depends on what the earlier picks have written.
    private static string Tolls(string members, string zone, string write) => $$"""
        {{members}}

        [Linearizable]
        public long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            long total = 0;
            foreach (var pick in picks)
            {
                total += weights[{{zone}}];
                {{write}}
            }

            return total;
        }

        static Case MakeCase() => new();
        """;
}
