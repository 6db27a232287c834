using Udq.Alignment.Words;

namespace Udq.Alignment.Translation;

/// <summary>A word as the model sees it. Number 0 stands for whatever the sample did not have.</summary>
internal struct CodedWord
{
    public int Stem;
    public int Onset;
    public int Tag;

    /// <summary>The relation's number, doubled, plus one if the word follows its head.</summary>
    public int Arc;

    public bool IsFunctionWord;

    /// <summary>The logarithm of the number of content words in its subtree.</summary>
    public float Size;

    public Spelling Spelling;

    public readonly int Relation => Arc >> 1;
}

/// <summary>Numbers the stems, tags and relations of the sample. Once closed it is only read, from any thread.</summary>
internal sealed class Vocabulary
{
    /// <summary>Tags and relations past this many are all unknown, which bounds the tables over their pairs.</summary>
    public const int MostLabels = 128;

    private const int StemLetters = 5;
    private const int OnsetLetters = 3;

    // An ideograph or a syllable sign tells about as much as this many letters of an alphabet.
    private const int LettersPerIdeograph = 3;
    private const char FirstIdeograph = '\u2E80';

    private readonly Dictionary<string, int> _stems = [];
    private readonly Dictionary<string, int> _tags = [];
    private readonly Dictionary<string, int> _relations = [];
    private readonly Dictionary<string, Entry> _words = [];

    public bool IsClosed { get; set; }

    public int StemCount => _stems.Count + 1;

    public int TagCount => _tags.Count + 1;

    public int ArcCount => (_relations.Count + 1) * 2;

    public CodedWord[] Encode(PairSide side)
    {
        var (words, sizes) = (new CodedWord[side.Count], new int[side.Count]);
        for (var index = 0; index < words.Length; index++)
        {
            var word = side[index];
            var (form, tag, relation) = (Find(word.Form), word.Upos, word.Deprel.Split(':')[0]);
            var lemma = word.GetUtf8(Column.Lemma) is [(byte)'_'] ? form : Find(word.Lemma);
            words[index] = new CodedWord
            {
                Stem = lemma.Stem,
                Onset = lemma.Onset,
                Tag = Number(_tags, tag, MostLabels),
                Arc = (Number(_relations, relation, MostLabels) * 2) + (side.Heads[index] < index ? 1 : 0),
                IsFunctionWord = tag is "PUNCT" || relation is "case" or "det" or "aux" or "cop" or "mark" or "cc" or "clf" or "punct",
                Spelling = form.Spelling,
            };
        }

        foreach (var word in Enumerable.Range(0, words.Length).OrderByDescending(word => side.Depths[word]))
        {
            words[word].Size = MathF.Log(1 + sizes[word]);
            if (side.Heads[word] != PairSide.None)
                sizes[side.Heads[word]] += sizes[word] + (words[word].IsFunctionWord ? 0 : 1);
        }

        return words;
    }

    private static string Prefix(string letters, int width)
    {
        var length = 0;
        while (length < letters.Length && width > 0)
            width -= letters[length++] >= FirstIdeograph ? LettersPerIdeograph : 1;
        return letters[..length];
    }

    private Entry Find(string text)
    {
        if (_words.TryGetValue(text, out var entry))
            return entry;
        var spelling = new Spelling(text);
        entry = new Entry(spelling, Number(_stems, Prefix(spelling.Letters, StemLetters), int.MaxValue), Number(_stems, Prefix(spelling.Letters, OnsetLetters), int.MaxValue));
        return IsClosed ? entry : _words[text] = entry;
    }

    private int Number(Dictionary<string, int> numbers, string text, int most) =>
        numbers.TryGetValue(text, out var number) ? number : IsClosed || numbers.Count + 1 >= most ? 0 : numbers[text] = numbers.Count + 1;

    private sealed record Entry(Spelling Spelling, int Stem, int Onset);
}
