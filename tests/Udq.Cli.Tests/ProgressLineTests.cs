using System.Text;
using Udq.Cli.Terminals;

namespace Udq.Cli.Tests;

public sealed class ProgressLineTests : IDisposable
{
    private readonly MemoryStream _screen = new();

    private string Shown => Encoding.UTF8.GetString(_screen.ToArray());

    public void Dispose() => _screen.Dispose();

    [Fact]
    public void The_line_adds_up_bytes_and_is_erased_before_a_result()
    {
        var line = new ProgressLine(_screen, () => true, TimeSpan.Zero);

        line.AddBytes(1_000_000);
        line.AddBytes(2_000_000);
        line.GivingWayTo(_screen).Write("hit\n"u8);

        Assert.Equal("\r\e[K1 MB read\r\e[K3 MB read\r\e[Khit\n", Shown);
    }

    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, 24)]
    public void Nothing_is_shown_off_a_terminal_or_for_short_work(bool isWatched, int hoursOfPatience)
    {
        var line = new ProgressLine(_screen, () => isWatched, TimeSpan.FromHours(hoursOfPatience));

        line.AddBytes(1_000_000);
        line.Clear();

        Assert.Equal("", Shown);
    }
}
