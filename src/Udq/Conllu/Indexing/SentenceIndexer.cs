using System.Runtime.CompilerServices;
using Udq.Memory;
using static Udq.Conllu.SentenceBatch;

namespace Udq.Conllu.Indexing;

/// <summary>Turns a sentence's separators into rows and heads, and decides whether it is well formed.</summary>
internal static class SentenceIndexer
{
    /// <summary>Fills the batch's arrays from <c>entry.FirstWord</c> on, and the rest of the entry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryIndex(SentenceBatch batch, ref SentenceEntry entry)
    {
        var span = entry.Span;
        var written = batch.Separators.Scan(batch.Text, span.Start, span.End);
        var text = batch.Text.Padded;
        var offsets = batch.Separators.Offsets;

        var row = batch.Separators.Count;
        var comments = 0;
        for (; comments < span.LineCount && text.At(offsets.At(row) + 1) == '#'; comments++)
        {
            do
                row++;
            while (text.At(offsets.At(row)) != '\n');
        }

        entry.CommentCount = comments;
        entry.FirstRow = row;

        // The sentence's line ends are known by number. If every tenth separator is one, then all the others are tabs.
        var endRow = row + ((long)(span.LineCount - comments) * RowStep);
        if (endRow >= written || offsets.At((int)endRow) != span.End - 1)
            return false;

        var (rows, heads, sentenceOf) = (batch.Rows, batch.Heads, batch.SentenceOf);
        var beforeFirst = entry.FirstWord - 1;
        var sentence = batch.SentenceCount;
        int words = 0, highestId = 0;
        for (; row < endRow; row += RowStep)
        {
            if (text.At(offsets.At(row + RowStep)) != '\n')
                return false;
            if (ReadNumber(text, offsets.At(row) + 1, offsets.At(row + 1)) != words + 1)
            {
                var lastCovered = CheckRangeOrEmptyNode(batch.Cell(row, Column.Id), words);
                if (lastCovered < 0)
                    return false;
                highestId = Math.Max(highestId, lastCovered);
                continue;
            }

            var head = ReadNumber(text, offsets.At(row + (int)Column.Head) + 1, offsets.At(row + (int)Column.Head + 1));
            if (head < 0)
            {
                if (batch.Cell(row, Column.Head) is not [(byte)'_'])
                    return false;
                head = 0;
            }

            if (++words > Limits.WordsPerSentence)
                return false;
            highestId += (head - highestId) & ((highestId - head) >> 31);
            rows.At(beforeFirst + words) = row;
            heads.At(beforeFirst + words) = (beforeFirst + head) | ((head - 1) >> 31);
            sentenceOf.At(beforeFirst + words) = sentence;
        }

        entry.EndWord = entry.FirstWord + words;
        return words > 0 && highestId <= words && !Cycles.Exist(heads, entry.FirstWord, words);
    }

    /// <summary>The last word that a range covers, 0 for an empty node, and -1 for an ID that does not belong after <paramref name="words"/> words.</summary>
    public static int CheckRangeOrEmptyNode(ReadOnlySpan<byte> text, int words) => !TokenId.TryParse(text, out var id) ? -1 : id.Kind switch
    {
        TokenKind.Range when id.First == words + 1 && id.Second >= id.First => id.Second,
        TokenKind.EmptyNode when id.First == words => 0,
        _ => -1,
    };

    /// <summary>Converts up to four digits at once; -1 if the field is no number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ReadNumber(ReadOnlySpan<byte> text, int start, int end)
    {
        var length = end - start;
        if ((uint)(length - 1) >= 4)
            return TokenId.ParseNumber(text[start..end]);

        var digits = (text.UInt32At(start) ^ 0x30303030) << (32 - (8 * length));
        if ((((digits + 0x76767676) | digits) & 0x80808080) != 0)
            return -1;
        return (int)(((((digits * 10) + (digits >> 8)) & 0x00FF00FF) * (1 + (100 << 16))) >> 16);
    }
}
