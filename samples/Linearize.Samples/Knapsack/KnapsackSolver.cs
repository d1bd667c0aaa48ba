namespace Linearize.Samples.Knapsack;

internal static class KnapsackSolver
{
    public static bool[] Solve(BigInteger[] value, BigInteger[] size, BigInteger capacity, Effort effort)
    {
        var densestFirst = Comparer<int>.Create((a, b) => (value[b] * size[a]).CompareTo(value[a] * size[b]));
        var front = new ParetoFront(effort);
        foreach (var item in Enumerable.Range(0, value.Length).Where(item => value[item] > 0).Order(densestFirst))
        {
            // No later item is denser, so this one's density bounds what the free room can still earn.
            var best = front.Best.Gain;
            front.Discard(state => (capacity - state.Load) * value[item] < (best - state.Gain) * size[item]);
            front.Offer(item, size[item], value[item], capacity);
        }

        return Chain.ToFlags(front.Best.Items, value.Length);
    }
}
