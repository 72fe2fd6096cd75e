using Ngwire.Text;

namespace Ngwire.Tests.Text;

public sealed class NameIndexTests
{
    [Fact]
    public void The_nearest_name_is_the_one_that_trying_every_edit_finds()
    {
        var random = new Random(1);
        string Word() => new(random.GetItems<char>("abcAd$é", random.Next(7)));
        List<string> names = [.. Enumerable.Range(0, 40).Select(_ => Word())];
        var index = new NameIndex(names);
        for (var i = 0; i < 300; i++)
        {
            var (word, limit) = (Word(), random.Next(4));
            var expected = names.Where(name => name != word).Order(StringComparer.Ordinal)
                .Select(name => (Name: name, Distance: Distance(word.ToUpperInvariant(), name.ToUpperInvariant())))
                .Where(found => found.Distance <= limit).OrderBy(found => found.Distance).FirstOrDefault().Name;
            Assert.Equal(expected, index.Nearest(word, limit));
        }
    }

    [Fact]
    public void A_name_that_is_not_allowed_gives_way_to_the_next() =>
        Assert.Equal("stack", new NameIndex(["stock", "stack"]).Nearest("stokc", limit: 2, name => name != "stock"));

    private static int Distance(ReadOnlySpan<char> a, ReadOnlySpan<char> b)
    {
        if (a.IsEmpty || b.IsEmpty)
        {
            return a.Length + b.Length;
        }

        var best = Math.Min(Distance(a[1..], b[1..]) + (a[0] == b[0] ? 0 : 1), 1 + Math.Min(Distance(a[1..], b), Distance(a, b[1..])));
        return a.Length > 1 && b.Length > 1 && a[0] == b[1] && a[1] == b[0] ? Math.Min(best, 1 + Distance(a[2..], b[2..])) : best;
    }
}
