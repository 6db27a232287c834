using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;
using Udq.Conllu;
using Udq.Memory;

namespace Udq.Runtime;

/// <summary>
/// The feature key of each FEATS string. A language has a few hundred or thousand such strings, so one lookup per word
/// answers every feature test of every query.
/// </summary>
internal sealed class FeatureCache(IReadOnlyList<string> features)
{
    private const int CountShift = 56;
    private const int SlotBits = 12;
    private const int Width = 32;

    private readonly byte[][] _features = [.. features.Select(feature => Encoding.UTF8.GetBytes(feature))];
    private readonly short[] _slots = new short[1 << SlotBits];
    private readonly ByteBuffer _tails = new();
    private readonly ByteBuffer _ordered = new();

    // Entry 0 stands for an empty slot, and matches no string.
    private Entry[] _entries = [new Entry { Length = -1 }];
    private int _count = 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong KeyOf(ReadOnlySpan<byte> padded, int start, int end)
    {
        var length = end - start;
        var surplus = length - (2 * Width);
        var lengths = Vector256.Create((sbyte)((2 * Width) + (surplus & (surplus >> 31))));
        var first = padded.VectorAt(start) & Vector256.GreaterThan(lengths, Vector256<sbyte>.Indices).AsByte();
        var second = padded.VectorAt(start + Width) & Vector256.GreaterThan(lengths, Vector256<sbyte>.Indices + Vector256.Create((sbyte)Width)).AsByte();
        var mixed = (first.AsUInt32() + (second.AsUInt32() << 3) + (first.AsUInt32() >>> 17) + (second.AsUInt32() >>> 13))
            * Vector256.Create(0x9E3779B1, 0x85EBCA77, 0xC2B2AE3D, 0x27D4EB2F, 0x165667B1, 0xD3A2646D, 0xFD7046C5, 0xB55A4F09);
        var slot = (int)((Vector256.Sum(mixed) + ((uint)length * 0x9E3779B1)) >> (32 - SlotBits));

        ref var entry = ref _entries.At(_slots.At(slot));
        return entry.Length == length && surplus <= 0 && ((entry.First ^ first) | (entry.Second ^ second)) == Vector256<byte>.Zero
            ? entry.Key
            : Find(padded[start..end], slot, first, second);
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private ulong Find(ReadOnlySpan<byte> field, int home, Vector256<byte> first, Vector256<byte> second)
    {
        var tail = field[Math.Min(field.Length, 2 * Width)..];
        var slot = home;
        for (; _slots[slot] != 0; slot = (slot + 1) % _slots.Length)
        {
            ref var entry = ref _entries[_slots[slot]];
            if (entry.Length == field.Length && entry.First == first && entry.Second == second && _tails.Span.Slice(entry.TailStart, tail.Length).SequenceEqual(tail))
                return entry.Key;
        }

        if (_count > _slots.Length * 3 / 4 || _tails.Length > 1 << 20)
        {
            Array.Clear(_slots);
            _tails.Clear();
            (_count, slot) = (1, home);
        }

        Arrays.Ensure(ref _entries, _count + 1)[_count] = new Entry { First = first, Second = second, Key = Compute(field), Length = field.Length, TailStart = _tails.Length };
        _tails.Append(tail);
        _slots[slot] = (short)_count;
        return _entries[_count++].Key;
    }

    private ulong Compute(ReadOnlySpan<byte> field)
    {
        var (bits, count) = (0UL, 0UL);
        for (var items = new Attributes(FeatureOrder.Sorted(field, _ordered)); items.MoveNext(); count++)
        {
            for (var bit = 0; bit < _features.Length; bit++)
                bits |= items.Item.SequenceEqual(_features[bit]) ? 1UL << bit : 0;
        }

        return bits | (Math.Min(count, byte.MaxValue) << CountShift);
    }

    private struct Entry
    {
        public Vector256<byte> First;
        public Vector256<byte> Second;
        public ulong Key;
        public int Length;
        public int TailStart;
    }
}
