namespace Udq.Compiler.Text;

/// <summary>A span of a source, from <paramref name="Start"/> up to <paramref name="End"/>.</summary>
internal sealed record Location(SourceText Source, int Start, int End)
{
    public string Text => Source.Text[Start..End];

    /// <summary>The empty span just after this one.</summary>
    public Location After => this with { Start = End };

    public bool StartsLine => Source.LineAround(Start)[..Source.PositionOf(Start).Column].Trim().Length == 0;

    public Location Through(Location last) => this with { End = Math.Max(End, last.End) };
}
