using Udq.Conllu.Indexing;
using Udq.Memory;

namespace Udq.Conllu.Forms;

/// <summary>
/// The slower path in front of the reader: rewrites the forms that editors and spreadsheets produce as plain CoNLL-U.
/// Each line gives exactly one line, so line numbers hold and a change can be carried back to the original.
/// What cannot be mended is left for the reader to refuse.
/// </summary>
internal sealed class Normalizer
{
    private const byte Tab = (byte)'\t';
    private const int LongestTitle = 50;

    private readonly ByteBuffer _output = new();
    private readonly List<(int Start, Dialect Dialect)> _sourceLines = [];
    private Range[] _cells = new Range[16];
    private int _titleLinesLeft;
    private int _wordsInSentence;
    private bool _isInSentence;

    /// <summary>The result, which ends with a blank line.</summary>
    public TextView Text => _output.View;

    public int LineCount => _sourceLines.Count;

    /// <summary>The dialect in force after the last line.</summary>
    public Dialect Dialect { get; private set; } = Dialect.Plain;

    /// <summary>Whether any line looked like a word's, even with the wrong separators.</summary>
    public bool SawTokenLine { get; private set; }

    /// <summary>Whether any line was neither that nor blank, a comment or a header.</summary>
    public bool SawOtherText { get; private set; }

    /// <summary>Where a line begins in the original, and the dialect it was read in.</summary>
    public (int Start, Dialect Dialect) SourceOf(int line) => _sourceLines[line];

    public void Run(ReadOnlySpan<byte> source, Dialect dialect, bool startsFile)
    {
        _output.Clear();
        _sourceLines.Clear();
        (Dialect, SawTokenLine, SawOtherText) = (dialect, false, false);
        (_titleLinesLeft, _wordsInSentence, _isInSentence) = (startsFile ? LongestTitle : 0, 0, false);
        for (var start = 0; start < source.Length;)
        {
            var (length, endLength) = Lines.Measure(source[start..]);
            var written = _output.Length;
            AppendLine(source.Slice(start, length), source[(start + length + endLength)..]);
            _isInSentence = _output.Length > written;
            _wordsInSentence = _isInSentence ? _wordsInSentence : 0;
            Composition.ComposeFrom(_output, written);
            _output.Append((byte)'\n');
            _sourceLines.Add((start, Dialect));
            start += length + endLength;
        }

        _output.Append("\n\n"u8);
    }

    private void AppendLine(ReadOnlySpan<byte> line, ReadOnlySpan<byte> following)
    {
        // A byte-order mark shows where another file was joined on.
        while (line.StartsWith(Lines.ByteOrderMark))
        {
            line = line[Lines.ByteOrderMark.Length..];
            (Dialect, _titleLinesLeft) = (Dialect.Plain, LongestTitle);
        }

        var content = line.TrimEnd(" \t"u8);
        var isPaddedRow = line[content.Length..].Count(Tab) >= Math.Max(2, Dialect.Columns.Length - 1);
        if (!content.ContainsAnyExcept(Lines.BlankFill) || content is [0x1A])
            MarkAsExport(isPaddedRow);
        else if (content.TrimStart((byte)' ')[0] == '#' || content.StartsWith("\"#"u8))
            AppendComment(content.TrimStart((byte)' '), isPaddedRow);
        else if (IsHeaderRow(content))
            ReadHeaderRow(content);
        else if (IsTokenLine(content))
            AppendToken(line.TrimEnd((byte)' '));
        else
            AppendOtherText(line, following);
    }

    private void AppendComment(ReadOnlySpan<byte> comment, bool isPaddedRow)
    {
        MarkAsExport(isPaddedRow || comment[0] == '"');
        var start = _output.Length;
        if (comment[0] == '"' && comment.IndexOf("\"\t\"\""u8) is > 0 and var end && !comment[end..].ContainsAnyExcept(Lines.BlankFill))
            comment = comment[..(end + 1)];
        if (Quoting.IsQuoted(comment))
            Quoting.AppendUnquoted(_output, comment);
        else
            _output.Append(comment);

        var written = _output.Span[start..];
        if (written.StartsWith(Dialect.ColumnsComment) && written.IndexOf((byte)'=') is >= 0 and var sign)
        {
            Dialect = Dialect with { Columns = Dialect.ReadColumns(written[(sign + 1)..], ' ', '\t') };
            DropDeclaration(start);
        }
    }

    private static bool IsHeaderRow(ReadOnlySpan<byte> line) =>
        char.IsAsciiLetter((char)line.TrimStart((byte)'"')[0]) && line.Contains(Tab) && line.Length < 400 && line.IndexOf("\t_"u8) < 0
        && Dialect.ReadColumns(line, '\t') is var columns && columns.Count(char.IsAsciiDigit) >= Math.Min(3, columns.Length);

    private void ReadHeaderRow(ReadOnlySpan<byte> line)
    {
        // Ten columns in the usual order may go by other names.
        var columns = Dialect.ReadColumns(line, '\t');
        var isUsual = columns.Length == 10 && columns.Index().All(column => column.Item == '?' || column.Item == '0' + column.Index);
        Dialect = new Dialect(isUsual ? Dialect.Plain.Columns : columns, IsExport: true);
        DropDeclaration(_output.Length);
    }

    // The lines that follow are put in the usual order, so the declaration would be wrong about them.
    private void DropDeclaration(int start)
    {
        _output.Truncate(start);
        if (_isInSentence && _wordsInSentence == 0)
            _output.Append((byte)'#');
    }

    private bool IsTokenLine(ReadOnlySpan<byte> line) =>
        Dialect.Columns[0] != '0' || line.Count(Tab) >= 5 || (line.Contains(Tab) && char.IsAsciiDigit((char)line.TrimStart("\" "u8)[0]));

    private void AppendOtherText(ReadOnlySpan<byte> line, ReadOnlySpan<byte> following)
    {
        var hasWrongSeparator = Malformation.WrongSeparator(line) is not null;
        SawTokenLine |= hasWrongSeparator;
        SawOtherText |= !hasWrongSeparator;
        _titleLinesLeft = hasWrongSeparator ? 0 : _titleLinesLeft - 1;
        var isTitle = !hasWrongSeparator && _wordsInSentence == 0 && Malformation.IsText(line) && (_titleLinesLeft >= 0 || PrecedesHeaderRow(following));
        if (!isTitle)
            _output.Append(line);
        else if (_isInSentence)
            _output.Append((byte)'#');
    }

    private static bool PrecedesHeaderRow(ReadOnlySpan<byte> following) =>
        following[..Lines.Measure(following).Length] is var next && next.ContainsAnyExcept(Lines.BlankFill) && IsHeaderRow(next);

    private void AppendToken(ReadOnlySpan<byte> line)
    {
        (SawTokenLine, _titleLinesLeft) = (true, 0);
        _wordsInSentence++;
        if (Dialect == Dialect.Plain && char.IsAsciiDigit((char)line[0]) && line[^1] != Tab && line.IndexOf("\t\t"u8) < 0 && line.IndexOf("\t\""u8) < 0)
        {
            _output.Append(line);
            return;
        }

        var count = Split(line);
        if (count != Dialect.Columns.Length)
        {
            // Ten columns would pass for a plain line where others were declared.
            _output.Append(line);
            if (line.Count(Tab) == 9)
                _output.Append("\t_"u8);
            return;
        }

        JudgeQuotes(line, count);
        var quotesEveryCell = Quoting.IsQuoted(line[_cells[0]]);
        for (var column = Column.Id; column <= Column.Misc; column++)
        {
            var start = _output.Length;
            var place = Dialect.PlaceOf(column);
            var cell = place < 0 ? default : line[_cells[place]];
            if (column is Column.Id or Column.Head)
                cell = cell.Trim((byte)' ');
            if (Dialect.IsExport && Quoting.IsQuoted(cell) && (cell.Length > 2 || quotesEveryCell))
                Quoting.AppendUnquoted(_output, cell);
            else
                _output.Append(cell);

            if (place < 0 && column == Column.Id)
                _output.AppendNumber(_wordsInSentence);
            else if (_output.Length == start)
                _output.Append((byte)'_');
            if (column != Column.Misc)
                _output.Append(Tab);
        }
    }

    /// <summary>Finds the cells and counts them, leaving out empty ones beyond the last column.</summary>
    private int Split(ReadOnlySpan<byte> line)
    {
        var (count, lastFilled) = (0, 0);
        Arrays.Ensure(ref _cells, Dialect.Columns.Length);
        foreach (var cell in line.Split(Tab))
        {
            if (count < Dialect.Columns.Length)
                _cells[count] = cell;
            count++;
            lastFilled = line[cell].ContainsAnyExcept(Lines.BlankFill) ? count : lastFilled;
        }

        return Math.Max(lastFilled, Math.Min(count, Dialect.Columns.Length));
    }

    // No treebank quotes an ID, a universal tag or a relation, and no spreadsheet leaves a lone quote unwrapped.
    private void JudgeQuotes(ReadOnlySpan<byte> line, int count)
    {
        for (var place = 0; place < count; place++)
        {
            var cell = line[_cells[place]];
            if (cell is [(byte)'"'] && Dialect.IsExport)
                Dialect = Dialect with { IsExport = false };
            else if (Dialect.Columns[place] is '0' or '3' or '7' && cell.Length > 2)
                MarkAsExport(Quoting.IsQuoted(cell));
        }
    }

    private void MarkAsExport(bool isEvident)
    {
        if (isEvident && !Dialect.IsExport)
            Dialect = Dialect with { IsExport = true };
    }
}
