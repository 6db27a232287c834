using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Udq.Conllu.Forms;
using Udq.Memory;

namespace Udq.Conllu.Indexing;

/// <summary>
/// The one pass that every byte goes through. It finds the sentences, counts lines, and notices anything that
/// would make it unsafe to skip a sentence unread.
/// </summary>
internal sealed class Survey
{
    // Short enough that the byte-wide counters cannot overflow, and that little ASCII is checked as Unicode.
    private const int Stretch = 1024;

    private SentenceSpan[] _sentences = new SentenceSpan[64];
    private int _count;
    private int _blockStart;
    private int _blockLine;

    /// <summary>The blocks of lines that hold more than comments.</summary>
    public ReadOnlySpan<SentenceSpan> Sentences => _sentences.AsSpan(0, _count);

    public int LineCount { get; private set; }

    /// <summary>Whether the text departs from plain CoNLL-U in a way that <see cref="Normalizer"/> may mend.</summary>
    public bool IsUnusual { get; private set; }

    /// <summary>Whether some line has too few or too many tabs.</summary>
    public bool HasWrongColumnCount { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(TextView view)
    {
        var text = view.Padded;
        var length = view.Length;
        _count = _blockStart = _blockLine = 0;
        IsUnusual = length > 0 && !(view.Span.EndsWith("\n\n"u8) && (char)text[0] is '#' or '\n' or (>= '0' and <= '9'));

        var lines = 0;
        var surplusTabs = length > 0 && char.IsAsciiDigit((char)text[0]) ? -9L : 0;
        var odd = Vector256<byte>.Zero;
        for (var position = 0; position < length;)
        {
            var (stretchStart, stop) = (position, Math.Min(length, position + Stretch));
            Vector256<byte> tabCounts = default, tokenCounts = default, highBits = default;
            for (; position < stop; position += Vector256<byte>.Count)
            {
                var bytes = text.VectorAt(position);
                var following = text.VectorAt(position + 1);
                if (position + Vector256<byte>.Count >= length)
                {
                    // The padding may hold anything; a comment sign is harmless wherever it stands.
                    var remaining = Vector256.Create((byte)(length - position));
                    var filler = Vector256.Create((byte)'#');
                    bytes = Vector256.ConditionalSelect(Vector256.LessThan(Vector256<byte>.Indices, remaining), bytes, filler);
                    following = Vector256.ConditionalSelect(Vector256.LessThan(Vector256<byte>.Indices + Vector256<byte>.One, remaining), following, filler);
                }

                var lineEnds = Vector256.Equals(bytes, Vector256.Create((byte)'\n'));
                var tabs = Vector256.Equals(bytes, Vector256.Create((byte)'\t'));
                var beforeLineEnd = Vector256.Equals(following, Vector256.Create((byte)'\n'));
                var beforeDigit = AtMost(following - Vector256.Create((byte)'0'), 9);
                var beforeLineStart = beforeLineEnd | beforeDigit | Vector256.Equals(following, Vector256.Create((byte)'#'));

                // A control character, a line that begins strangely, an empty cell.
                odd |= Vector256.AndNot(AtMost(bytes, (byte)'\r'), tabs | (lineEnds & beforeLineStart)) | (tabs & AtMost(following, (byte)'\n'));
                tabCounts -= tabs;
                tokenCounts -= lineEnds & beforeDigit;
                highBits |= bytes;

                var lineEndBits = lineEnds.ExtractMostSignificantBits();
                for (var blanks = (lineEnds & beforeLineEnd).ExtractMostSignificantBits(); blanks != 0; blanks &= blanks - 1)
                {
                    var linesSoFar = lines + BitOperations.PopCount(lineEndBits & (blanks ^ (blanks - 1)));
                    AddBlock(position + BitOperations.TrailingZeroCount(blanks) + 1, linesSoFar);
                }

                lines += BitOperations.PopCount(lineEndBits);
            }

            surplusTabs += Sum(tabCounts) - (9 * Sum(tokenCounts));
            if (highBits.ExtractMostSignificantBits() != 0 && !IsUnusual)
                IsUnusual = !UnicodeCheck.IsComposedUtf8(view, stretchStart, stop);
        }

        LineCount = lines;
        IsUnusual |= odd != Vector256<byte>.Zero;
        HasWrongColumnCount = surplusTabs != 0;
        KeepSentences(view.Span);
    }

    /// <summary>Divides sentences at these line starts, which come in order, as if a blank line stood before each.</summary>
    public void SplitAt(ReadOnlySpan<byte> text, List<(int Offset, int Line)> cuts)
    {
        var (whole, next) = (Sentences.ToArray(), 0);
        Arrays.Ensure(ref _sentences, _count + cuts.Count);
        _count = 0;
        foreach (var found in whole)
        {
            var rest = found;
            for (; next < cuts.Count && cuts[next] is var (offset, line) && offset < rest.End; next++)
            {
                if (offset <= rest.Start)
                    continue;
                _sentences[_count++] = rest with { End = offset, LineCount = line - rest.LinesBefore };
                rest = new SentenceSpan(offset, rest.End, line, rest.LinesBefore + rest.LineCount - line);
            }

            _sentences[_count++] = rest;
        }

        KeepSentences(text);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<byte> AtMost(Vector256<byte> bytes, byte limit) => Vector256.Equals(Vector256.Min(bytes, Vector256.Create(limit)), bytes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Sum(Vector256<byte> counts) => Vector256.Sum((counts.AsUInt16() & Vector256.Create((ushort)0xFF)) + (counts.AsUInt16() >>> 8));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddBlock(int end, int linesSoFar)
    {
        if (end > _blockStart)
            Arrays.Ensure(ref _sentences, _count + 1).At(_count++) = new SentenceSpan(_blockStart, end, _blockLine, linesSoFar - _blockLine);
        (_blockStart, _blockLine) = (end + 1, linesSoFar + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void KeepSentences(ReadOnlySpan<byte> text)
    {
        var kept = 0;
        foreach (var found in _sentences.AsSpan(0, _count))
        {
            // Only the text's first block can begin with a blank line.
            var block = text[found.Start] == '\n' ? new SentenceSpan(found.Start + 1, found.End, found.LinesBefore + 1, found.LineCount - 1) : found;
            var lines = text[block.Start..block.End];

            // A declaration of columns, or a last cell in quotes.
            IsUnusual |= lines.StartsWith(Dialect.ColumnsComment) || lines is [.., (byte)'"', _];
            if (!HoldsOnlyComments(lines))
                _sentences[kept++] = block;
        }

        _count = kept;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HoldsOnlyComments(ReadOnlySpan<byte> lines) =>
        lines.IsEmpty || (lines[lines[..^1].LastIndexOf((byte)'\n') + 1] == '#' && lines[0] == '#' && lines.Count("\n#"u8) == lines.Count((byte)'\n') - 1);
}
