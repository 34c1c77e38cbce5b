using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;
using IslandAco.Server.Api;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace IslandAco.Server.Hosting;

/// <summary>A web server that listens where it is told and nowhere else: no environment variable or settings file reaches it.</summary>
internal static class WebHosting
{
    private const int MostConnections = 2000;

    public static WebApplication Create(
        string host, int port, ILoggerFactory logs, X509Certificate2? certificate = null, Action<IServiceCollection>? configure = null)
    {
        IPAddress address = Resolve(host);
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().UseKestrelHttpsConfiguration().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxConcurrentConnections = MostConnections;
            kestrel.Listen(address, port, listen => _ = certificate is null ? listen : listen.UseHttps(certificate));
        });
        builder.Services.AddRoutingCore().AddSingleton(logs).AddSingleton<IHostLifetime, CallersLifetime>();
        builder.Services.Configure<HostOptions>(options => options.ShutdownTimeout = TimeSpan.FromSeconds(2));
        configure?.Invoke(builder.Services);

        WebApplication app = builder.Build();
        app.UseFailureAnswers();
        app.UseRouting();
        return app;
    }

    /// <summary>Starts the server and returns its address, which tells the port if 0 was asked for.</summary>
    public static async Task<Uri> ListenAsync(this WebApplication app)
    {
        try
        {
            await app.StartAsync();
            return new Uri(app.Urls.First());
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            throw new InputException("cannot-listen", "HTTP", $"{error.Message.TrimEnd('.')}; choose another port or host");
        }
    }

    private static IPAddress Resolve(string host)
    {
        try
        {
            return IPAddress.TryParse(host, out IPAddress? address) ? address : Dns.GetHostAddresses(host).OrderBy(found => found.AddressFamily).First();
        }
        catch (SocketException error)
        {
            throw new InputException("cannot-listen", host, error.Message);
        }
    }

    /// <summary>Leaves Ctrl-C to the command, which has more to stop than this server.</summary>
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
