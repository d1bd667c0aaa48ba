namespace Linearize.Fitting;

/// <summary>A group of weights, with what the goal lets <see cref="Fitter"/> do to it.</summary>
/// <param name="Group">The weights and their comparisons.</param>
/// <param name="MustBeExact">The group feeds a condition or a bool goal, so it is never rounded.</param>
/// <param name="RoundUp">The weights are metric, and rounding up keeps their inequalities.</param>
/// <param name="HasThreshold">The last weight is the threshold.</param>
/// <param name="LargestValue">Given new weights, bounds the magnitude of the goal's value. Only the value's group has this and the next two.</param>
/// <param name="Spread">Given each weight's rounding error, bounds the change in the difference of two solutions' values.</param>
/// <param name="Drift">Given each weight's rounding error, bounds the change in one solution's value.</param>
internal sealed record FitGroup(
    WeightGroup Group,
    bool MustBeExact,
    bool RoundUp,
    bool HasThreshold,
    Func<BigInteger[], BigInteger>? LargestValue,
    Func<Rational[], Rational>? Spread,
    Func<Rational[], Rational>? Drift);
