namespace Udq.Alignment.Pairing;

/// <summary>Pairs the n-th sentence with the n-th.</summary>
internal static class PositionPairing
{
    public static IEnumerable<SentenceGroup> Pair(SentenceFeed first, SentenceFeed second)
    {
        while (first.TryTake(out var sentence))
        {
            second.TryTake(out var partner);
            yield return SentenceGroup.Of(sentence, partner);
        }

        while (second.TryTake(out var extra))
        {
            if (extra is not null)
                yield return SentenceGroup.OfSecond(extra);
        }
    }
}
