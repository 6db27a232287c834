using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Udq.Conllu;
using Udq.Memory;

namespace Udq.Runtime;

/// <summary>
/// Compares fields as integers. A start key is a field's first eight bytes, with zeros after its end; an end key is its
/// last eight, with zeros before its start; a feature key has a bit for each feature of the plan, under their number.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class WordKeys
{
    // A kind of key is a field for start keys, that plus EndKeys for end keys, or FeatureKeys.
    private const int EndKeys = 12;
    private const int FeatureKeys = 2 * EndKeys;

    private readonly SentenceBatch _batch;
    private readonly WordSets _sets;
    private readonly IReadOnlyList<string> _featureNames;
    private readonly ulong[][] _columns = new ulong[FeatureKeys + 1][];
    private FeatureCache? _features;
    private int _builtColumns;

    internal WordKeys(SentenceBatch batch, WordSets sets, IReadOnlyList<string> features) => (_batch, _sets, _featureNames) = (batch, sets, features);

    /// <summary>Whether the masked start key of a word's field is <paramref name="bits"/>.</summary>
    public bool StartIs(int word, Field field, ulong mask, ulong bits) => (KeyOf(word, (int)field) & mask) == bits;

    /// <summary>Whether the masked end key of a word's field is <paramref name="bits"/>.</summary>
    public bool EndIs(int word, Field field, ulong mask, ulong bits) => (KeyOf(word, EndKeys + (int)field) & mask) == bits;

    /// <summary>The words of a set for which <see cref="StartIs"/> holds.</summary>
    public void SelectByStart(int into, int within, Field field, ulong mask, ulong bits) => Select(into, within, (int)field, mask, bits);

    /// <summary>The words of a set for which <see cref="EndIs"/> holds.</summary>
    public void SelectByEnd(int into, int within, Field field, ulong mask, ulong bits) => Select(into, within, EndKeys + (int)field, mask, bits);

    /// <summary>The words of a set whose masked feature key is <paramref name="bits"/>.</summary>
    public void SelectByFeatures(int into, int within, ulong mask, ulong bits) => Select(into, within, FeatureKeys, mask, bits);

    internal void Reset() => _builtColumns = 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Select(int into, int within, int kind, ulong mask, ulong bits)
    {
        // Reading every word's key pays off when many are asked about, and lets later tests compare four at a time.
        Span<ulong> result = _sets.Blocks(into), candidates = _sets.Blocks(within);
        var keys = (_builtColumns >> kind & 1) != 0 ? _columns[kind] : Count(candidates) * 4 > _batch.NodeCount ? Build(kind) : null;
        var (masks, wanted) = (Vector256.Create(mask), Vector256.Create(bits));
        for (var block = 0; block < result.Length; block++)
        {
            var (rest, passed, first) = (candidates[block], 0UL, block << 6);
            if (keys is not null && BitOperations.PopCount(rest) > 6)
            {
                for (var place = 0; place < 64; place += 16)
                {
                    var sixteen = Vector256.Equals(keys.VectorAt(first + place) & masks, wanted).ExtractMostSignificantBits()
                        | (Vector256.Equals(keys.VectorAt(first + place + 4) & masks, wanted).ExtractMostSignificantBits() << 4)
                        | (Vector256.Equals(keys.VectorAt(first + place + 8) & masks, wanted).ExtractMostSignificantBits() << 8)
                        | (Vector256.Equals(keys.VectorAt(first + place + 12) & masks, wanted).ExtractMostSignificantBits() << 12);
                    passed |= (ulong)sixteen << place;
                }

                result[block] = passed & rest;
                continue;
            }

            for (; rest != 0; rest &= rest - 1)
            {
                var word = first + BitOperations.TrailingZeroCount(rest);
                passed |= (((keys is null ? KeyOf(word, kind) : keys.At(word)) & mask) == bits ? 1UL : 0) << word;
            }

            result[block] = passed;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Count(ReadOnlySpan<ulong> blocks)
    {
        var count = 0;
        foreach (var block in blocks)
            count += BitOperations.PopCount(block);
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ulong[] Build(int kind)
    {
        var count = _batch.NodeCount;
        _columns[kind] ??= [];
        var keys = Arrays.Ensure(ref _columns[kind], (count | 63) + 1);
        var text = _batch.Text.Padded;
        var (rows, offsets, column) = (_batch.Rows, _batch.Separators.Offsets, ColumnOf(kind));
        if (kind == FeatureKeys)
        {
            var features = _features ??= new FeatureCache(_featureNames);
            for (var word = 0; word < count; word++)
                keys.At(word) = features.KeyOf(text, offsets.At(rows.At(word) + column) + 1, offsets.At(rows.At(word) + column + 1));
        }
        else
        {
            for (var word = 0; word < count; word++)
                keys.At(word) = TextKey(text, offsets.At(rows.At(word) + column) + 1, offsets.At(rows.At(word) + column + 1), kind);
        }

        _builtColumns |= 1 << kind;
        return keys;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ulong KeyOf(int word, int kind)
    {
        var place = _batch.Rows[word] + ColumnOf(kind);
        var (start, end) = (_batch.Separators.Offsets[place] + 1, _batch.Separators.Offsets[place + 1]);
        return kind == FeatureKeys ? (_features ??= new FeatureCache(_featureNames)).KeyOf(_batch.Text.Padded, start, end) : TextKey(_batch.Text.Padded, start, end, kind);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ColumnOf(int kind) =>
        kind == FeatureKeys ? (int)Column.Feats : (kind < EndKeys ? kind : kind - EndKeys) is var field && field == (int)Field.BaseRelation ? (int)Column.Deprel : field;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong TextKey(ReadOnlySpan<byte> text, int start, int end, int kind)
    {
        if (kind == EndKeys + (int)Field.BaseRelation && text[start..end].IndexOf((byte)':') is >= 0 and var colon)
            end = start + colon;

        // The shifts go in two halves, since one of 64 bits would shift by none.
        var surplus = end - start - 8;
        var half = -4 * (surplus & (surplus >> 31));
        if (kind >= EndKeys)
            return text.UInt64At(start + (surplus & ~(surplus >> 31))) << half << half;

        var key = text.UInt64At(start) & (ulong.MaxValue >> half >> half);
        if (kind != (int)Field.BaseRelation)
            return key;
        var notColons = key ^ 0x3A3A3A3A3A3A3A3A;
        var colons = (notColons - 0x0101010101010101) & ~notColons & 0x8080808080808080;
        return key & (((colons & (0 - colons)) >> 7) - 1);
    }
}
