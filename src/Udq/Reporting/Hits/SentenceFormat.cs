using Udq.Conllu;
using Udq.Conllu.Forms;
using Udq.Memory;
using Udq.Searching;

namespace Udq.Reporting.Hits;

/// <summary>Each sentence with a hit once: whole and as the file has it, or only its identifier.</summary>
internal sealed class SentenceFormat(FormatOptions options, bool writesIds) : HitFormat
{
    public override void Write(ByteBuffer output, HitView hit)
    {
        if (!hit.IsFirstInSentence)
            return;

        // In a pair, the sentences of the second side follow those of the first in the batch.
        var batch = hit.Source.Batch;
        var (secondStart, secondEnd) = hit.Pair is null || options.Side == 1 ? (0, 0) : (hit.Pair.First.Count, batch.SentenceCount);
        var start = output.Length;
        if (options.Side != 2)
            Write(output, hit, hit.First.SourceSentence, hit.First.File);
        for (var sentence = secondStart; sentence < secondEnd; sentence++)
        {
            output.Append(writesIds && output.Length > start ? "\t"u8 : default);
            Write(output, hit, sentence, hit.Pair!.Second[sentence - secondStart].File);
        }

        output.Append(writesIds && output.Length > start ? "\n"u8 : default);
    }

    private void Write(ByteBuffer output, HitView hit, int sentence, string file)
    {
        var batch = hit.Source.Batch;
        if (writesIds)
        {
            if (Comments.TryFind(batch.CommentsOf(sentence), "sent_id"u8, out var id) && !id.IsEmpty)
                output.Append(id);
            else
                output.Append($"{file}:{batch[sentence].Line}");
            return;
        }

        var lines = hit.Chunk is { } chunk ? chunk.Raw.Span[chunk.RawRangeOf(batch[sentence].Span)] : batch.TextOf(sentence);
        lines = lines.StartsWith(Lines.ByteOrderMark) ? lines[Lines.ByteOrderMark.Length..] : lines;
        var (length, endLength) = Lines.Measure(lines);
        var lineEnd = endLength == 0 ? "\n"u8 : lines.Slice(length, endLength);
        output.Append(lines);
        output.Append(lines[^1] is (byte)'\n' or (byte)'\r' ? default : lineEnd);
        output.Append(lines[^1] == '\r' ? "\r"u8 : lineEnd);
    }
}
