namespace Udq.Cli.Tests;

public class ToolTests
{
    [Fact]
    public void An_unknown_command_is_trouble()
    {
        var run = ToolRun.Of("serch");

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains("udq --help", run.Error, StringComparison.Ordinal);
    }
}
