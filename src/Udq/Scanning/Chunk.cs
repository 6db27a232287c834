using System.Diagnostics.CodeAnalysis;
using Udq.Conllu;
using Udq.Conllu.Forms;
using Udq.Conllu.Indexing;
using Udq.Memory;

namespace Udq.Scanning;

/// <summary>Whole sentences of one input: the unit of work of a scan. Chunks are reused, so keep nothing that points into one.</summary>
internal sealed class Chunk
{
    private readonly Survey _survey = new();
    private Normalizer? _normalizer;

    /// <summary>Holds <see cref="Raw"/> where that is not mapped.</summary>
    public ByteBuffer Buffer { get; } = new();

    [AllowNull]
    public OpenInput Input { get; private set; }

    /// <summary>The chunk's number within its input, from 0.</summary>
    public long Index { get; private set; }

    public bool IsFirst => Index == 0;

    /// <summary>Every input has a last chunk, which may be empty.</summary>
    public bool IsLast { get; set; }

    /// <summary>Whether the chunk belongs to another shard, and is read only to count lines and sentences.</summary>
    public bool IsForeign { get; set; }

    /// <summary>Why the input ends here, if it could not be read further. Such a chunk has no text.</summary>
    public string? Failure { get; set; }

    /// <summary>The bytes as the file has them, unpacked and in UTF-8.</summary>
    public TextView Raw { get; set; }

    /// <summary>The same lines as plain CoNLL-U.</summary>
    public TextView Text { get; private set; }

    /// <summary>Whether <see cref="Text"/> is a mended copy of <see cref="Raw"/>.</summary>
    public bool IsNormalized { get; private set; }

    /// <summary>The sentences of <see cref="Text"/>, malformed ones included.</summary>
    public ReadOnlySpan<SentenceSpan> Sentences => _survey.Sentences;

    /// <summary>Whether some line is known to be malformed, so that no sentence may be skipped unread.</summary>
    public bool IsSuspect => _survey.IsUnusual || _survey.HasWrongColumnCount;

    /// <summary>The dialect in force before the first line.</summary>
    public Dialect DialectBefore { get; private set; } = Dialect.Plain;

    public long LinesBefore { get; private set; }

    public long SentencesBefore { get; private set; }

    /// <summary>What had to be skipped. The scanner reports it when the chunk's turn comes.</summary>
    public List<InputProblem> Problems { get; } = [];

    public void Begin(OpenInput input, long index)
    {
        (Input, Index, Raw) = (input, index, TextView.Empty);
        (IsLast, IsForeign, Failure) = (false, false, null);
        Problems.Clear();
    }

    public void Report(long line, string message) => Problems.Add(new InputProblem(Input.Name, line, message));

    /// <summary>Where a line of a normalised chunk begins in <see cref="Raw"/>, and how it was read.</summary>
    public (int Start, Dialect Dialect) SourceOfLine(int line) =>
        line < _normalizer!.LineCount ? _normalizer.SourceOf(line) : (Raw.Length, _normalizer.Dialect);

    /// <summary>Where a sentence's lines lie in <see cref="Raw"/>.</summary>
    public Range RawRangeOf(in SentenceSpan span) =>
        IsNormalized ? SourceOfLine(span.LinesBefore).Start..SourceOfLine(span.LinesBefore + span.LineCount).Start : span.Start..span.End;

    /// <summary>Finds the sentences, assuming that the chunks before this one change nothing about how it is read.</summary>
    public void Prepare()
    {
        (Text, IsNormalized, DialectBefore) = (Raw, false, Input.Dialect);
        if (DialectBefore == Dialect.Plain)
        {
            _survey.Run(Raw);
            if (!_survey.IsUnusual)
                return;
        }

        _normalizer ??= new Normalizer();
        _normalizer.Run(Raw.Span, DialectBefore, IsFirst);
        (Text, IsNormalized) = (_normalizer.Text, true);
        _survey.Run(Text);
    }

    /// <summary>Takes over the line and sentence counts from the chunk before, which must have been placed.</summary>
    public void Place()
    {
        if (DialectBefore != Input.Dialect)
            Prepare();
        (LinesBefore, SentencesBefore) = (Input.LinesBefore, Input.SentencesBefore);

        var wrongKind = IsFirst && IsNormalized && !_normalizer!.SawTokenLine && _normalizer.SawOtherText ? DescribeWrongKind(Raw.Span) : null;
        if ((wrongKind ?? Failure) is not null || Input.HasFailed)
        {
            if (!Input.HasFailed && !IsForeign)
                Report(wrongKind is not null ? 1 : Raw.Length > 0 || LinesBefore > 0 ? LinesBefore + 1 : 0, wrongKind ?? Failure!);
            (Input.HasFailed, Raw) = (true, TextView.Empty);
            Prepare();
            return;
        }

        Input.LinesBefore += IsNormalized ? _normalizer!.LineCount : _survey.LineCount;
        Input.SentencesBefore += Sentences.Length;
        if (IsNormalized)
            Input.Dialect = _normalizer!.Dialect;
    }

    private static string DescribeWrongKind(ReadOnlySpan<byte> start) =>
        start.Contains((byte)0) || start.StartsWith("%PDF"u8) ? "this is a binary file, not CoNLL-U"
        : start.TrimStart(Lines.ByteOrderMark).TrimStart(" \t\r\n"u8) is [(byte)'<', ..] ? "this is XML, not CoNLL-U"
        : "this is not CoNLL-U: no line has tab-separated columns; `udq parse` turns raw text into CoNLL-U";
}
