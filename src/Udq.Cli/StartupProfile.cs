using System.Runtime;

namespace Udq.Cli;

/// <summary>
/// Lets the runtime load, on another core, the code that the last run of a command needed. The profile lists methods:
/// it holds nothing of a query or a treebank.
/// </summary>
internal sealed class StartupProfile(string shared, string own) : IDisposable
{
    /// <returns>Null where there is no folder to keep a profile in.</returns>
    public static StartupProfile? Begin(string command)
    {
        if (Environment.ProcessorCount == 1 || Folder() is not { } folder)
            return null;

        // The runtime writes where it has read, and not in one step. Runs side by side must not see half a profile, so each has a copy.
        var shared = Path.Join(folder, command + ".profile");
        var own = shared + "." + Path.GetRandomFileName();
        try
        {
            if (File.Exists(shared))
                File.Copy(shared, own);
            else
                Directory.CreateDirectory(folder);
            ProfileOptimization.SetProfileRoot(folder);
            ProfileOptimization.StartProfile(Path.GetFileName(own));

            // It has been read by now, and a run that is killed should leave nothing.
            File.Delete(own);
            return new StartupProfile(shared, own);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public void Dispose()
    {
        ProfileOptimization.StartProfile(null);
        try
        {
            if (File.Exists(own))
                File.Move(own, shared, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The next run starts more slowly, and that is all.
        }
    }

    private static string? Folder() => Environment.GetEnvironmentVariable("UDQ_CACHE") switch
    {
        "off" => null,
        { Length: > 0 } named => named,
        _ when Environment.GetEnvironmentVariable(OperatingSystem.IsWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME") is { Length: > 0 } cache => Path.Join(cache, "udq"),
        _ => Environment.GetEnvironmentVariable("HOME") is { Length: > 0 } home ? Path.Join(home, ".cache", "udq") : null,
    };
}
