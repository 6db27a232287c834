using Udq.Conllu.Forms;
using Udq.Inputs;
using Udq.Scanning;

namespace Udq.Rewriting;

/// <summary>Writes all inputs to one stream, in the encoding of the first.</summary>
/// <param name="stream">Stays open.</param>
/// <param name="keepsEncoding">False to write UTF-8 regardless, as a terminal needs.</param>
internal sealed class StreamTarget(Stream stream, bool keepsEncoding = true) : RewriteTarget
{
    private Stream? _encoded;
    private bool _endsInsideSentence;

    /// <summary>Whether every input was read to its end, so that the output can stand in for them.</summary>
    public bool IsComplete { get; private set; } = true;

    public override void Write(Chunk chunk, ChunkChanges changes)
    {
        IsComplete &= !chunk.Input.HasFailed;
        var bytes = changes.ApplyTo(chunk.Raw.Span);
        if (bytes.IsEmpty)
            return;

        // A file that lacks its final blank line must not run into the next.
        _encoded ??= new FileFormat(Compression.None, keepsEncoding ? chunk.Input.Format.Encoding : null).Encode(stream);
        if (chunk.IsFirst && _endsInsideSentence)
            _encoded.Write("\n\n"u8);
        _encoded.Write(bytes);
        _endsInsideSentence = chunk.IsLast && Lines.FindSentenceBoundary(bytes, Math.Max(0, bytes.TrimEnd(" \t\r\n"u8).Length - 1)) < 0;
    }

    public override void Finish()
    {
        if (_encoded != stream)
            _encoded?.Dispose();
    }
}
