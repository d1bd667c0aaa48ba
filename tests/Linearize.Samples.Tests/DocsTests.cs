using System.Globalization;
using Linearize.Tests;

namespace Linearize.Samples.Tests;

public class DocsTests
{
    public static TheoryData<string> GalleryRows =>
        [.. File.ReadLines(Page("gallery.md"))
            .Where(line => line.StartsWith("| `", StringComparison.Ordinal) && line.Contains('→'))];

    [DataTheory]
    [MemberData(nameof(GalleryRows))]
    public async Task The_gallery_promises_no_more_than_the_program_gives(string row)
    {
        var cells = row.Replace("`", "")
            .Split('|', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        var json = (await Sample.RunAsync(cells[0], TestFiles.Data($"real/{cells[1]}"), "--json")).Json;
        var goals = json.GetProperty("goals");

        Assert.Equal((cells[2], cells[3]),
            (goals[0].GetProperty("alpha").GetRawText(), goals[0].GetProperty("norm").GetRawText()));
        Assert.Equal(cells[5], json.GetProperty("optimum").GetString() ?? "not solved");
        foreach (var (index, stated) in cells[4].Split(';').Index())
        {
            var bits = Array.ConvertAll(stated.Split('→'), text => int.Parse(text, CultureInfo.InvariantCulture));
            Assert.Equal(bits[0], goals[index].GetProperty("bitsBefore").GetInt32());
            Assert.InRange(goals[index].GetProperty("bitsAfter").GetInt32(), 1, bits[1]);
        }
    }

    private static string Page(string name) => Path.Combine(TestFiles.Root, "docs", name);
}
