using Ngwire.CoffeeScript;
using Ngwire.Tests.CoffeeScript;

namespace Ngwire.Tests.Classify;

public sealed class ClassifierTests
{
    private static ClassifyResult Classify(string text, ClassifyOptions? options = null) => Classifier.Classify(new("a.coffee", text), options);

    [Theory]
    [InlineData("class A extends Base\n  b: 1\n")]
    [InlineData("# class A extends Service\nx = 'class A extends Service'")]
    [InlineData("class A extends Ng.Service")]
    [InlineData("{Component} = require 'react'\nclass A extends Component")]
    [InlineData("import {Component} from 'react'\nclass A extends Component")]
    [InlineData("define ['flight'], (Component) ->\n  class A extends Component")]
    [InlineData("")]
    public void A_file_without_such_a_class_is_unchanged(string text)
    {
        var result = Classify(text);
        Assert.Equal((text, false, 0), (result.Text, result.Changed, result.Diagnostics.Count));
    }

    [Theory]
    [InlineData("class A extends Run\r\n", "class A\r\n\r\n\r\nangular.module('app')\r\n.run([A])")]
    [InlineData("  class A extends Run", "  class A\n\n  angular.module('app')\n  .run([A])")]
    [InlineData("do ->\n\tclass A extends Run # b\nc", "do ->\n\tclass A # b\n\n\tangular.module('app')\n\t.run([A])\n\n\tA\nc")]
    [InlineData("if b\n  class A extends Run\nc", "if b\n  class A\n\n  angular.module('app')\n  .run([A])\nc")]
    [InlineData("class A extends Run(names.app)", "class A\n\nangular.module(names.app)\n.run([A])")]
    [InlineData("class A extends Run \"it's\"", "class A\n\nangular.module(\"it's\")\n.run([A])")]
    [InlineData("A = class extends Filter", "A = class\n\nangular.module('app')\n.filter('a', [A])")]
    public void Registrations_follow_the_file(string text, string expected) => Assert.Equal(expected, Classify(text).Text);

    [Theory]
    [InlineData("class A extends Factory\n  constructor: ->\n    b: 1", "1:1: warning nothing-returned")]
    [InlineData("class A extends Directive\n  constructor: ->\n    link: @b\n  b: ->", "1:1: warning nothing-returned")]
    [InlineData("class A extends Filter\n  constructor: ->\n    (b) -> return b", "1:1: warning nothing-returned")]
    [InlineData("class A extends Service\n  constructor: (b, {c}) ->", "2:20: warning destructured-parameter")]
    [InlineData("class A extends Service\n  constructor: (b...) ->", "2:17: warning splat-parameter")]
    [InlineData("class A extends Value\n  constructor: (b) ->", "2:17: warning parameter-not-injected")]
    [InlineData("class A extends Service\n  constructor: make()", "2:16: warning unknown-constructor")]
    [InlineData("module.exports = class extends Service", "1:18: warning unnamed-class")]
    [InlineData("class A extends Service(process.exit 1)", "1:25: error invalid-app-name")]
    [InlineData("do ->\n  class A extends Run\n      b: 1\n    c", "4:5: error uneven-indentation")]
    [InlineData("f class A extends Run\n    b: 1\n  c", "3:3: error uneven-indentation")]
    [InlineData("# mail\rclass A extends Service\r", "1:1: warning carriage-returns")]
    [InlineData("class A extends Service\n  b: (", "2:6: error syntax-error")]
    public void A_mistake_is_named(string text, string finding)
    {
        var result = Classify(text);
        Assert.StartsWith($"a.coffee:{finding}", Assert.Single(result.Diagnostics).ToString());
        Assert.True(result.Diagnostics[0].Severity != Severity.Error || result.Text == text);
    }

    [Theory]
    [InlineData(" + @b")]
    [InlineData(".b()")]
    [InlineData("()")]
    [InlineData("?.b")]
    [InlineData(" if b")]
    [InlineData(" or (return 1)")]
    public void A_long_chain_does_not_count_as_nesting(string link)
    {
        var body = "\n  constructor: (a) ->\n    return a" + string.Concat(Enumerable.Repeat(link, 30_000));
        Assert.Equal($"class A{body}\n\nangular.module('app')\n.factory('A', ['a', A])", Classify("class A extends Factory" + body).Text);
    }

    [Fact]
    public void Names_from_the_options_are_escaped() => Assert.EndsWith(
        """angular.module('a\'#{b}')""" + "\n" + """.service('\\A\n', [A])""",
        Classify("class A extends Service", new()
        {
            AppName = "a'#{b}",
            Names = new Dictionary<string, NameRule> { ["service"] = new() { Format = "*", Prefix = "\\", Suffix = "\n" } },
        }).Text);

    [Theory]
    [InlineData("service", "kebab", "spinalCase")]
    [InlineData("Service", "*", "service")]
    public void An_unknown_type_or_format_lists_the_known_ones(string type, string format, string known)
    {
        var options = new ClassifyOptions { Names = new Dictionary<string, NameRule> { [type] = new() { Format = format } } };
        Assert.Contains(known, Assert.Throws<ArgumentException>(() => Classify("", options)).Message);
    }

    [Fact]
    public void Whatever_parses_still_parses_and_then_stays_as_it_is()
    {
        var samples = Directory.GetFiles(Repository.PathOf("tests/cases"), "classify-*.case").Order(StringComparer.Ordinal)
            .SelectMany(path => File.ReadAllText(path).Split("\n-- ")).Where(part => part.Contains(".coffee --\n", StringComparison.Ordinal))
            .Select(part => part[(part.IndexOf('\n') + 1)..]).ToList();
        var random = new Random(7);
        var (changed, broken) = (0, new List<string>());
        for (var round = 0; round < 5000; round++)
        {
            var text = Damage.Apply(samples[random.Next(samples.Count)], random);
            if (Classify(text) is { Changed: true } result)
            {
                changed++;
                if (!CoffeeTree.Parse(new("a.coffee", result.Text)).Succeeded || Classify(result.Text).Changed)
                {
                    broken.Add($"{text}\n-- became --\n{result.Text}");
                }
            }
        }

        Assert.True(broken.Count == 0, string.Join("\n-- and --\n", broken.Take(10)));
        Assert.InRange(changed, 1000, 5000);
    }
}
