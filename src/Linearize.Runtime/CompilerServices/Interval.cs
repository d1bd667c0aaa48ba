namespace Linearize.CompilerServices;

/// <summary>A range of numbers that holds zero, since any term may be absent from a solution.</summary>
internal readonly record struct Interval(Rational Low, Rational High)
{
    public Rational Width => High - Low;

    public Rational Magnitude => Rational.Max(-Low, High);

    public static Interval operator +(Interval a, Interval b) => new(a.Low + b.Low, a.High + b.High);

    public static Interval operator -(Interval a) => new(-a.High, -a.Low);

    public static Interval operator *(Interval a, Interval b) =>
        new(Rational.Min(a.Low * b.High, a.High * b.Low), Rational.Max(a.Low * b.Low, a.High * b.High));

    public static Interval To(Rational end) => default(Interval).Including(end);

    public Interval Including(Rational value) => value < Low ? new(value, High) : value > High ? new(Low, value) : this;

    public Interval Hull(Interval other) => Including(other.Low).Including(other.High);

    public Interval Within(Interval other) => new(Rational.Max(Low, other.Low), Rational.Min(High, other.High));
}
