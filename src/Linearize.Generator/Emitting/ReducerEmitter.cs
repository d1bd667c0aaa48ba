using Linearize.Generator.Rules;
using Microsoft.CodeAnalysis.CSharp;
using static Linearize.Generator.Emitting.CodeWriter;

namespace Linearize.Generator.Emitting;

/// <summary>The reducer's public members and their documentation.</summary>
internal sealed class ReducerEmitter(GoalModel goal, CodeWriter code)
{
    public const string ToolName = "Linearize";

    private const int MaxDerivationLines = 60;

    private readonly Derivation _derivation = new(goal);
    private readonly List<List<int>> _groups = Groups.Of(goal);

    private string GoalName => $"<c>{Xml(goal.Placement.GoalName)}</c>";

    public void Emit()
    {
        EmitDerivation();
        code.Line($"[global::System.CodeDom.Compiler.GeneratedCode(\"{ToolName}\", \"{typeof(ReducerEmitter).Assembly.GetName().Version.ToString(3)}\")]");
        if (goal.Placement.IsObsolete)
        {
            code.Line("[global::System.Obsolete(\"The goal is obsolete.\")]");
        }

        code.Open($"{goal.Placement.Modifiers} class {goal.Placement.ReducerName}");
        code.Line($"""
            /// <summary>Where the coefficients of the goal's comparisons lie.</summary>
            public static {Library.Field} Field => {Library.FieldOf(_derivation.IsFractional)};

            /// <summary>α in the names of the goal's parameters.</summary>
            public static string AlphaFormula => {SymbolDisplay.FormatLiteral(_derivation.Alpha.ToString(), quote: true)};

            /// <summary>α on this instance, by the paper's lemmas.</summary>
            public static {Library.BigInteger} Alpha{goal.Signature()} =>
                {goal.ProveCall()}.Alpha();

            /// <summary>The largest 1-norm of a comparison that the reduction must keep on this instance.</summary>
            public static {Library.BigInteger} Norm{goal.Signature()} =>
                {goal.ProveCall()}.Norm();

            """);
        EmitEntry("Reduce", $"Replaces the weights by short integers under which {GoalName} ranks every solution as before, ties included.", takesBits: false);
        EmitEntry("Fit", "Reduces exactly where that fits the given number of bits, and otherwise rounds, with the proven error in the report.", takesBits: true);
        ProofEmitter.Emit(goal, _derivation, _groups, code);
        code.Line();
        ResultEmitter.Emit(goal, _derivation.IsFractional, code);
        code.Close();
    }

    private void EmitDerivation()
    {
        var lines = _derivation.Facts.Where(fact => fact.Source is not null).ToList();
        code.Line($"/// <summary>Shrinks the weights of {GoalName}, which is linearizable over {(_derivation.IsFractional ? "ℚ" : "ℤ")} with α = {Xml(_derivation.Alpha.ToString())}.</summary>");
        code.Line("/// <remarks>\n/// <list type=\"number\">");
        foreach (var fact in lines.Skip(lines.Count - MaxDerivationLines))
        {
            code.Line($"/// <item>{Xml(fact.What)}: α = {Xml(fact.Alpha.ToString())} ({fact.Source})</item>");
        }

        code.Line("/// </list>");
        if (_groups.Count > 1)
        {
            code.Line($"/// Reduced apart: {Xml(string.Join("; ", _groups.Select(group => string.Join(" with ", group.Select(set => goal.Sets[set].Name)))))}.");
        }

        code.Line("/// </remarks>");
    }

    private void EmitEntry(string name, string summary, bool takesBits)
    {
        var names = goal.FreeNames();
        var (bits, threshold) = (names.Take("bits", "bitBudget"), names.Take("threshold", "goalThreshold"));
        var (options, token) = (names.Take("options", "reduceOptions"), names.Take("cancellationToken", "reduceCancellationToken"));

        // An unconstrained type parameter has no null, so there the threshold is left out by an overload.
        string?[] thresholds = goal.Result == ResultKind.Truth ? [null]
            : goal.ReturnsValueType ? [$"{goal.ReturnType}? {threshold} = null"]
            : [null, $"{goal.ReturnType} {threshold}"];
        foreach (var declared in thresholds)
        {
            var signature = goal.Signature(
                takesBits ? $"int {bits}" : null, declared, $"{Library.ReduceOptions}? {options} = null", $"{Library.CancellationToken} {token} = default");
            var problem = $"new {Library.GoalProblem}({options}, {token})" + (declared is null ? "" : $".WithThreshold({threshold})");
            code.Line($"/// <summary>{summary}</summary>");
            if (takesBits)
            {
                code.Line($"/// <param name=\"{bits}\">The most bits that a new weight may have.</param>");
            }

            if (declared is not null)
            {
                code.Line($"/// <param name=\"{threshold}\">A value to compare the goal with. It is reduced along with the weights.</param>");
            }

            code.Line($"""
                public static Result{goal.TypeParameters} {name}{signature} =>
                    new({goal.InstanceArguments()}, {problem}, {(takesBits ? bits : "null")});

                """);
        }
    }
}
