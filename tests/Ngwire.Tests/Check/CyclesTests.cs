using Ngwire.Check;

namespace Ngwire.Tests.Check;

public sealed class CyclesTests
{
    [Fact]
    public void An_edge_is_on_a_cycle_if_its_target_leads_back()
    {
        var random = new Random(8);
        string[] nodes = ["a", "b", "c", "d", "e", "f", "g"];
        for (var round = 0; round < 300; round++)
        {
            var edges = Enumerable.Range(0, random.Next(14)).Select(_ => (From: nodes[random.Next(7)], To: nodes[random.Next(7)])).ToList();
            var next = edges.ToLookup(edge => edge.From, edge => edge.To);
            var cycles = new Cycles(nodes, node => next[node]);
            foreach (var (from, to) in edges)
            {
                var reached = nodes.Aggregate(new HashSet<string> { to }, (known, _) => [.. known, .. known.SelectMany(node => next[node])]);
                Assert.Equal(reached.Contains(from), cycles.Has(from, to));
                if (reached.Contains(from))
                {
                    var cycle = cycles.Through(from, to);
                    Assert.Equal((from, to, from), (cycle[0], cycle[1], cycle[^1]));
                    Assert.All(cycle.Zip(cycle.Skip(1)), step => Assert.Contains(step, edges));
                }
            }
        }
    }

    [Fact]
    public void A_long_cycle_does_not_overflow_the_stack()
    {
        var next = Enumerable.Range(0, 100_000).ToDictionary(number => $"s{number}", number => $"s{(number + 1) % 100_000}");
        Assert.Equal(100_001, new Cycles(next.Keys, node => [next[node]]).Through("s0", "s1").Count);
    }
}
