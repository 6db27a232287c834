using System.Text;
using Udq.Inputs;
using Udq.Scanning;

namespace Udq;

/// <summary>CoNLL-U files, read anew and on all cores by each call. It holds nothing open, and can be shared between threads.</summary>
public sealed class Treebank
{
    private readonly ReadOptions _options;

    internal Treebank(IReadOnlyList<InputSource> sources, ReadOptions? options) => (Sources, _options) = (sources, options ?? new ReadOptions());

    internal IReadOnlyList<InputSource> Sources { get; }

    /// <summary>Opens a file, the <c>*.conllu</c> files below a folder, or the files that a glob matches.</summary>
    public static Treebank Open(string path, ReadOptions? options = null) => OpenAll([path], options);

    /// <summary>Opens several files, folders or globs as one treebank, in the order given.</summary>
    public static Treebank OpenAll(IEnumerable<string> paths, ReadOptions? options = null) => new([.. paths.SelectMany(InputFinder.Find)], options);

    /// <summary>A treebank of CoNLL-U text held in memory, which hits and problems call <paramref name="name"/>.</summary>
    public static Treebank FromText(string conllu, string name = "<text>", ReadOptions? options = null) =>
        new([InputSource.FromBytes(name, Encoding.UTF8.GetBytes(conllu))], options is null ? null : options with { Encoding = null });

    /// <summary>All sentences, in file order.</summary>
    public IEnumerable<Sentence> ReadSentences(CancellationToken cancellation = default) => ScanStream.Sentences(Sources, _options.ForScan(cancellation));
}
