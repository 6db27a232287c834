using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;
using Udq.Memory;

namespace Udq.Scanning;

/// <summary>
/// Finds a literal by a vector search for its three rarest bytes. The base library's search looks for the first
/// and the last, which here are mostly tabs.
/// </summary>
internal sealed class LiteralFinder
{
    private const int Width = 32;

    // The vector loads reach this far past a candidate, which the text's padding must cover.
    private const int Reach = TextView.Padding - Width;

    private readonly byte[] _literal;
    private readonly int _first;
    private readonly int _second;
    private readonly int _third;

    public LiteralFinder(string literal)
    {
        _literal = Encoding.UTF8.GetBytes(literal);
        Span<int> ranked = stackalloc int[Math.Min(_literal.Length, Reach)];
        for (var place = 0; place < ranked.Length; place++)
            ranked[place] = (Commonness(_literal[place]) * Reach) + place;
        ranked.Sort();
        (_first, _second, _third) = (ranked[0] % Reach, ranked[1 % ranked.Length] % Reach, ranked[2 % ranked.Length] % Reach);
    }

    /// <summary>The offset of the first occurrence that lies between two offsets, or <see cref="int.MaxValue"/>.</summary>
    public int Find(TextView view, int start, int end)
    {
        var text = view.Padded;
        var (first, second, third) = (_first, _second, _third);
        var (a, b, c) = (Vector256.Create(_literal[first]), Vector256.Create(_literal[second]), Vector256.Create(_literal[third]));
        var lastStart = end - _literal.Length;
        for (var position = start; position <= lastStart; position += Width)
        {
            // Two of the bytes rule out most of the text, two vectors at a time.
            while (position + (2 * Width) <= lastStart && (Both(text, position + first, a, position + second, b) | Both(text, position + Width + first, a, position + Width + second, b)) == Vector256<byte>.Zero)
                position += 2 * Width;

            var candidates = (Both(text, position + first, a, position + second, b) & Vector256.Equals(text.VectorAt(position + third), c)).ExtractMostSignificantBits();
            for (; candidates != 0; candidates &= candidates - 1)
            {
                var offset = position + BitOperations.TrailingZeroCount(candidates);
                if (offset <= lastStart && IsAt(text, offset))
                    return offset;
            }
        }

        return int.MaxValue;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<byte> Both(ReadOnlySpan<byte> text, int first, Vector256<byte> a, int second, Vector256<byte> b) =>
        Vector256.Equals(text.VectorAt(first), a) & Vector256.Equals(text.VectorAt(second), b);

    // A plain loop: a call here would make the search keep its vectors in memory.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsAt(ReadOnlySpan<byte> text, int offset)
    {
        var literal = _literal;
        for (var place = 0; place < literal.Length; place++)
        {
            if (text.At(offset + place) != literal[place])
                return false;
        }

        return true;
    }

    // Separators and the letters of feature names fill any treebank; the lead byte of a script fills that language's.
    private static int Commonness(byte value) =>
        "wkhvfjgcydlpPNbm:tsaoiunr|=_e\t"u8.IndexOf(value) is >= 0 and var rank ? rank + 2 : value >= 0xC0 ? 20 : 1;
}
