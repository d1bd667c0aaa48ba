namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>Evaluate changes clones of the caller's objects, which must be linked as the originals are.</summary>
public class CloneTests : PitfallTests<CloneTests>
{
    // Copying the list leads back to it, and must not start a second copy.
    public static Pitfall ListThatItsItemsReferTo => Holds("""
        public class Worker { public List<Worker> Team; }
        public Worker[] Workers;

        [Linearizable]
        public long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            long total = 0;
            foreach (var pick in picks)
            {
                var worker = Workers[pick];
                worker.Team.Remove(worker);
                total += worker.Team.Count * weights[pick];
            }

            return total;
        }

        static Case MakeCase()
        {
            List<Worker> team = [new(), new(), new(), new()];
            team.ForEach(worker => worker.Team = team);
            return new() { Workers = [.. team] };
        }
        """);

    // Each name changes another collection, and one clone needs copies of both.
    public static Pitfall ObjectReachedAsBaseAndSubclass => Holds("""
        public class Truck { public List<int> Stops = []; }
        public class Tanker : Truck { public HashSet<long> Fuels = []; }
        public Truck[] Fleet;
        public Tanker Lead;

        [Linearizable]
        public long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            long total = 0;
            foreach (var truck in Fleet) truck.Stops.Clear();
            foreach (var pick in picks)
            {
                Fleet[pick % 2].Stops.Add(pick);
                if (Lead.Fuels.Add(pick)) total += weights[pick];
            }

            return total + Fleet[0].Stops.Count * weights[0];
        }

        static Tanker MakeLead() => new();
        static Case MakeCase(Tanker lead) => new() { Lead = lead, Fleet = [lead, new Truck()] };
        """);

    // The two fields have different item types, but hold one array.
    public static Pitfall ArrayAlsoHeldAsOneOfItsBaseClass => Holds("""
        public class Truck { public int Zone; }
        public class Tanker : Truck;
        public Truck[] Fleet;
        public Tanker[] Tankers;

        [Linearizable]
        public long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            Tankers[0] = new Tanker { Zone = picks[0] };
            return Fleet.Sum(truck => weights[truck.Zone]);
        }

        static Tanker[] MakeTankers() => [new()];
        static Case MakeCase(Tanker[] tankers) => new() { Fleet = tankers, Tankers = tankers };
        """);

    // The copy must have the type of the array, not that of the field.
    public static Pitfall TypeOfACopiedArray => Holds("""
        public class Truck;
        public class Tanker : Truck;
        public Truck[] Fleet = new Tanker[4];

        [Linearizable]
        public long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            Fleet[picks[0]] = new Tanker();
            return Fleet is Tanker[] ? weights[picks[1]] : weights[0];
        }

        static Case MakeCase() => new();
        """);

    // The set is not copied, so it holds the originals.
    public static Pitfall CloneSoughtInAFrozenSet => Refuses("LIN012", """
        public class Node { public bool Seen; }
        public Node[] Nodes;
        public System.Collections.Frozen.FrozenSet<Node> Tolled;

        [Linearizable]
        public long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var node = Nodes[picks[0]];
            var pays = !node.Seen && Tolled.Contains(node);
            node.Seen = true;
            return pays ? weights[picks[0]] : 0;
        }
        """);

    // The stored record still wraps the original.
    public static Pitfall CloneComparedWithinARecord => Refuses("LIN012", """
        public class Node { public bool Seen; }
        public record Visit(Node Node);
        public Node[] Nodes;
        public Visit Tolled;

        [Linearizable]
        public long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var node = Nodes[picks[0]];
            var pays = !node.Seen && Tolled == new Visit(node);
            node.Seen = true;
            return pays ? weights[picks[0]] : 0;
        }
        """);

    // Only Reduce can see that the map's keys are the originals.
    public static Pitfall CloneSoughtBehindAnInterface => Throws("uses your own", """
        public class Node { public bool Seen; }
        public interface IMap { int Zone(Node node); }
        public class Map : IMap
        {
            public Dictionary<Node, int> Zones;
            public int Zone(Node node) => Zones.GetValueOrDefault(node);
        }

        public Node[] Nodes;
        public IMap Atlas;

        [Linearizable]
        public long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            long total = 0;
            foreach (var node in Nodes) node.Seen = false;
            foreach (var pick in picks)
            {
                if (!Nodes[pick].Seen) total += weights[Atlas.Zone(Nodes[pick])];
                Nodes[pick].Seen = true;
            }

            return total;
        }

        static Node[] MakeNodes() => [new(), new(), new(), new()];
        static Case MakeCase(Node[] nodes) =>
            new() { Nodes = nodes, Atlas = new Map { Zones = new() { [nodes[1]] = 2, [nodes[2]] = 3 } } };
        """);

    // The copy is a new object, but its list is still the caller's.
    public static Pitfall ListOfAMemberwiseClone => Refuses("LIN012", """
        public class Route
        {
            public List<int> Stops = [];
            public Route Copy() => (Route)MemberwiseClone();
        }

        public Route Template = new();

        [Linearizable]
        public long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var route = Template.Copy();
            route.Stops.AddRange(picks);
            return route.Stops.Take(3).Sum(stop => weights[stop]);
        }
        """);

    // The rule holds the original truck, which no clone equals.
    public static Pitfall CloneComparedBehindAnInterface => Throws("may compare that with the clone", """
        public class Truck { public bool IsUsed; }
        public interface IRule { bool Charges(Truck truck); }
        public class OnlyOne : IRule { public Truck Charged; public bool Charges(Truck truck) => truck == Charged; }
        public Truck[] Fleet;
        public IRule Rule;

        [Linearizable]
        public long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            Fleet[picks[0]].IsUsed = true;
            return Rule.Charges(Fleet[picks[0]]) ? weights[picks[0]] : 0;
        }

        static Truck[] MakeFleet() => [new(), new(), new(), new()];
        static Case MakeCase(Truck[] fleet) => new() { Fleet = fleet, Rule = new OnlyOne { Charged = fleet[1] } };
        """);
}
