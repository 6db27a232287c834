namespace Udq.Alignment;

/// <summary>The words of one side of a pair as a forest, counted from 0 through its sentences.</summary>
internal sealed class PairSide
{
    /// <summary>The head of a root.</summary>
    public const int None = -1;

    private readonly Word[] _words;

    public PairSide(IReadOnlyList<Sentence> sentences)
    {
        Sentences = sentences;
        _words = new Word[sentences.Sum(static sentence => sentence.WordCount)];
        Heads = new int[_words.Length];
        var start = 0;
        foreach (var sentence in sentences)
        {
            for (var word = 0; word < sentence.WordCount; word++)
            {
                _words[start + word] = new Word(sentence, word + 1);
                Heads[start + word] = sentence.HeadIds[word] == 0 ? None : start + sentence.HeadIds[word] - 1;
            }

            start += sentence.WordCount;
        }
    }

    public IReadOnlyList<Sentence> Sentences { get; }

    public int Count => _words.Length;

    public int[] Heads { get; }

    /// <summary>Each word's children, in order.</summary>
    public int[][] Children => field ??= FindChildren();

    /// <summary>Each word's distance from its root.</summary>
    public int[] Depths => field ??= FindDepths();

    public Word this[int word] => _words[word];

    private int[][] FindChildren()
    {
        var (children, counts) = (new int[Count][], new int[Count]);
        foreach (var head in Heads)
        {
            if (head != None)
                counts[head]++;
        }

        for (var word = 0; word < Count; word++)
            children[word] = counts[word] == 0 ? [] : new int[counts[word]];
        for (var word = Count - 1; word >= 0; word--)
        {
            if (Heads[word] != None)
                children[Heads[word]][--counts[Heads[word]]] = word;
        }

        return children;
    }

    private int[] FindDepths()
    {
        var depths = new int[Count];
        var open = new Stack<int>(Enumerable.Range(0, Count).Where(word => Heads[word] == None));
        while (open.TryPop(out var head))
        {
            foreach (var child in Children[head])
            {
                depths[child] = depths[head] + 1;
                open.Push(child);
            }
        }

        return depths;
    }
}
