namespace Linearize.Samples;

/// <summary>
/// The subsets of the items seen so far that no other beats in both load and gain (Nemhauser and Ullmann).
/// Unlike a table indexed by load, it does not care how long the numbers are.
/// </summary>
internal sealed class ParetoFront(Effort effort)
{
    private const int MostStates = 4_000_000;

    private List<State> _states = [new(0, 0, null)];

    /// <summary>The subset that gains the most.</summary>
    public State Best => _states[^1];

    /// <summary>Offers an item to every subset whose load then stays within the limit.</summary>
    public void Offer(int item, BigInteger load, BigInteger gain, BigInteger limit)
    {
        effort.Spend(10L * _states.Count);
        Effort.Limit(_states.Count, MostStates, "partial solutions");
        var merged = new List<State>(_states.Count + 1);
        var copied = 0;
        foreach (var state in _states.TakeWhile(state => state.Load + load <= limit))
        {
            var grown = new State(state.Load + load, state.Gain + gain, new Chain(item, state.Items));
            while (copied < _states.Count && _states[copied].Load <= grown.Load)
            {
                Append(merged, _states[copied++]);
            }

            Append(merged, grown);
        }

        while (copied < _states.Count)
        {
            Append(merged, _states[copied++]);
        }

        _states = merged;
    }

    /// <summary>Forgets the subsets that a bound rules out, but never the best.</summary>
    public void Discard(Predicate<State> hopeless)
    {
        var best = Best.Gain;
        _states.RemoveAll(state => state.Gain < best && hopeless(state));
    }

    private static void Append(List<State> front, State state)
    {
        if (front.Count == 0 || state.Gain > front[^1].Gain)
        {
            front.Add(state);
        }
    }

    internal readonly record struct State(BigInteger Load, BigInteger Gain, Chain? Items);
}
