namespace Workshop;

static class Trial
{
    static IEnumerable<Attempt> Attempts(WeightSource w)
    {
        var self = new Plan { Machines = [new(), new()] };
        for (var id = 0; id < 5; id++)
            self.Orders.Add(new Order { Id = id, Length = w.One<int>("OrdersLength"), Due = w.One<int>("OrdersDue") });
        return Every.Choice(5, 2)
            .Select(machineOf => new Attempt(new { self, machineOf }, () => self.Tardiness(machineOf)));
    }
}
