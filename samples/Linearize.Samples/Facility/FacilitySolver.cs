namespace Linearize.Samples.Facility;

/// <summary>Branch and bound on the sites, with Erlenkotter's dual ascent as the bound.</summary>
internal sealed class FacilitySolver(BigInteger[] opening, BigInteger[][] service, Effort effort)
{
    private const int MostSites = 500;

    /// <summary>Open, closed, or null while undecided.</summary>
    private readonly bool?[] _isOpen = new bool?[opening.Length];
    private readonly int[][] _nearestFirst = Array.ConvertAll(service, costs => Enumerable.Range(0, costs.Length).OrderBy(site => costs[site]).ToArray());
    private (BigInteger Cost, bool[] Open)? _best;

    public static bool[] Solve(BigInteger[] opening, BigInteger[][] service, Effort effort)
    {
        Effort.Limit(opening.Length, MostSites, "sites");
        var solver = new FacilitySolver(opening, service, effort);
        solver.Search();
        return solver._best!.Value.Open;
    }

    private void Search()
    {
        if (_isOpen.All(isOpen => isOpen == false))
        {
            return;
        }

        var (bound, slack) = Ascend();
        bool[] paidFor = [.. slack.Select((left, site) => left.IsZero && _isOpen[site] != false)];
        TryWithoutIdleSites([.. paidFor]);
        if (bound >= _best!.Value.Cost)
        {
            return;
        }

        // Were every paid site already open, the bound would equal their cost. So one is undecided.
        var branch = Enumerable.Range(0, opening.Length).First(site => paidFor[site] && _isOpen[site] is null);
        _isOpen[branch] = true;
        Search();
        _isOpen[branch] = false;
        Search();
        _isOpen[branch] = null;
    }

    /// <summary>
    /// Clients raise their offers in turn. What an offer exceeds a service cost by goes towards opening that site,
    /// and no site may get more than it costs. The offers then add up to a lower bound.
    /// </summary>
    private (BigInteger Bound, BigInteger[] Slack) Ascend()
    {
        BigInteger[] slack = [.. opening.Select((cost, site) => _isOpen[site] == true ? 0 : cost)];
        var bound = opening.Where((_, site) => _isOpen[site] == true).Aggregate(BigInteger.Zero, BigInteger.Add);
        var choices = Array.ConvertAll(_nearestFirst, sites => Array.FindAll(sites, site => _isOpen[site] != false));
        bound += choices.Select((sites, client) => service[client][sites[0]]).Aggregate(BigInteger.Zero, BigInteger.Add);
        var rising = Enumerable.Range(0, service.Length).ToList();
        for (var reach = 1; rising.Count > 0; reach++)
        {
            effort.Spend(4L * reach * rising.Count);
            rising.RemoveAll(client => !Raise(service[client], choices[client], reach));
        }

        return (bound, slack);

        // Raises an offer towards the cost of the next site, and tells whether it got there.
        bool Raise(BigInteger[] costs, int[] sites, int reach)
        {
            var room = sites.Take(reach).Min(site => slack[site]);
            var gap = reach < sites.Length ? costs[sites[reach]] - costs[sites[reach - 1]] : room + 1;
            var step = BigInteger.Min(room, gap);
            bound += step;
            foreach (var site in sites.AsSpan(0, reach))
            {
                slack[site] -= step;
            }

            return gap <= room;
        }
    }

    private void TryWithoutIdleSites(bool[] open)
    {
        var cost = Cost(open);
        foreach (var site in Enumerable.Range(0, open.Length).Where(site => open[site] && open.Count(isOpen => isOpen) > 1))
        {
            open[site] = false;
            var without = Cost(open);
            (open[site], cost) = (without > cost, BigInteger.Min(cost, without));
        }

        if (_best is null || cost < _best.Value.Cost)
        {
            _best = (cost, open);
        }
    }

    private BigInteger Cost(bool[] open)
    {
        effort.Spend(4L * (opening.Length + service.Length));
        return opening.Where((_, site) => open[site])
            .Concat(service.Select((costs, client) => costs[Array.Find(_nearestFirst[client], site => open[site])]))
            .Aggregate(BigInteger.Zero, BigInteger.Add);
    }
}
