using Ngwire.Syntax;

namespace Ngwire.Model;

/// <summary>A call that matches a row of the site table.</summary>
internal sealed class SiteCall
{
    public required Site Row { get; init; }

    public required Place Place { get; init; }

    /// <summary>The function in which it runs.</summary>
    public required FunctionScope Scope { get; init; }

    /// <summary>False if the same call may also go to the app's own code, or to another method, as <c>app[kind](...)</c> does.</summary>
    public required bool IsCertain { get; init; }

    /// <summary>Whether only its name speaks for the receiver, and no parameters confirm that it is AngularJS.</summary>
    public required bool IsGuess { get; init; }

    /// <summary>The module whose method it is, if that is known.</summary>
    public required string? Module { get; init; }
}

/// <summary>A site may get a function through a gap.</summary>
/// <param name="Site">The call.</param>
/// <param name="Place">The argument or option that is not fully known, or else the call.</param>
/// <param name="Gap">Where the unknown value comes from.</param>
/// <param name="IsAllUnknown">Whether nothing at all is known of the value.</param>
internal sealed record SiteGap(SiteCall Site, Place Place, Gap Gap, bool IsAllUnknown);

internal enum ReferenceKind
{
    /// <summary>A service that <c>$http</c> is told to use as an interceptor.</summary>
    Interceptor,

    /// <summary>The argument of <c>$injector.get</c>.</summary>
    Fetch,

    /// <summary>A controller that a route or a dialog creates with <c>new</c>.</summary>
    ConstructedController,
}

/// <summary>A string that a site takes for the name of something registered.</summary>
internal sealed record NameReference(ReferenceKind Kind, Mention Mention, SiteCall Site);
