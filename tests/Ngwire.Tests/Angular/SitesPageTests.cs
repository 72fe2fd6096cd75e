using Ngwire.Libraries;

namespace Ngwire.Tests.Angular;

public sealed class SitesPageTests
{
    [Fact]
    public void The_page_lists_the_table() => Repository.AssertCurrent("docs/reference/sites.md", SitesPage.Render(SiteTable.Libraries));
}
