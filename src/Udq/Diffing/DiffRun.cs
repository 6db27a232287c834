using Udq.Alignment;
using Udq.Memory;

namespace Udq.Diffing;

/// <summary>Compares every pair of two treebanks, on all cores and in order.</summary>
internal static class DiffRun
{
    /// <param name="corpus">The treebanks.</param>
    /// <param name="fields">What to compare; null for what suits the kind of pair.</param>
    /// <param name="threads">How many threads to use.</param>
    /// <param name="map">What to make of each pair's differences.</param>
    public static IEnumerable<T> Map<T>(ParallelCorpus corpus, DiffFields? fields, int threads, Func<PairDiff, T> map) =>
        corpus.Pairs().MapInOrder(threads, pair => map(new PairDiff(pair, fields ?? DiffFieldNames.DefaultFor(corpus.Mode))));

    /// <summary>Writes what <paramref name="append"/> makes of each pair that differs, and returns how many do.</summary>
    public static long Write(ParallelCorpus corpus, DiffFields? fields, int threads, Action<ByteBuffer, PairDiff> append, Stream stream)
    {
        var count = 0L;
        foreach (var text in Map(corpus, fields, threads, Render).OfType<ByteBuffer>())
        {
            stream.Write(text.Span);
            count++;
        }

        return count;

        ByteBuffer? Render(PairDiff diff)
        {
            if (diff.Differences.Count == 0)
                return null;
            var text = new ByteBuffer();
            append(text, diff);
            return text;
        }
    }
}
