using System.Text.RegularExpressions;

namespace IslandAco.Formats.Roads;

/// <summary>The URL that the user gave, which may carry a path, a service with its profile, and a query such as a key.</summary>
internal sealed partial class OsrmAddress
{
    private readonly string profile;
    private readonly string ownQuery;

    public OsrmAddress(string url)
    {
        if (!Uri.TryCreate(url, UriKind.Absolute, out Uri? uri) || uri.Scheme is not ("http" or "https") || uri.UserInfo.Length > 0)
        {
            throw new InputException("bad-url", "road server", "expected an http or https URL without a user name, such as http://host:5000");
        }

        Match service = Service().Match(uri.AbsolutePath);
        Root = uri.GetLeftPart(UriPartial.Authority) + (service.Success ? uri.AbsolutePath[..service.Index] : uri.AbsolutePath).TrimEnd('/');
        profile = service.Groups[1].Success ? service.Groups[1].Value : "driving";
        ownQuery = uri.Query.Length > 1 ? $"&{uri.Query[1..]}" : "";
        IsLoopback = uri.IsLoopback;
    }

    /// <summary>Without the query, so that it can be shown.</summary>
    public string Root { get; }

    public bool IsLoopback { get; }

    /// <summary>Everything in the URL that can change an answer.</summary>
    public string Identity => $"{Root} {profile} {ownQuery}";

    public Uri Request(string service, IEnumerable<RoadPoint> points, string query) =>
        new($"{Root}/{service}/v1/{profile}/{string.Join(';', points)}?{query}&generate_hints=false{ownQuery}");

    [GeneratedRegex("/(?:table|route)/v1(?:/([^/]+))?/?$")]
    private static partial Regex Service();
}
