using Ngwire.Text;

namespace Ngwire.Tests.Text;

public sealed class EditListTests
{
    [Fact]
    public void Edits_in_any_order_give_one_text()
    {
        Edit[] sorted = [Edit.Insert(1, "<"), Edit.Insert(1, "("), new(1, 2, "BB"), Edit.Delete(2, 3)];
        Assert.Equal("a<(BBd", new EditList(sorted).ApplyTo("abcd"));
        Assert.Equal("a<(BBd", new EditList([sorted[3], sorted[2], sorted[0], sorted[1]]).ApplyTo("abcd"));
    }

    [Fact]
    public void Overlapping_edits_are_refused() =>
        Assert.Contains("offset 2", Assert.Throws<ArgumentException>(() => new EditList([Edit.Delete(2, 4), Edit.Delete(1, 3)])).Message);
}
