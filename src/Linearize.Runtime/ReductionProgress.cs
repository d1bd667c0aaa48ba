namespace Linearize;

/// <summary>How far a reduction has come.</summary>
/// <param name="Fraction">From 0 to 1. It never falls, and is 1 in the last report.</param>
/// <param name="Step">What is being done, in a word or two.</param>
public readonly record struct ReductionProgress(double Fraction, string Step);
