namespace Linearize.Generator.Tests.RealGoals;

/// <summary>What the first message says of a goal that needs an edit, and the edit that follows its advice.</summary>
internal sealed record Edit(string Id, string Blamed, string Advice, params (string Old, string New)[] Changes)
{
    public static Dictionary<string, Edit> Needed { get; } = new()
    {
        ["hybrid-flow-shop-state"] = new(
            "LIN006", "lots[lot].Ready", "set it to 0 first",
            ("var finish = 0;", """
                var finish = 0;
                foreach (var each in lots) each.Ready = 0;
                foreach (var phase in phases) foreach (var each in phase.Tools) each.Free = 0;
                """)),
        ["depots-static-lists"] = new(
            "LIN006", "choice.bill", "set it to 0 first",
            ("if (Fits(choice))", "choice.bill = 0; if (Fits(choice))"),
            ("1e12", "Unfit"),
            ("public int buyerCount", "[Weights] const double Unfit = 1e12; public int buyerCount")),
        ["exam-rules-constants"] = new(
            "LIN020", "rule(table)", "call that code by name",
            ("int mark = 0;", "double mark = 0;"),
            ("var running = Rules.Select(rule => Task.Run(() => rule(table))).ToArray();", "mark -= Repeats(table);"),
            ("Task.WaitAll(running);", "mark -= Absences(table);"),
            ("foreach (var run in running) mark -= (int)run.Result;", "")),
        ["timetable-literal-penalties"] = new(
            "LIN006", "50000", "a constant that is marked [Weights]",
            ("50000", "EarlyStart"),
            ("[Solution]", "[Weights] const int EarlyStart = 50000; [Solution]")),
        ["fitness-as-a-property"] = new(
            "LIN002", "get", "mark a method that returns 'Fitness'",
            ("[Linearizable]", ""),
            ("public decimal Fitness", "[Linearizable] public decimal Rate() => Fitness; public decimal Fitness")),
        ["best-so-far-log"] = new(
            "LIN006", "BestSoFar", "a best value so far outside the goal",
            ("public int Evaluate(", "int Setups("),
            ("if (total <",
                "return total; } public int Evaluate(int[] order) { int total = Setups(order); if (total <")),
        ["annealer-lazy-length"] = new(
            "LIN006", "length", "keep a cache",
            ("[Linearizable]", ""),
            ("int sum = 0;", "length = Measure(); } return length; } [Linearizable] int Measure() { { int sum = 0;"),
            ("length = sum;\n        }\n        return length;", "return sum; }")),
        ["interface-distance-provider"] = new(
            "LIN020", "_distances.GetDistance(a, b)", "declare the object with its own class",
            ("readonly IDistanceProvider", "readonly MatrixDistanceProvider"),
            ("(IDistanceProvider", "(MatrixDistanceProvider")),
        ["evaluator-template-method"] = new(
            "LIN020", "EvaluateTour(eval, instance, tour)", "call this from a goal in that class",
            ("[Linearizable(Result = nameof(Evaluation.Quality))]", ""),
            ("public class CapacitatedEvaluator : RoutingEvaluator\n{", """
                public partial class CapacitatedEvaluator : RoutingEvaluator
                {
                    [Linearizable]
                    public double Quality(CapacitatedInstance instance, [Solution] IEnumerable<Tour> tours) =>
                        Evaluate(instance, tours).Quality;
                """)),
        ["lot-sizing-out-parameters"] = new(
            "LIN004", "Evaluate", "use 'double', with 0 where there is none",
            ("double?", "double"),
            (" ?? 0", "")),
        ["search-tree-node"] = new(
            "LIN006", "-1", "MaxValue of its own type as the start of a minimum",
            ("-1", "int.MaxValue")),
        ["machines-with-task-lists"] = new(
            "LIN015", "MemberwiseClone()", "copy the members with an object initializer",
            ("(Order)MemberwiseClone()", "new Order { Id = Id, Length = Length, Due = Due }")),
        ["bellman-ford-tolls"] = new(
            "LIN012", "arc = ref Arcs[a]", "drop the ref",
            ("ref Arc arc = ref", "Arc arc =")),
    };

    public string ApplyTo(string source) => Changes.Aggregate(source, (text, change) =>
    {
        Assert.Contains(change.Old, text);
        return text.Replace(change.Old, change.New);
    });
}
