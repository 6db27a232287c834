using Udq.Compiler.Diagnostics;
using Udq.Reporting;

namespace Udq;

/// <summary>An error or a warning about a pattern, a replacement or a <c>.udq</c> file.</summary>
public sealed class QueryDiagnostic
{
    private const int MostShownAround = 70;

    private readonly string _sourceLine;

    internal QueryDiagnostic(Diagnostic diagnostic)
    {
        var place = diagnostic.Location;
        var (line, column) = place.Source.PositionOf(place.Start);
        (Id, Severity, Message) = (diagnostic.Kind.Id, diagnostic.Kind.IsError ? Severity.Error : Severity.Warning, diagnostic.Message);
        (File, Line, Column, Offset, Length) = (place.Source.Path, line + 1, column + 1, place.Start, place.End - place.Start);
        _sourceLine = place.Source.LineAround(place.Start);
    }

    /// <summary>Such as <c>UDQ0001</c>.</summary>
    public string Id { get; }

    /// <summary>An error keeps the source from being compiled.</summary>
    public Severity Severity { get; }

    /// <summary>What is wrong, with a suggestion where one is near.</summary>
    public string Message { get; }

    /// <summary>The file, or a name in angle brackets for text that is in none.</summary>
    public string File { get; }

    /// <summary>From 1.</summary>
    public int Line { get; }

    /// <summary>From 1, in UTF-16 code units.</summary>
    public int Column { get; }

    /// <summary>Where the span begins in the source, from 0.</summary>
    public int Offset { get; }

    /// <summary>The length of the span, which may be 0.</summary>
    public int Length { get; }

    /// <summary>The diagnostic as <c>file(line,col): severity ID: message</c>.</summary>
    public override string ToString() => $"{File}({Line},{Column}): {(Severity == Severity.Error ? "error" : "warning")} {Id}: {Message}";

    /// <summary>The same, above the source line with the span marked under it.</summary>
    internal string ToExcerpt()
    {
        var start = Math.Min(Column - 1, _sourceLine.Length);
        var end = Math.Min(start + Math.Min(Length, MostShownAround), _sourceLine.Length);
        var before = Escape.ForTerminal(start > MostShownAround ? "…" + _sourceLine[(start - MostShownAround)..start] : _sourceLine[..start]);
        var after = _sourceLine.Length - end > MostShownAround ? _sourceLine[end..(end + MostShownAround)] + "…" : _sourceLine[end..];
        var marks = new string('^', Math.Max(1, TerminalWidth.Of(_sourceLine[start..end])));
        return $"{this}\n  {before}{_sourceLine[start..end]}{after}\n  {new string(' ', TerminalWidth.Of(before))}{marks}";
    }
}
