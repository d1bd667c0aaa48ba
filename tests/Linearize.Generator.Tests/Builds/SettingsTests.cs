using System.Globalization;
using System.Runtime.Loader;
using Linearize.Generator.Tests.Harness;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static Linearize.Generator.Tests.Builds.Trial;

namespace Linearize.Generator.Tests.Builds;

/// <summary>The project's settings and the machine's culture change nothing.</summary>
public class SettingsTests
{
    // The SDK turns this warning off. It only says that a library was built for an earlier .NET.
    private const string OlderLibrary = "CS1701";

    private const string Documented = $$"""
        using System.Collections.Generic;
        using System.Linq;
        using Linearize;
        using static Linearize.Goal;

        /// <summary>Goals.</summary>
        public static partial class G
        {
            /// <summary>A goal with a fraction, a negative factor and a dictionary.</summary>
            [Linearizable]
            public static decimal Cost(Dictionary<string, int[]> items, {{Parameters}}) =>
                -2 * Scaled(Sum(items["I"].Where(i => x[i]), i => w[i]));

            private static decimal Scaled(decimal value, int by = -1) => by * -0.5m * value;
        }
        """;

    private static readonly string DocumentedProbe = Probe("G.Cost(Items(), w, x)", "G.CostReducer.Reduce(Items(), w)",
        """
        static System.Collections.Generic.Dictionary<string, int[]> Items() => new() { ["I"] = new[] { 0, 1, 2, 3 } };
        """);

    [Theory]
    [InlineData(LanguageVersion.CSharp10, NullableContextOptions.Enable, DocumentationMode.Diagnose)]
    [InlineData(LanguageVersion.CSharp10, NullableContextOptions.Disable, DocumentationMode.None)]
    [InlineData(LanguageVersion.Latest, NullableContextOptions.Disable, DocumentationMode.Diagnose)]
    [InlineData(LanguageVersion.Preview, NullableContextOptions.Enable, DocumentationMode.None)]
    public void A_strict_build_has_no_warning(
        LanguageVersion version, NullableContextOptions nullable, DocumentationMode documentation)
    {
        var input = Build.Compilation([Documented, DocumentedProbe], new(version, documentation));
        var build = new Build(input.WithOptions(input.Options
            .WithNullableContextOptions(nullable).WithWarningLevel(9999)
            .WithGeneralDiagnosticOption(ReportDiagnostic.Error).WithOverflowChecks(true)
            .WithSpecificDiagnosticOptions([new(OlderLibrary, ReportDiagnostic.Suppress)])));

        Assert.Empty(Warnings(build));
        AssertWorks(build);
    }

    [Theory]
    [InlineData("fi-FI")]
    [InlineData("tr-TR")]
    public void The_culture_leaves_no_trace(string name)
    {
        // The signs are set here because a machine without ICU has no data on any culture.
        var culture = (CultureInfo)(CultureInfo.GetCultures(CultureTypes.AllCultures)
            .FirstOrDefault(known => known.Name == name) ?? CultureInfo.InvariantCulture).Clone();
        (culture.NumberFormat.NegativeSign, culture.NumberFormat.NumberDecimalSeparator) = ("−", ",");
        var (expected, original) = (Build.Of(Documented).Generated, CultureInfo.CurrentCulture);
        CultureInfo.CurrentCulture = culture;
        try
        {
            var build = Build.Of(Documented, DocumentedProbe);
            Assert.Equal(expected, build.Generated);
            AssertWorks(build);
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    [Fact]
    public void Line_endings_leave_no_trace()
    {
        var source =
            $"partial class G\n{{\n    [Linearizable]\n    static decimal Cost({Parameters})\n    {{\n        var "
            + $"total = {Total};\n\n        return total;\n    }}\n}}";

        Assert.Equal(Assert.Single(Build.Of(source).Generated),
            Assert.Single(Build.Of(source.Replace("\n", "\r\n")).Generated));
    }

    [Fact]
    public void Two_projects_may_share_their_internals()
    {
        var first = new Build(Build.Compilation([Build.Usings, $$"""
            [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("UserProject")]
            internal record Item([property: Weights] decimal Price);
            internal static partial class First { {{Cost}} }
            """]).WithAssemblyName("FirstProject"));
        using var image = new MemoryStream();
        Assert.True(first.Output.Emit(image).Success);
        var second = new Build(Build.Compilation([
            Build.Usings,
            "static partial class G { [Linearizable] public static decimal Cost(Item[] items, [Solution] bool[] x) => "
                + "items.Where((_, i) => x[i]).Sum(item => item.Price); }",
            Probe("First.Cost(w, x)", "G.CostReducer.Reduce(w.Select(price => new Item(price)).ToArray())",
                "First.CostReducer.Reduce(w);"),
        ]).AddReferences(MetadataReference.CreateFromImage(image.ToArray())));
        AssemblyLoadContext.GetLoadContext(second.Assembly).LoadFromStream(new MemoryStream(image.ToArray()));

        Assert.Empty(Warnings(second));
        AssertWorks(second);
    }

    [Theory]
    [InlineData("[System.Diagnostics.Contracts.Pure, Linearizable]")]
    [InlineData("[Linearizable][System.ComponentModel.Description(\"x\")]")]
    [InlineData("[method: global::Linearize.LinearizableAttribute()]")]
    [InlineData("[Proven]")]
    [InlineData("[Other.Linearizable, Linearizable]")]
    public void The_attribute_may_be_spelled_in_any_way_and_have_company(string attributes) => AssertWorks(Build.Of(
        $$"""
        using Proven = Linearize.LinearizableAttribute;
        namespace Other { class LinearizableAttribute : Attribute { } }
        partial class G { {{Cost.Replace("[Linearizable]", attributes)}} [Other.Linearizable] static void NoGoal() { } }
        """,
        Probe("G")));

    private static IEnumerable<Diagnostic> Warnings(Build build) =>
        build.Output.GetDiagnostics()
            .Where(diagnostic => diagnostic.Severity > DiagnosticSeverity.Hidden && diagnostic.Id != OlderLibrary);
}
