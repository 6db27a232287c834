using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Udq.Memory;

namespace Udq.Conllu.Indexing;

/// <summary>The offsets of the tabs and line ends of some sentences, found in one vector pass.</summary>
internal sealed class SeparatorIndex
{
    private const int Stretch = 4096;

    // For each byte of a comparison mask, the places of its set bits.
    private static readonly int[] BitPlaces = MakeBitPlaces();

    private int[] _offsets = [];

    public int[] Offsets => _offsets;

    /// <summary>How many offsets are in use. <see cref="Scan"/> writes after them.</summary>
    public int Count { get; set; }

    /// <summary>Writes the offset before <paramref name="start"/>, then the separators up to <paramref name="end"/>, and possibly a few beyond.</summary>
    /// <returns>The place after the last one written.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Scan(TextView view, int start, int end)
    {
        var text = view.Padded;
        var places = BitPlaces;
        var count = Count;
        Arrays.Ensure(ref _offsets, count + 1)[count++] = start - 1;
        while (start < end)
        {
            var stop = Math.Min(end, start + Stretch);
            var offsets = Arrays.Ensure(ref _offsets, count + (stop - start) + TextView.Padding);
            var origin = Vector256.Create(start);
            for (; start < stop; start += Vector256<byte>.Count)
            {
                var bytes = text.VectorAt(start);
                var mask = (Vector256.Equals(bytes, Vector256.Create((byte)'\t')) | Vector256.Equals(bytes, Vector256.Create((byte)'\n')))
                    .ExtractMostSignificantBits();

                // Eight places are stored for each byte of the mask and the surplus is overwritten, so nothing branches.
                (places.VectorAt((int)(mask & 0xFF) * 8) + origin).StoreAt(offsets, count);
                origin += Vector256.Create(8);
                (places.VectorAt((int)((mask >> 8) & 0xFF) * 8) + origin).StoreAt(offsets, count + BitOperations.PopCount(mask << 24));
                origin += Vector256.Create(8);
                (places.VectorAt((int)((mask >> 16) & 0xFF) * 8) + origin).StoreAt(offsets, count + BitOperations.PopCount(mask << 16));
                origin += Vector256.Create(8);
                (places.VectorAt((int)(mask >> 24) * 8) + origin).StoreAt(offsets, count + BitOperations.PopCount(mask << 8));
                origin += Vector256.Create(8);
                count += BitOperations.PopCount(mask);
            }
        }

        return count;
    }

    private static int[] MakeBitPlaces()
    {
        var places = new int[256 * 8];
        for (var mask = 0; mask < 256; mask++)
        {
            for (int rest = mask, place = mask * 8; rest != 0; rest &= rest - 1)
                places[place++] = BitOperations.TrailingZeroCount(rest);
        }

        return places;
    }
}
