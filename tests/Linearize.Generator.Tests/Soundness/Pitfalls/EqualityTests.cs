namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>The copy must find equal just what the caller's code finds equal.</summary>
public class EqualityTests : PitfallTests<EqualityTests>
{
    // Distinct asks IEquatable, and the class does not override object.Equals.
    public static Pitfall EquatableSolution => Holds("""
        public class Job : IEquatable<Job>
        {
            [Weights] public long Time;
            public int Kind;
            public bool Equals(Job other) => Kind == other.Kind;
            public override int GetHashCode() => Kind;
        }

        [Linearizable]
        public static long Cost([Solution] Job[] jobs) => jobs.Distinct().Sum(job => job.Time);

        static (Rational, Rational) Probe()
        {
            Job[] jobs = [new() { Time = 10 }, new() { Time = 25 }];
            return (Cost(jobs), CostReducer.Reduce(jobs, maxTerms: 4).EvaluateOriginal(jobs));
        }
        """);

    // No member of the class is named Equals.
    public static Pitfall ExplicitEquatable => Refuses("LIN015", """
        class Job : IEquatable<Job>
        {
            public long Time;
            public int Kind;
            bool IEquatable<Job>.Equals(Job other) => Kind == other.Kind;
            public override int GetHashCode() => Kind;
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks) =>
            picks.Select(pick => new Job { Time = weights[pick], Kind = pick % 2 }).Distinct().Sum(job => job.Time);
        """);

    // Only a subclass compares the field that the goal writes.
    public static Pitfall EqualsOfASubclass => Refuses("LIN015", """
        public class Job { [Weights] public long Time; public int Kind; }

        public class Batch : Job
        {
            public override bool Equals(object other) => other is Job job && job.Kind == Kind;
            public override int GetHashCode() => 0;
        }

        [Linearizable]
        public static long Cost(Job[] jobs, [Solution] int[] picks)
        {
            jobs[0].Kind = picks[0];
            return jobs.Distinct().Sum(job => job.Time);
        }
        """);

    // The compiler's == would see the caller's records, which lack what the goal wrote.
    public static Pitfall RecordsComparedAfterAWrite => Refuses("LIN008", """
        public record Leg { public long Length; }
        Leg _outward = new(), _back = new();

        [Linearizable]
        public long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            _outward.Length = weights[picks[0]];
            _back.Length = weights[picks[1]];
            return _outward == _back ? weights[0] : _outward.Length + _back.Length;
        }
        """);

    // All objects of the empty anonymous type are equal, as plain objects are not.
    public static Pitfall EmptyAnonymousKey => Holds("""
        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks) =>
            picks.GroupBy(pick => new { }).Sum(group => weights[group.First()]);
        """);

    // Unlike that of a List, this RemoveRange compares sums, so their ties must be kept.
    public static Pitfall RemoveRangeThatCompares => Holds("""
        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks) =>
            System.Collections.Immutable.ImmutableList.Create(weights[0] + weights[1], weights[2] + weights[3])
                .RemoveRange(new[] { weights[picks[0]] + weights[picks[1]] }).Count;
        """);

    // The comparer of shorts gives their difference, not its sign.
    public static Pitfall DefaultComparerOfShorts => Refuses("LIN008", """
        [Linearizable]
        public static int Cost([Weights] short[] sizes, [Solution] int pick) =>
            Comparer<short>.Default.Compare(sizes[pick], sizes[0]);
        """);

    // The keys do not show the comparer of their dictionary.
    public static Pitfall KeysWithAComparer => Holds("""
        public class Job { [Weights] public long Time; public int Kind; }

        [Linearizable]
        public static long Cost(Job[] jobs, [Solution] ICollection<Job> taken) =>
            jobs.Sum(job => taken.Contains(job) ? job.Time : 0);

        static (Rational, Rational) Probe()
        {
            Job[] jobs = [new() { Time = 10 }, new() { Time = 25 }];
            var byKind = EqualityComparer<Job>.Create((a, b) => a.Kind == b.Kind, job => job.Kind);
            var taken = new Dictionary<Job, int>(byKind) { [jobs[0]] = 1 }.Keys;
            return (Cost(jobs, taken), CostReducer.Reduce(jobs, jobs).EvaluateOriginal(taken));
        }
        """);

    // A copy without the comparer would not find "A".
    public static Pitfall OrderedDictionaryWithAComparer => Throws("which Evaluate cannot copy", """
        IDictionary<string, int> _stops =
            new OrderedDictionary<string, int>(StringComparer.OrdinalIgnoreCase) { ["a"] = 1, ["b"] = 2 };

        [Linearizable]
        public long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            _stops.Remove("A");
            _stops["c"] = picks[0];
            return weights[_stops.First().Value];
        }

        static Case MakeCase() => new();
        """);

    // Two legs at one instant are equal, though their hours differ.
    public static Pitfall StructWhoseMemberHasItsOwnEquals => Refuses("LIN004", """
        public record struct Leg([Weights] long Fare, DateTimeOffset Start);

        [Linearizable]
        public static long Cost([Solution] Leg leg) => leg.Start.Hour > 11 ? leg.Fare : 0;
        """);

    // As tuples, a row would equal a column.
    public static Pitfall AnonymousItemsOfTwoShapes => Refuses("LIN015", """
        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var lines = picks.Select(pick => new { Row = pick }).Cast<object>()
                .Union(picks.Select(pick => new { Column = pick }));
            return weights[lines.Count() % 4];
        }
        """);

    // It looks like a search by key, but compares the values too.
    public static Pitfall ImmutableDictionaryContainsATerm => Refuses("LIN008", """
        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var loads = System.Collections.Immutable.ImmutableDictionary<int, long>.Empty
                .Add(0, weights[picks[0]] + weights[picks[1]]);
            var isEven = System.Collections.Immutable.ImmutableDictionary.Contains(loads, 0, weights[2] + weights[3]);
            return isEven ? weights[0] : weights[1];
        }
        """);

    // SetItem returns the same dictionary just where the old value equals the new one.
    public static Pitfall ImmutableDictionarySetsAnEqualTerm => Refuses("LIN008", """
        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var loads = System.Collections.Immutable.ImmutableDictionary<int, long>.Empty
                .SetItem(0, weights[picks[0]] + weights[picks[1]]);
            return loads.SetItem(0, weights[2] + weights[3]) == loads ? weights[0] : weights[1];
        }
        """);
}
