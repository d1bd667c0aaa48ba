namespace Linearize;

/// <summary>Where the coefficients of a goal's comparisons lie.</summary>
public enum Field
{
    /// <summary>ℤ: weights are only added, subtracted and multiplied by whole numbers.</summary>
    Integers,

    /// <summary>ℚ: a fractional factor occurs.</summary>
    Rationals,
}
