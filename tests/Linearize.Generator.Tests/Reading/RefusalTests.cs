using Linearize.Generator.Tests.Harness;
using Microsoft.CodeAnalysis;

namespace Linearize.Generator.Tests.Reading;

/// <summary>Goals that must be refused. The marks « and » enclose what the error must point at.</summary>
public sealed class RefusalTests
{
    private const string Surroundings = """
        public record Job(string Name, [property: Weights] double Due)
        {
            public bool IsUrgent { get; } = Due < 5;
            public virtual double Grace => 0;
        }

        public interface IDecoder { void Decode(int[] order, int[] counts); }
        public class Counter(int k) { public void Bump() => k++; public int Value => k; }
        public class Holder(int[] cells) { public int First { set => cells[0] = value; } }
        public class Ticket { static int next; public int Number = next++; }
        public static class Extensions { public static void Deconstruct(this object pair, out int x, out int y) => (x, y) = (pair.GetHashCode(), 0); }

        public static partial class Goals
        {
            static double leak;
            static int mutable = 2;
            static readonly Job Spare = new("spare", 1);
            static int Grow(List<int> list) { list.Add(0); return 1; }
            static void Swap(ref double a, ref double b) => (a, b) = (b, a);
            static void Set(out double a) => a = 7;
            static int Mark(HashSet<int> set, int[] items) => items.Count(set.Add);
            static int Factorial(int k) => k == 0 ? 1 : k * Factorial(k - 1);
            static readonly int[] Scratch = new int[4];
            static void Bump(ref int k) => k += 7;
            static int Twos(int x) { var c = 0; for (; x % 2 == 0; x /= 2) c++; return c; }
            static bool Keep(Func<bool> test) => test();

            [Linearizable]
            public static double Goal(
                int n, List<int> list, Func<double, double> f, List<Job> jobs, Dictionary<int, Job> byId, IDecoder decoder, int[] spare,
                [Weights] double[] w, [Weights] int[] k, [Weights] HashSet<int> set,
                [Solution] int[] order, [Solution] bool[] pick)
        """;

    [Theory]
    [InlineData("LIN005", "=> Sum(list, i => «k[i] * Max(0, Sum(order.Take(i), j => w[j]) - jobs[i].Due)»);")]
    [InlineData("LIN005", "=> «Scale(k[0], w[0])»;")]
    [InlineData("LIN005", "=> w[0] + «n / w[1]»;")]
    [InlineData("LIN005", "{ var x = w[0]; «x *= w[1]»; return x; }")]
    [InlineData("LIN006", "=> w[0] + «1»;")]
    [InlineData("LIN006", "=> w[0] > «n» ? w[0] : 0;")]
    [InlineData("LIN006", "=> If(pick[0], w[0], «1e9»);")]
    [InlineData("LIN006", "=> Math.Min(w[0], «double.MaxValue»);")]
    [InlineData("LIN006", "=> w.Append(«3»).Max();")]
    [InlineData("LIN006", "=> w.Concat(«list.Select(i => (double)i)»).Max();")]
    [InlineData("LIN006", "=> w.Sum() + «w.Count(x => x > 0)»;")]
    [InlineData("LIN006", "{ double total = «1»; foreach (var x in w) total += x; return total; }")]
    [InlineData("LIN006", "{ var x = w[0]; «x++»; return x; }")]
    [InlineData("LIN006", "{ if (pick[0]) return «-1»; return w[0]; }")]
    [InlineData("LIN006", "{ var t = new double[n]; t[0] = «5»; t[1] = w[0]; return t.Max(); }")]
    [InlineData("LIN007", "=> «k[0] / 2»;")]
    [InlineData("LIN007", "=> «w[0] % 2»;")]
    [InlineData("LIN007", "=> «k[0] << 1»;")]
    [InlineData("LIN007", "=> «(int)w[0]»;")]
    [InlineData("LIN007", "=> «(float)w[0]»;")]
    [InlineData("LIN007", "=> «Math.Round(w[0])»;")]
    [InlineData("LIN008", "=> «Math.Sqrt(w[0])»;")]
    [InlineData("LIN008", "=> «f(w[0])»;")]
    [InlineData("LIN008", "=> «w.Select(f)».Sum();")]
    [InlineData("LIN008", "=> w.Select(«Math.Sqrt»).Sum();")]
    [InlineData("LIN008", "=> «w[k[0]]»;")]
    [InlineData("LIN008", "=> «pick[k[0]]» ? w[0] : 0;")]
    [InlineData("LIN008", "=> Sum(«Enumerable.Range(0, k[0])», i => w[0]);")]
    [InlineData("LIN008", "=> «w.Take(k[0])».Sum();")]
    [InlineData("LIN008", "=> Sum(order, i => w[i], atMost: «k[0]»);")]
    [InlineData("LIN008", "=> «w[0] is > 5» ? w[0] : 0;")]
    [InlineData("LIN008", "=> «k[0]» switch { 1 => w[0], _ => 0 };")]
    [InlineData("LIN008", "=> «w is [> 1, ..]» ? w[0] : 0;")]
    [InlineData("LIN008", "=> («\"\" + w[0]»).Length * w[1];")]
    [InlineData("LIN008", "=> $\"«{w[0]}»\".Length > 3 ? w[0] : 0;")]
    [InlineData("LIN008", "=> «w[0].ToString()».Length > 3 ? w[0] : 0;")]
    [InlineData("LIN008", "=> «w[0].Equals(w[1])» ? w[0] : 0;")]
    [InlineData("LIN008", "=> «double.IsInteger(w[0])» ? w[0] : 0;")]
    [InlineData("LIN008", "=> «w.Distinct()».Sum();")]
    [InlineData("LIN008", "=> «w.Contains(5)» ? w[0] : 0;")]
    [InlineData("LIN008", "=> «w.Aggregate((a, b) => a * b)»;")]
    [InlineData("LIN008", "=> «w.Where(x => x > 0).DefaultIfEmpty(5)».Max();")]
    [InlineData("LIN008", "=> «list.GroupBy(i => k[i])».Count() * w[0];")]
    [InlineData("LIN008", "=> «jobs[0] == jobs[1]» ? w[0] : 0;")]
    [InlineData("LIN008", "=> «jobs[0].GetHashCode()» > 0 ? w[0] : 0;")]
    [InlineData("LIN008", "=> «jobs[0].IsUrgent» ? w[0] : 0;")]
    [InlineData("LIN008", "=> «jobs[0] is { Due: > 1 }» ? w[0] : 0;")]
    [InlineData("LIN008", "{ object boxed = «w[0]»; return (double)boxed; }")]
    [InlineData("LIN008", "{ double? maybe = «w[0]»; return maybe ?? 0; }")]
    [InlineData("LIN008", "{ Func<int, double> cost = «i => w[i]»; return cost(0); }")]
    [InlineData("LIN008", "{ var all = new List<double>(); «all.Add(w[0])»; return all[0]; }")]
    [InlineData("LIN008", "{ var copy = w.ToArray(); «Array.Sort(copy)»; return copy[0]; }")]
    [InlineData("LIN008", "{ switch («k[0]») { case 1: return w[0]; } return 0; }")]
    [InlineData("LIN008", "=> «set.TryGetValue(order[0], out var x)» ? x : 0;")]
    [InlineData("LIN009", "=> Sum(«order», i => w[i]);")]
    [InlineData("LIN009", "{ var seen = new HashSet<int>(); var fresh = order.Count(seen.Add); return Sum(«seen», i => w[i]); }")]
    [InlineData("LIN009", "{ var seen = new HashSet<int>(); Mark(seen, order); return Sum(«seen», i => w[i]); }")]
    [InlineData("LIN009", "{ var b = System.Collections.Immutable.ImmutableArray.CreateBuilder<int>(); b.AddRange(order); return Sum(«b», i => w[i]); }")]
    [InlineData("LIN009", "=> Sum(«order.Select(i => new Index(i, pick[i])).Distinct()», i => w[i]);")]
    [InlineData("LIN009", "=> «order.Where(i => pick[i])».Sum(i => w[i]);")]
    [InlineData("LIN009", "=> «list.Concat(order)».Sum(i => w[i]);")]
    [InlineData("LIN009", "=> Sum(«Enumerable.Range(0, order.Length)», i => w[order[i]]);")]
    [InlineData("LIN009", "=> Sum(«Enumerable.Range(0, mutable)», i => w[0]);")]
    [InlineData("LIN009", "=> «pick».Average(p => p ? w[0] : 0);")]
    [InlineData("LIN009", "=> Grow(list) > 0 ? Sum(«list», i => w[i]) : 0;")]
    [InlineData("LIN009", "{ var copy = list.ToList(); var alias = copy; alias.Add(0); return Sum(«copy», i => w[i]); }")]
    [InlineData("LIN009", "{ var copy = list.ToList(); copy.AddRange(order); return Sum(«copy», i => w[i]); }")]
    [InlineData("LIN009", "{ var some = list; if (pick[0]) some = order.ToList(); return Sum(«some», i => w[i]); }")]
    [InlineData("LIN009", "{ double t = 0; foreach (var i in «order») t += w[i]; return t; }")]
    [InlineData("LIN009", "{ double t = 0; var i = 0; while («pick[i]») { t += w[0]; i++; } return t; }")]
    [InlineData("LIN009", "{ double t = 0; for (var i = 0; «i < n»; i++) { t += w[0]; if (pick[i]) i--; } return t; }")]
    [InlineData("LIN009", "{ double t = 0; var m = n; for (var i = 0; «i < m»; i++) { t += w[0]; if (pick[i]) m++; } return t; }")]
    [InlineData("LIN009", "{ double t = 0; for (var i = 0; «i < n || pick[i]»; i++) t += w[0]; return t; }")]
    [InlineData("LIN010", "=> «order[0]» * w[0];")]
    [InlineData("LIN010", "=> w[0] / «pick.Count(p => p)»;")]
    [InlineData("LIN010", "=> «mutable» * w[0];")]
    [InlineData("LIN010", "=> «Random.Shared.Next(5)» * w[0];")]
    [InlineData("LIN010", "{ var c = new int[n]; c[0] = order[0]; return «c[0]» * w[0]; }")]
    [InlineData("LIN010", "{ var c = 1; foreach (var i in list) c *= 2; return «c» * w[0]; }")]
    [InlineData("LIN010", "{ var c = 1; int.TryParse(\"9\", out c); return «c» * w[0]; }")]
    [InlineData("LIN010", "{ if (order[0] is int c) { if (pick[0]) c = 1; return «c» * w[0]; } return 0; }")]
    [InlineData("LIN010", "{ var q = new int[n]; decoder.Decode(order, q); return «q[0]» * w[0]; }")]
    [InlineData("LIN010", "{ var q = new int[n]; Buffer.BlockCopy(order, 0, q, 0, 4); return «q[0]» * w[0]; }")]
    [InlineData("LIN010", "{ var q = new int[n]; Array.Copy(order, q, n); return «q[0]» * w[0]; }")]
    [InlineData("LIN010", "{ var q = new int[n]; order.AsSpan(0, n).CopyTo(q); return «q[0]» * w[0]; }")]
    [InlineData("LIN010", "{ var q = new[] { 1, 5 }; Random.Shared.Shuffle(q); return «q[0]» * w[0]; }")]
    [InlineData("LIN010", "{ var q = new int[n]; var h = new Holder(q) { First = order[0] }; return «q[0]» * w[0]; }")]
    [InlineData("LIN010", "{ var c = new Counter(1); foreach (var i in order) c.Bump(); return «c.Value» * w[0]; }")]
    [InlineData("LIN010", "=> «new Ticket().Number» * w[0];")]
    [InlineData("LIN010", "=> n >= 0 ? «Factorial(n)» * w[0] : 0;")]
    [InlineData("LIN010", "{ var best = jobs.Where((_, i) => pick[i]).MinBy(job => job.Due); return («best is null ? 100 : best.Name.Length») * w[0]; }")]
    [InlineData("LIN010", "{ byId.TryGetValue(order[0], out var job); return («job is null ? 100 : job.Name.Length») * w[0]; }")]
    [InlineData("LIN010", "{ var c = 1; foreach (var i in list) c += c; return «c» * w[0]; }")]
    [InlineData("LIN010", "{ var c = 0; foreach (var i in order) c++; return «c» * w[0]; }")]
    [InlineData("LIN010", "{ int c = 0, d = 1; foreach (var i in list) { c += d; d += c; } return «c» * w[0]; }")]
    [InlineData("LIN010", "{ var c = 0u; foreach (var i in list) c--; return «c» * w[0]; }")]
    [InlineData("LIN010", "=> «Math.Min(order[0], 5)» * w[0];")]
    [InlineData("LIN010", "{ Buffer.BlockCopy(order, 0, Scratch, 0, 4); return «Scratch[0]» * w[0]; }")]
    [InlineData("LIN010", "=> n > 0 ? «Twos(n)» * w[0] : 0;")]
    [InlineData("LIN010", "{ decoder.Decode(order, spare); return «spare[0]» * w[0]; }")]
    [InlineData("LIN010", "=> («order[0] & -2») * w[0];")]
    [InlineData("LIN011", "=> Sum(order, i => w[i], atMost: «order.Length»);")]
    [InlineData("LIN012", "{ «leak = w[0]»; return w[0]; }")]
    [InlineData("LIN012", "{ «w[0] = w[1]»; return w[0]; }")]
    [InlineData("LIN012", "{ var alias = w; «alias[0] += w[1]»; return w[0]; }")]
    [InlineData("LIN012", "{ «list.Add(0)»; return w[0]; }")]
    [InlineData("LIN012", "{ double t = 0; return Sum(list, i => «t += w[i]»); }")]
    [InlineData("LIN012", "{ double t = 0; void Add(int i) => «t += w[i]»; Add(0); return t; }")]
    [InlineData("LIN012", "{ double x = 0; Set(«out x»); foreach (var i in list) x = w[i]; return x > 5 ? w[0] : 0; }")]
    [InlineData("LIN012", "{ double x = w[0], y = 0; Swap(«ref x», ref y); return y; }")]
    [InlineData("LIN012", "{ var c = 1; ref var «alias = ref c»; alias = order[0]; return c * w[0]; }")]
    [InlineData("LIN012", "{ var p = (Cost: w[0], K: 1); «Bump(ref p.K)»; return p.K * p.Cost; }")]
    [InlineData("LIN012", "{ var rows = w.Select(x => (Cost: x, K: 1)).ToArray(); «Bump(ref rows[0].K)»; return rows[0].K * w[0]; }")]
    [InlineData("LIN013", "{ double Down(int i) => i < 0 ? 0 : w[i] + «Down(i - 1)»; return Down(n); }")]
    [InlineData("LIN014", "{ var x = w[0]; foreach (var i in list) «x += x»; return x; }")]
    [InlineData("LIN014", "{ var x = w[0]; foreach (var i in list) «x = 2 * x + w[i]»; return x; }")]
    [InlineData("LIN014", "{ double x = w[0], y = w[1]; foreach (var i in list) { x += y; «y += x»; } return x; }")]
    [InlineData("LIN014", "{ double x = w[0], y = w[1]; foreach (var i in list) { var old = x; «x += y»; y += old; } return x; }")]
    [InlineData("LIN014", "{ var x = w[0]; foreach (var i in list) { var old = x; foreach (var j in list) «x += old»; } return x; }")]
    [InlineData("LIN014", "{ var t = new double[n]; t[0] = w[0]; foreach (var i in list) «t[i] = t[0] + t[1]»; return t[0]; }")]
    [InlineData("LIN015", "{ double t = 0; var rows = «list.Select(i => new { Q = w.Select(x => x + t) }).ToArray()»; t += w[0]; return rows[0].Q.First(); }")]
    [InlineData("LIN015", "{ double t = 0; switch («list.Where(i => t > w[i])») { case var q: t += w[0]; return q.Any() ? t : 0; } }")]
    [InlineData("LIN015", "=> «w.Select(x => x + x).Select<double, double>(x => 1)».First() / 2 > 0 ? w[0] : 0;")]
    [InlineData("LIN015", "{ «var (x, y) = new { A = w[0] }»; return x > 5 ? w[0] : 0; }")]
    [InlineData("LIN015", "=> «list.Aggregate(0.0, (total, i) => total + w[i])»;")]
    [InlineData("LIN015", "=> w.Select(x => x + x).Select(«double (double x) => 1»).First() / 2 > 0 ? w[0] : 0;")]
    [InlineData("LIN015", "{ var load = new Dictionary<int, double>(); «load[0] = load.GetValueOrDefault(0) + w[0]»; return load[0]; }")]
    [InlineData("LIN015", "=> pick[0] ? w[0] : «double.PositiveInfinity»;")]
    [InlineData("LIN015", "{ double Cost<T>(T p, T q) where T : class => «p == q» ? w[0] : w[1]; return Cost(jobs[0].Name, jobs[1].Name); }")]
    [InlineData("LIN015", "{ T Cost<T>(T f, T x) where T : INumber<T> => «T.IsZero(f)» ? x : -x; return Cost(0.5, w[0]); }")]
    [InlineData("LIN015", "=> «Spare.Due» + w[0];")]
    [InlineData("LIN015", "=> «jobs[0].Grace» + w[0];")]
    [InlineData("LIN015", "{ var x = w[0]; var late = «list.Where(i => x > w[i])»; x += x; return late.Sum(i => w[i]); }")]
    [InlineData("LIN015", "{ var x = w[0]; foreach (var y in «list.Select(i => x + w[i])») x = y; return x; }")]
    [InlineData("LIN015", "{ var t = new double[n]; var alias = «t»; t[0] += w[0]; return alias[0]; }")]
    [InlineData("LIN015", "{ var x = w[0]; x += w[1]; return «Keep(() => x > w[1])» ? x : 0; }")]
    [InlineData("LIN015", "{ double t = 0; foreach (int x in «w») t += x; return t; }")]
    [InlineData("LIN015", "{ var x = w[0]; «again: x += w[1];» if (pick[0]) goto again; return x; }")]
    [InlineData("LIN015", "{ «try { return w[order[0]]; } catch (IndexOutOfRangeException) { return 0; }» }")]
    [InlineData("LIN015", "=> «w.Count(x => x > 0) * 0.5»;")]
    public void An_unprovable_goal_is_an_error_at_the_offending_expression(string id, string body)
    {
        var build = Build.Of($"{Surroundings}\n{body.Replace("«", "").Replace("»", "")}\n}}");

        var error = Assert.Single(build.Analyze());
        var blamed = error.Location.SourceTree.GetText().ToString(error.Location.SourceSpan);
        Assert.Equal((id, body.Split('«', '»')[1]), (error.Id, blamed));
        Assert.Empty(build.Generated);
        Assert.DoesNotContain(build.Output.GetDiagnostics(), diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
    }

    [Fact]
    public void Weights_on_a_constructor_parameter_are_refused_with_advice() => Assert.Equal("LIN004", Assert.Single(Build.Of("""
        public partial class Shop([Weights] int[] cost) { [Linearizable] public int Cost([Solution] int k) => cost[k]; }
        """).Analyze()).Id);

    [Fact]
    public void Weighted_tardiness_is_refused_as_a_product_of_two_weights()
    {
        var build = Build.OfMembers("""
            [Linearizable]
            public static long Cost([Weights] long[] time, [Weights] long[] due, [Weights] long[] weight, [Solution] int[] order) =>
                Sum(Enumerable.Range(0, time.Length), i => weight[order[i]] * Max(0, Sum(order.Take(i + 1), j => time[j]) - due[order[i]]));
            """);

        Assert.Contains("a product of two weights", Assert.Single(build.Analyze()).GetMessage(System.Globalization.CultureInfo.InvariantCulture));
    }
}
