namespace Linearize.Samples;

/// <summary>The choices that led to a state of a dynamic program. States share their common past.</summary>
internal sealed class Chain(int item, Chain? earlier)
{
    private readonly int _item = item;
    private readonly Chain? _earlier = earlier;

    public static bool[] ToFlags(Chain? chain, int count)
    {
        var chosen = new bool[count];
        for (; chain is not null; chain = chain._earlier)
        {
            chosen[chain._item] = true;
        }

        return chosen;
    }
}
