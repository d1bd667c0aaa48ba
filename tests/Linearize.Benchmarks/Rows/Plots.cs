using Linearize.Tests.Oracles;
using ScottPlot;
using ScottPlot.TickGenerators;

namespace Linearize.Benchmarks;

/// <summary>Output length and time against the number of unrelated 4,096-bit weights.</summary>
internal static class Plots
{
    private static readonly int[] Counts = [5, 10, 15, 20, 30, 40, 50, 60, 80, 100, 128, 160, 200];

    public static IEnumerable<Result> Draw()
    {
        Series[] series =
        [
            Measure("Textbook method on fplll", "#7f7f7f", 50, weights => Peer.Fastest(1, "textbook", weights)),
            Measure("Linearize, Textbook", "#e69f00", 60, weights => Run.Of(weights, 2, ReductionMethod.Textbook)),
            Measure("Linearize, Auto", "#0072b2", 200, weights => Run.Of(weights, 3)),
        ];

        var bits = Chart(series, "Bits of the longest weight", run => run.Bits.Value);
        var input = bits.Add.HorizontalLine(Math.Log10(4096), 1, Colors.Black, LinePattern.Dashed);
        input.LegendText = "Input";
        Save(bits, "output-bits.png");
        Save(Chart(series, "Seconds", run => run.Seconds), "time.png");

        return series[^1].Runs
            .Where(point => point.Count is 10 or 20 or 40 or 60 or 100 or 128 or 200)
            .Select(point => new Result($"{point.Count} weights", $"{point.Run}"));
    }

    private static Series Measure(string name, string color, int most, Func<Rational[], Run> measure) =>
        new(name, color, [.. from count in Counts where count <= most let run = measure(Families.Make("random4096", count)) where run is not null select (count, run)]);

    private static Plot Chart(Series[] series, string label, Func<Run, double> value)
    {
        var plot = new Plot();
        foreach (var (name, color, runs) in series.Where(line => line.Runs.Length > 0))
        {
            double[] xs = [.. runs.Select(point => point.Count)], ys = [.. runs.Select(point => Math.Log10(value(point.Run)))];
            var line = plot.Add.Scatter(xs, ys, Color.FromHex(color));
            (line.LegendText, line.LineWidth, line.MarkerSize) = (name, 2, name.EndsWith("fplll", StringComparison.Ordinal) ? 12 : 6);
        }

        plot.Axes.Left.TickGenerator = new NumericAutomatic
        {
            MinorTickGenerator = new LogMinorTickGenerator(),
            IntegerTicksOnly = true,
            LabelFormatter = exponent => $"{Math.Pow(10, exponent):#,0.#####}",
        };
        plot.XLabel("Number of unrelated 4,096-bit weights");
        plot.YLabel(label);
        plot.ShowLegend(Alignment.LowerRight);
        return plot;
    }

    private static void Save(Plot plot, string name) =>
        Console.WriteLine($"Drew {plot.SavePng(Path.Combine(Page.PlotFolder, name), 720, 420).Path}");

    private sealed record Series(string Name, string Color, (int Count, Run Run)[] Runs);
}
