namespace Linearize.Reducing;

/// <summary>Why a reduction got no further, and what the user can try.</summary>
internal static class StopReasons
{
    public const string Ranks = "Only signs and order matter, and no smaller integers keep them.";
}
