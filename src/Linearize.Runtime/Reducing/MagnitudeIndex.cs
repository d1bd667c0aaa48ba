namespace Linearize.Reducing;

/// <summary>
/// Numbers the distinct magnitudes of a vector. A Dictionary would copy a million fractions as keys each time it grows; this
/// open-addressed table holds eight bytes per slot, which the garbage collector need not scan.
/// </summary>
internal sealed class MagnitudeIndex<T>(T[] weights)
    where T : struct, INumberBase<T>
{
    private readonly List<int> _firstSeen = [];
    private Slot[] _slots = new Slot[16];

    /// <summary>The number of the magnitude of weights[position], counted from 0 in order of first appearance.</summary>
    public int Add(int position)
    {
        var magnitude = T.Abs(weights[position]);
        uint hash = unchecked((uint)magnitude.GetHashCode() * 0x9E3779B1);
        int at = Home(hash);
        for (; _slots[at].Ordinal != 0; at = Next(at))
        {
            if (_slots[at].Hash == hash && T.Abs(weights[_firstSeen[_slots[at].Ordinal - 1]]) == magnitude)
            {
                return _slots[at].Ordinal - 1;
            }
        }

        _firstSeen.Add(position);
        _slots[at] = new Slot(hash, _firstSeen.Count);
        if (2 * _firstSeen.Count > _slots.Length)
        {
            Grow();
        }

        return _firstSeen.Count - 1;
    }

    public T[] ToArray()
    {
        if (_firstSeen.Count == weights.Length && !Array.Exists(weights, T.IsNegative))
        {
            return weights;
        }

        return [.. _firstSeen.Select(position => T.Abs(weights[position]))];
    }

    private int Home(uint hash) => (int)(((ulong)hash * (uint)_slots.Length) >> 32);

    private int Next(int at) => (at + 1) & (_slots.Length - 1);

    private void Grow()
    {
        var old = _slots;
        _slots = new Slot[2 * old.Length];
        foreach (var slot in old)
        {
            if (slot.Ordinal != 0)
            {
                int at = Home(slot.Hash);
                while (_slots[at].Ordinal != 0)
                {
                    at = Next(at);
                }

                _slots[at] = slot;
            }
        }
    }

    /// <summary>An ordinal counts from 1, and is 0 in an empty slot.</summary>
    private readonly record struct Slot(uint Hash, int Ordinal);
}
