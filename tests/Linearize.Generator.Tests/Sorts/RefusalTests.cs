using Linearize.Generator.Tests.Harness;
using Microsoft.CodeAnalysis;

namespace Linearize.Generator.Tests.Sorts;

/// <summary>Goals that must be refused. Many differ by one token from an accepted goal.</summary>
public sealed class RefusalTests
{
    [Theory]
    [InlineData("LIN005", "=> Sum(list, i => «k[i] * Max(0, Sum(order.Take(i), j => w[j]) - jobs[i].Due)»);")]
    [InlineData("LIN005", "=> «Scale(k[0], w[0])»;")]
    [InlineData("LIN005", "=> w[0] + «n / w[1]»;")]
    [InlineData("LIN005", "{ var x = w[0]; «x *= w[1]»; return x; }")]
    [InlineData("LIN005", "=> w.Aggregate((a, b) => «a * b»);")]
    [InlineData("LIN005", "{ double Down(int i) => i < 0 ? w[0] : «w[i] * Down(i - 1)»; return Down(n); }")]
    [InlineData(
        "LIN005",
        "{ var all = new List<double> { w[0] }; while (all.Count < n) all.Add(«all[^1] * w[1]»); return "
        + "all[^1]; }")]
    [InlineData("LIN005", "{ double x = w[0], y = 0; Swap(ref x, ref y); return «y * w[1]»; }")]
    [InlineData("LIN006", "=> w[0] + «1»;")]
    [InlineData("LIN006", "=> w[0] > «n» ? w[0] : 0;")]
    [InlineData("LIN006", "=> If(pick[0], w[0], «1e9»);")]
    [InlineData("LIN006", "=> Math.Min(w[0], «double.MaxValue»);")]
    [InlineData("LIN006", "=> w.Append(«3»).Max();")]
    [InlineData("LIN006", "=> w.Concat(list.Select(i => «(double)i»)).Max();")]
    [InlineData("LIN006", "=> w.Sum() + «w.Count(x => x > 0)»;")]
    [InlineData("LIN006", "{ double total = «1»; foreach (var x in w) total += x; return total; }")]
    [InlineData("LIN006", "{ var x = w[0]; «x++»; return x; }")]
    [InlineData("LIN006", "{ if (pick[0]) return «-1»; return w[0]; }")]
    [InlineData("LIN006", "{ var t = new double[n]; t[0] = «5»; t[1] = w[0]; return t.Max(); }")]
    [InlineData("LIN006", "=> w[0] is > «5» ? w[0] : 0;")]
    [InlineData("LIN006", "=> k[0] switch { «1» => w[0], _ => 0 };")]
    [InlineData("LIN006", "=> w is [> «1», ..] ? w[0] : 0;")]
    [InlineData("LIN006", "=> w.Contains(«5») ? w[0] : 0;")]
    [InlineData("LIN006", "=> w.Where(x => x > 0).DefaultIfEmpty(«5»).Max();")]
    [InlineData("LIN006", "=> jobs[0] is { Due: > «1» } ? w[0] : 0;")]
    [InlineData("LIN006", "{ switch (k[0]) { case «1»: return w[0]; } return 0; }")]
    [InlineData("LIN006", "=> set.TryGetValue(«order[0]», out var x) ? x : 0;")]
    [InlineData("LIN006", "{ double x = 0; Swap(ref x, ref w[0]); return x > «5» ? w[0] : 0; }")]
    [InlineData("LIN006", "=> list.Aggregate(«1.0», (total, i) => total + w[i]);")]
    [InlineData("LIN006", "=> jobs.FirstOrDefault()?.Due ?? «1»;")]
    [InlineData(
        "LIN006",
        "{ var load = new Dictionary<int, double>(); load[0] = load.GetValueOrDefault(0, «1») + w[0]; return "
        + "load[0]; }")]
    [InlineData(
        "LIN006",
        "{ var free = new PriorityQueue<int, double>(); free.Enqueue(0, «1»); free.Enqueue(1, w[0]); return "
        + "w[free.Peek()]; }")]
    [InlineData(
        "LIN006",
        "{ var open = new Queue<(int, double)>([(0, w[0])]); open.Enqueue((1, «n»)); return "
        + "open.Last().Item2; }")]
    [InlineData(
        "LIN006",
        "{ double best = «1e9»; foreach (var i in order) best = Math.Min(best, w[i]); return best; }")]
    [InlineData(
        "LIN006",
        "{ var times = new double[n]; Array.Fill(times, «2»); times[0] = w[0]; return times.Max(); }")]
    [InlineData("LIN006", "{ double t = 0; void Add(double x) => t += x; Add(w[0]); Add(«n»); return t; }")]
    [InlineData("LIN007", "=> «k[0] / 2»;")]
    [InlineData("LIN007", "=> «w[0] % 2»;")]
    [InlineData("LIN007", "=> «k[0] << 1»;")]
    [InlineData("LIN007", "=> «(int)w[0]»;")]
    [InlineData("LIN007", "=> «(float)w[0]»;")]
    [InlineData("LIN007", "=> «Math.Round(w[0])»;")]
    [InlineData("LIN007", "{ double t = 0; foreach (int x in «w») t += x; return t; }")]
    [InlineData("LIN007", "{ var t = 0; foreach (var i in order) t += «(int)w[i]»; return t * w[0]; }")]
    [InlineData("LIN008", "=> «Math.Sqrt(w[0])»;")]
    [InlineData("LIN008", "=> «f(w[0])»;")]
    [InlineData("LIN008", "=> «w.Select(f)».Sum();")]
    [InlineData("LIN008", "=> w.Select(«Math.Sqrt»).Sum();")]
    [InlineData("LIN008", "=> «w[k[0]]»;")]
    [InlineData("LIN008", "=> «pick[k[0]]» ? w[0] : 0;")]
    [InlineData("LIN008", "=> Sum(«Enumerable.Range(0, k[0])», i => w[0]);")]
    [InlineData("LIN008", "=> «w.Take(k[0])».Sum();")]
    [InlineData("LIN008", "=> Sum(order, i => w[i], atMost: «k[0]»);")]
    [InlineData("LIN008", "=> (\"\" + «w[0]»).Length * w[1];")]
    [InlineData("LIN008", "=> «$\"{w[0]}\"».Length > 3 ? w[0] : 0;")]
    [InlineData("LIN008", "=> «w[0].ToString()».Length > 3 ? w[0] : 0;")]
    [InlineData("LIN008", "=> «double.IsInteger(w[0])» ? w[0] : 0;")]
    [InlineData("LIN008", "=> «jobs[0] == jobs[1]» ? w[0] : 0;")]
    [InlineData("LIN008", "=> «jobs[0].GetHashCode()» > 0 ? w[0] : 0;")]
    [InlineData("LIN008", "=> «jobs[0].IsUrgent» ? w[0] : 0;")]
    [InlineData("LIN008", "{ object boxed = «w[0]»; return (double)boxed; }")]
    [InlineData(
        "LIN008",
        "{ var all = new System.Collections.ArrayList(); all.Add(«w[0]»); return w[all.IndexOf(1.0)]; }")]
    [InlineData("LIN010", "=> «pick.Average(p => p ? w[0] : 0)»;")]
    [InlineData("LIN010", "=> w[0] / «pick.Count(p => p)»;")]
    [InlineData("LIN011", "=> Sum(order, i => w[i], atMost: «order.Length»);")]
    [InlineData("LIN012", "{ var c = 1; ref var «alias = ref c»; alias = order[0]; return c * w[0]; }")]
    [InlineData("LIN014", "{ var x = w[0]; foreach (var i in order) x = «x / 2» + w[i]; return x; }")]
    [InlineData(
        "LIN015",
        "{ T Cost<T>(T f, T x) where T : INumber<T> => «T.IsZero(f)» ? x : -x; return Cost(0.5, w[0]); }")]
    [InlineData("LIN015", "{ var x = w[0]; «again: x += w[1];» if (pick[0]) goto again; return x; }")]
    [InlineData("LIN015", "{ «try { return w[order[0]]; } catch (IndexOutOfRangeException) { return 0; }» }")]
    [InlineData("LIN015", "=> «w.Count(x => x > 0) * 0.5»;")]
    [InlineData("LIN015", "{ «try { return w[order[0]]; } catch { if (pick[0]) return 0; throw; }» }")]
    [InlineData("LIN015", "{ «try { return w[order[0]]; } catch { list.Clear(); throw; }» }")]
    [InlineData("LIN015", "{ «lock (list) { decoder.Decode(order, spare); }» return w[0]; }")]
    [InlineData("LIN010", "{ double c = 0; foreach (var i in order) c += 0.5; return «c» * w[0]; }")]
    [InlineData("LIN006",
        "{ double best = «int.MaxValue»; foreach (var i in order) best = Min(best, w[i]); return best; }")]
    public void An_unprovable_goal_is_an_error_at_the_offending_expression(string id, string body) =>
        MarkedGoal.AssertBlames(MarkedGoal.WithBody(body), DiagnosticSeverity.Error, id);

    [Theory]
    [InlineData("partial class G { static readonly List<int> Tour = [0]; @ => «Tour».Count > 1 ? w : 0; }")]
    [InlineData("partial class G : List<int> { @ => «Count» > 1 ? w : 0; }")]
    public void A_goal_without_a_solution_is_warned_of_a_list_that_can_change(string source) => MarkedGoal.AssertBlames(
        source.Replace("@", "[Linearizable] long Cost([Weights] long w)"), DiagnosticSeverity.Warning, "LIN021");

    [Fact]
    public void An_extension_that_takes_an_object_apart_is_read() => MarkedGoal.AssertBlames(
        MarkedGoal.WithBody("{ var (x, y) = new { A = w[0], B = w[1] }; return x > 5 ? w[0] : 0; }")
            .Replace("pair.GetHashCode()", "«pair.GetHashCode()»"),
        DiagnosticSeverity.Error, "LIN008");

    [Fact]
    public void All_independent_errors_appear_in_one_build_and_none_follows_from_another() => MarkedGoal.AssertBlames(
        MarkedGoal.WithBody("""
            {
                var area = «w[0] * w[1]»;
                var whole = «Math.Round(w[2])»;
                var root = «Math.Sqrt(w[3])»;
                var padded = w[4] + «1»;
                return area + 2 * whole - root + padded + w[5];
            }
            """),
        DiagnosticSeverity.Error, "LIN005", "LIN007", "LIN008", "LIN006");

    [Fact]
    public void Weighted_tardiness_is_refused_as_a_product_of_two_weights()
    {
        var build = Build.OfMembers("""
            [Linearizable]
            public static long Cost(
                [Weights] long[] time, [Weights] long[] due, [Weights] long[] weight, [Solution] int[] order) =>
                Sum(Enumerable.Range(0, time.Length), i =>
                    weight[order[i]] * Max(0, Sum(order.Take(i + 1), j => time[j]) - due[order[i]]));
            """);

        Assert.Contains("a product of two weights",
            Assert.Single(build.Analyze()).GetMessage(System.Globalization.CultureInfo.InvariantCulture));
    }
}
