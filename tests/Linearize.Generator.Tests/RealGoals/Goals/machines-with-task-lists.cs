using Linearize;

namespace Workshop;

public class Order
{
    public int Id { get; set; }
    [Weights] public int Length { get; set; }
    [Weights] public int Due { get; set; }
    public int Finished { get; set; }

    public Order Copy() => (Order)MemberwiseClone();
}

public class Machine
{
    public List<Order> Orders { get; set; } = new List<Order>();
    public int Time => Orders.Count == 0 ? 0 : Orders.Last().Finished;

    public void Assign(Order order)
    {
        order.Finished = Time + order.Length;
        Orders.Add(order);
    }
}

public partial class Plan
{
    public List<Order> Orders = new List<Order>();
    public List<Machine> Machines = new List<Machine>();

    [Linearizable]
    public int Tardiness([Solution] int[] machineOf)
    {
        foreach (var machine in Machines) machine.Orders.Clear();
        var sorted = Orders.Select(o => o.Copy()).ToList();
        sorted.Sort((a, b) => a.Due != b.Due ? a.Due.CompareTo(b.Due) : a.Id - b.Id);
        foreach (var order in sorted) Machines[machineOf[order.Id]].Assign(order);
        return Machines.SelectMany(m => m.Orders).Where(o => o.Finished > o.Due).Sum(o => o.Finished - o.Due);
    }
}
