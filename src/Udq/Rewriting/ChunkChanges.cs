using System.Runtime.InteropServices;
using Udq.Memory;

namespace Udq.Rewriting;

/// <summary>A line of a chunk, and the range of <see cref="ChunkChanges.NewLines"/> that takes its place: empty if it is dropped.</summary>
/// <param name="Line">How many of the chunk's lines precede it.</param>
/// <param name="Start">Where it begins in the chunk's raw bytes.</param>
/// <param name="End">Where it ends there, after its line end.</param>
/// <param name="NewStart">Where the new line begins.</param>
/// <param name="NewEnd">Where the new line ends.</param>
internal readonly record struct LineChange(int Line, int Start, int End, int NewStart, int NewEnd);

/// <summary>What a rewrite does to one chunk.</summary>
internal sealed class ChunkChanges
{
    private readonly ByteBuffer _result = new();

    public List<LineChange> Lines { get; } = [];

    public ByteBuffer NewLines { get; } = new();

    public int SentenceCount { get; set; }

    public void Clear()
    {
        Lines.Clear();
        NewLines.Clear();
        _result.Clear();
        SentenceCount = 0;
    }

    /// <summary>The chunk's bytes with the changes made. They are put together once.</summary>
    public ReadOnlySpan<byte> ApplyTo(ReadOnlySpan<byte> raw)
    {
        if (Lines.Count == 0 || _result.Length > 0)
            return Lines.Count == 0 ? raw : _result.Span;

        var copied = 0;
        foreach (var change in CollectionsMarshal.AsSpan(Lines))
        {
            _result.Append(raw[copied..change.Start]);
            _result.Append(NewLines.Span[change.NewStart..change.NewEnd]);
            copied = change.End;
        }

        _result.Append(raw[copied..]);
        return _result.Span;
    }
}
