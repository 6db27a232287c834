using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Udq.Alignment.Translation;

/// <summary>Expected numbers of links between the stems of two languages.</summary>
internal sealed class StemTable(int stemCount)
{
    private const float ChanceFloor = 0.15f;
    private const float ShareSmoothing = 1f;

    private readonly Dictionary<long, float> _links = [];
    private readonly float[] _ofFirst = new float[stemCount];
    private readonly float[] _ofSecond = new float[stemCount];

    // For each first stem, a bit for each partner modulo 64: most pairs are ruled out without a look-up.
    private readonly ulong[] _partners = new ulong[stemCount];
    private float _total;

    public void Clear()
    {
        _links.Clear();
        Array.Clear(_ofFirst);
        Array.Clear(_ofSecond);
        Array.Clear(_partners);
        _total = 0;
    }

    public void Add(int first, int second, float probability)
    {
        CollectionsMarshal.GetValueRefOrAddDefault(_links, Key(first, second), out _) += probability;
        _ofFirst[first] += probability;
        _ofSecond[second] += probability;
        _partners[first] |= 1UL << second;
        _total += probability;
    }

    public float LinksOfFirst(int stem) => _ofFirst[stem];

    public float LinksOfSecond(int stem) => _ofSecond[stem];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayHave(int first, int second) => (_partners[first] & (1UL << second)) != 0;

    /// <summary>Scores two stems by their links elsewhere. Without leaving out the link's own count, rare words would confirm themselves.</summary>
    public float Score(int first, int second, float own, float associationWeight, float shareWeight)
    {
        if (!_links.TryGetValue(Key(first, second), out var count) || (count -= own) < 0.01f)
            return 0;
        var (a, b) = (_ofFirst[first] - own, _ofSecond[second] - own);
        return (associationWeight * MathF.Log(1 + (count / (ChanceFloor + (a * b / _total)))))
            + (shareWeight * count / MathF.Sqrt((a + ShareSmoothing) * (b + ShareSmoothing)));
    }

    // The odd factor keeps keys distinct and mixes their halves, which a long's hash code only XORs.
    private static long Key(int first, int second) => (((long)first << 32) | (uint)second) * 0x2545F4914F6CDD1D;
}
