namespace Linearize.Generator.Tests.Builds;

/// <summary>One goal of each style, with the code that tries it.</summary>
internal static class Representative
{
    public static Dictionary<string, (string Source, string Probe)> Goals { get; } = new()
    {
        ["Dsl"] = (
            """
            namespace Sensors;

            public static partial class Network
            {
                [Linearizable]
                public static decimal Power(int[][] linksOf, [Weights] decimal[] cost, [Solution] bool[] kept) =>
                    Sum(linksOf, links => MaxOrZero(links.Where(e => kept[e]), e => cost[e]));
            }
            """,
            Trial.Probe("Sensors.Network.Power([[0, 1], [1, 2], [3]], w, x)",
                "Sensors.Network.PowerReducer.Reduce([[0, 1], [1, 2], [3]], w)")),
        ["Loop"] = (
            """
            static partial class Machine
            {
                [Linearizable]
                public static decimal Tardiness([Weights] decimal[] time, [Weights] decimal due, [Solution] bool[] run)
                {
                    decimal clock = 0, total = 0;
                    for (var job = 0; job < time.Length; job++)
                    {
                        if (!run[job])
                        {
                            continue;
                        }

                        clock += time[job];
                        total += Late(clock, due);
                    }

                    return total;
                }

                private static decimal Late(decimal end, decimal due) => Math.Max(end - due, 0);
            }
            """,
            Trial.Probe("Machine.Tardiness(w, w[1], x)", "Machine.TardinessReducer.Reduce(w, w[1])")),
        ["Records"] = (
            """
            record Offer(int Id, [property: Weights] decimal Price);

            static partial class Market
            {
                [Linearizable]
                public static decimal Share(List<Offer> offers, [Solution] bool[] taken) =>
                    (from offer in offers where taken[offer.Id] select offer.Price).Sum() / 4;
            }
            """,
            Trial.Probe("Market.Share([.. w.Select((p, i) => new Offer(i, p))], x)",
                "Market.ShareReducer.Reduce([.. w.Select((p, i) => new Offer(i, p))])")),
        ["GenericGroups"] = (
            """
            static partial class Knapsack
            {
                [Linearizable]
                public static T Value<T>(
                    [Weights] T[] value, [Weights] T[] size, [Weights] T capacity, [Solution] bool[] packed)
                    where T : INumber<T>
                {
                    var items = Enumerable.Range(0, value.Length).Where(i => packed[i]);
                    return Sum(items, i => size[i]) <= capacity ? Sum(items, i => value[i]) : T.Zero;
                }
            }
            """,
            Trial.Probe("Knapsack.Value(w, w, w[2], x)", "Knapsack.ValueReducer.Reduce(w, w, w[2])")),
        ["InstanceCount"] = (
            """
            partial class Fleet(decimal[] loads, decimal limit)
            {
                [Weights] private readonly decimal[] _loads = loads;

                [Weights] public decimal Limit { get; } = limit;

                [Linearizable]
                public int Overloaded([Solution] bool[] used) =>
                    _loads.Where((load, truck) => used[truck] && load > Limit).Count();
            }
            """,
            Trial.Probe("new Fleet(w, w[0]).Overloaded(x)", "Fleet.OverloadedReducer.Reduce(new Fleet(w, w[0]))")),
    };
}
