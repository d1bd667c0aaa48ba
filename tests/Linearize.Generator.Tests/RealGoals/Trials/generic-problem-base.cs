namespace Framework;

static class Trial
{
    static IEnumerable<Attempt> Attempts(WeightSource w)
    {
        var self = new PartitionProblem(w.Row<double>("Costs", 5));
        return Every.Choice(5, 2).Select(sides => new Partition { Side = [.. sides.Select(side => (byte)side)] })
            .Select(solution => new Attempt(
                new { self, solution },
                () => { self.Evaluate(solution); return solution.Quality; }));
    }
}
