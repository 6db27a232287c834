namespace Udq.Cli;

internal static class ExitCode
{
    /// <summary>A search had hits; a check was clean.</summary>
    public const int Success = 0;

    /// <summary>A search had no hits; a check had findings.</summary>
    public const int Negative = 1;

    /// <summary>Something went wrong, or input had to be skipped.</summary>
    public const int Trouble = 2;
}
