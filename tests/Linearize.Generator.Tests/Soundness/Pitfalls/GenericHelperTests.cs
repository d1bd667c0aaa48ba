namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>With its type argument filled in, a helper must do what it did as a generic one.</summary>
public class GenericHelperTests : PitfallTests<GenericHelperTests>
{
    // Only the type argument shows that the call changes the outer struct.
    public static Pitfall StructInAGenericStruct => Holds("""
        interface ITally { long Total { get; } void Add(long cost); }
        struct Tally : ITally { long _sum; public long Total => _sum; public void Add(long cost) => _sum += cost; }
        struct Account<T> where T : ITally { public T Tally; public void Charge(long cost) => Tally.Add(cost); }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var account = new Account<Tally>();
            foreach (var pick in picks) account.Charge(weights[pick]);
            return account.Tally.Total;
        }
        """);

    // The setter is the interface's, but it changes the struct in the array.
    public static Pitfall PropertyOfAStructItem => Holds("""
        interface IMachine { long Load { get; set; } }
        struct Machine : IMachine { public long Load { get; set; } }
        static void Assign<T>(T[] machines, int at, long time) where T : IMachine { machines[at].Load += time; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var machines = new Machine[4];
            foreach (var pick in picks) Assign(machines, pick, weights[pick]);
            return machines.Max(machine => machine.Load);
        }
        """);

    // For a struct, ?. calls the variable itself.
    public static Pitfall ConditionalCallOnAStruct => Holds("""
        interface ICounter { int Next(); }
        struct Counter : ICounter { int _count; public int Next() => ++_count; }

        static long Second<T>(T counter, long cost) where T : ICounter
        {
            counter?.Next();
            return counter.Next() * cost;
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks) =>
            Second(new Counter(), weights[picks[0]]) + weights[picks[1]];
        """);

    // The loop takes the interface's enumerator, not that of the list.
    public static Pitfall LoopOverAReimplementedSequence => Holds("""
        class Detour : List<int>, IEnumerable<int>
        {
            IEnumerator<int> IEnumerable<int>.GetEnumerator() { yield return 2; }
        }

        static long Length<T>(long[] weights, T stops) where T : IEnumerable<int>
        {
            long total = 0;
            foreach (var stop in stops) total += weights[stop];
            return total;
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks) =>
            Length(weights, new Detour { picks[0] }) + weights[picks[1]];
        """);

    // An array has a Count only as an interface.
    public static Pitfall CountOfAnArray => Holds("""
        static long Length<T>(long[] weights, T stops) where T : IReadOnlyList<int>
        {
            long total = 0;
            for (var i = 0; i < stops.Count; i++) total += weights[stops[i]];
            return total;
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks) => Length(weights, picks);
        """);

    // The overload was chosen for T, though the other one fits an int better.
    public static Pitfall OverloadChosenForTheTypeParameter => Holds("""
        class Tariff<T> { public int Rate(T zone) => 1; public int Rate(int zone) => 3; }
        static long Fare<T>(T zone, long price) => new Tariff<T>().Rate(zone) * price;

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks) =>
            Fare(picks[0], weights[picks[0]]) + weights[picks[1]];
        """);

    // The loop is bound to the constraint's method, not to the one that hides it.
    public static Pitfall LoopOverAHiddenEnumerator => Holds("""
        class Route { public IEnumerator<int> GetEnumerator() { yield return 1; } }
        class Detour : Route { public new IEnumerator<int> GetEnumerator() { yield return 3; } }

        static long Fare<T>(T route, long rate) where T : Route
        {
            long total = 0;
            foreach (var length in route) total += length * rate;
            return total;
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks) =>
            Fare(new Detour(), weights[picks[0]]) + weights[picks[1]];
        """);

    // With int for the key, sizes[0] would look up a key and not a position.
    public static Pitfall KeyThatBecomesAnInt => Holds("""
        class Sizes<TKey>(Func<int, TKey> keyOf) : System.Collections.ObjectModel.KeyedCollection<TKey, int>
        {
            protected override TKey GetKeyForItem(int size) => keyOf(size);
        }

        static long Price<TKey>(Sizes<TKey> sizes, TKey key, long rate) => (sizes[0] + sizes[key]) * rate;

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks) =>
            Price(new Sizes<int>(size => size - 1) { 2, 1 }, 1, weights[picks[0]]) + weights[picks[1]];
        """);

    // The interface masks a byte's shift count by 7, but the operator of C# masks it by 31.
    public static Pitfall ShiftOfAByte => Refuses("LIN015", """
        static long Fare<T>(T zones, int shift, long[] fares) where T : IBinaryInteger<T> =>
            zones << shift == T.Zero ? fares[0] : fares[1];

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks) =>
            Fare((byte)1, 8 + picks[0], weights);
        """);

    // Spelled on the struct, + would be the public operator.
    public static Pitfall ExplicitlyImplementedOperator => Refuses("LIN015", """
        record struct Size(int Units) : IAdditionOperators<Size, Size, Size>
        {
            public static Size operator +(Size left, Size right) => new(1);
            static Size IAdditionOperators<Size, Size, Size>.operator +(Size left, Size right) => new(2);
        }

        static long Price<T>(T size, Func<T, int> units, long rate) where T : IAdditionOperators<T, T, T> =>
            units(size + size) * rate;

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks) =>
            Price(new Size(1), size => size.Units, weights[picks[0]]);
        """);

    // The cast is legal, though Roslyn says that no conversion exists.
    public static Pitfall TypeParameterCastWithAs => Holds("""
        class Stop { public int Zone; }
        static long Fare<T>(T place, long[] fares) => fares[(place as Stop)?.Zone ?? 0];

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks) =>
            Fare(new Stop { Zone = picks[0] }, weights) + Fare("depot", weights);
        """);

    // Tuple names are erased, so there is only one static.
    public static Pitfall StaticUnderTwoSpellingsOfItsClass => Holds("""
        static class Latest<T>
        {
            static long _cost;
            public static void Set(long cost) => _cost = cost;
            public static long Get() => _cost;
        }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            Latest<(int From, int To)>.Set(weights[0]);
            Latest<(int, int)>.Set(weights[picks[0]]);
            return Latest<(int From, int To)>.Get();
        }
        """);

    // At run time, dynamic is object.
    public static Pitfall FieldUnderObjectAndDynamic => Holds("""
        class Parcel<T> { public long Postage; }

        [Linearizable]
        public static long Cost([Weights] long[] weights, [Solution] int[] picks)
        {
            var parcel = new Parcel<object> { Postage = weights[0] };
            Parcel<dynamic> same = parcel;
            same.Postage = weights[picks[0]];
            return parcel.Postage;
        }
        """);
}
