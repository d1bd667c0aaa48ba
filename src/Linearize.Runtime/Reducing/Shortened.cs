namespace Linearize.Reducing;

/// <summary>Weights that are proven to keep every comparison, and the names of the methods behind them.</summary>
internal sealed record Shortened(BigInteger[] Weights, string[] Methods);
