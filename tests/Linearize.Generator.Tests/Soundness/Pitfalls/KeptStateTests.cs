namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>The user's own method runs beside the reducer, and leaves something in its scratch space.</summary>
public class KeptStateTests : PitfallTests<KeptStateTests>
{
    // A stamp from before the call would match the marks that the call left.
    public static Pitfall StaticVisitStamp => AfterOwnCall("""
        static int _stamp;
        readonly int[] _marks = new int[2];

        [Linearizable]
        public long Cost([Weights] long[] weights)
        {
            _stamp++;
            long total = 0;
            foreach (var pick in Picks)
            {
                if (_marks[pick] != _stamp) total += weights[pick];
                _marks[pick] = _stamp;
            }

            return total;
        }
        """);

    // The flag says that the links are there, so they must be read along with it.
    public static Pitfall LinksThatAreBuiltOnce => AfterOwnCall("""
        class Node { [Weights] public long Toll; public List<Node> Next = []; }
        readonly Node[] _nodes = [new() { Toll = 11 }, new() { Toll = 1700 }];
        bool _isLinked;

        [Linearizable]
        public long Cost([Weights] long[] weights)
        {
            if (!_isLinked) _nodes[0].Next.Add(_nodes[1]);
            _isLinked = true;
            return Picks.Sum(pick => weights[pick] + _nodes[pick].Next.Sum(node => node.Toll));
        }
        """);

    // What the goal assigns first is no part of the instance, even where it is the solution.
    public static Pitfall MemberThatIsSetToTheSolution => AfterOwnCall("""
        int[] _current;

        [Linearizable]
        public long Cost([Weights] long[] weights)
        {
            _current = Picks;
            return _current.Sum(pick => weights[pick]);
        }
        """, isCalledFirst: true);

    public static Pitfall FlagInAWeightedStruct => Holds("""
        struct Node { [Weights] public long Toll; public bool IsSeen; }
        readonly Node[] _nodes = [new() { Toll = 11 }, new() { Toll = 1700 }];
        [Solution] public int Pick;

        [Linearizable]
        public long Cost()
        {
            _nodes[0].IsSeen = _nodes[1].IsSeen = false;
            _nodes[Pick].IsSeen = true;
            return _nodes.Sum(node => node.IsSeen ? node.Toll : 0);
        }

        static (Rational, Rational) Probe()
        {
            var other = new Case { Pick = 1 };
            return (other.Cost(), CostReducer.Reduce(new Case()).EvaluateOriginal(other));
        }
        """);

    // The jobs stay the reduced ones, and would load the reduced machines.
    public static Pitfall HolderWithItsOwnMachines => Throws("holds a copy of a Machine", """
        class Machine { public long Load; }
        class Job { [Weights] public long Time; public Machine On; }
        readonly Machine[] _machines = [new()];
        readonly Job[] _jobs;
        [Solution] public int Pick;
        public Case() => _jobs = [new() { Time = 250, On = _machines[0] }];

        [Linearizable]
        public long Cost()
        {
            foreach (var machine in _machines) machine.Load = 0;
            _jobs[Pick].On.Load += _jobs[Pick].Time;
            return _machines.Max(machine => machine.Load);
        }

        static (Rational, Rational) Probe() =>
            (250, CostReducer.Reduce(new Case()).EvaluateOriginal(new Case()));
        """);

    public static Pitfall ArrayInAWeightedObject => Holds("""
        class Depot { [Weights] public long Rent = 100; public bool[] Seen = new bool[2]; }
        readonly Depot _depot = new();
        [Solution] public int Pick;

        [Linearizable]
        public long Cost()
        {
            Array.Clear(_depot.Seen);
            _depot.Seen[Pick] = true;
            return _depot.Seen[0] ? _depot.Rent : 0;
        }

        static (Rational, Rational) Probe()
        {
            var other = new Case();
            return (other.Cost(), CostReducer.Reduce(new Case()).EvaluateOriginal(other));
        }
        """);

    private static Pitfall AfterOwnCall(string members, bool isCalledFirst = false) => Holds($$"""
        [Solution] public int[] Picks = [0, 1, 0];
        {{members}}

        static (Rational, Rational) Probe()
        {
            var (own, weights) = (new Case(), new long[] { 1000, 70001 });
            {{(isCalledFirst ? "own.Cost(weights);" : "")}}
            var reduced = CostReducer.Reduce(own, weights, maxTerms: 9);
            reduced.EvaluateOriginal(own);
            return (own.Cost(weights), reduced.EvaluateOriginal(own));
        }
        """);
}
