using BenchmarkDotNet.Attributes;

namespace Udq.Benchmarks;

/// <summary>The same queries as generated C# and as expression trees, counted on one thread. Allocation must not grow with the copies.</summary>
public class BackEnds
{
    private QuerySet _compiled = Samples.All;
    private Treebank _treebank = Treebank.FromText("");
    private string _path = "";

    [Params(1, 10)]
    public int Copies { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        _compiled = QuerySet.Load(Path.Combine(AppContext.BaseDirectory, "samples.udq"));
        _path = Data.WriteCorpus(Copies);
        _treebank = Treebank.Open(_path, new ReadOptions { Threads = 1 });
        if (!RunTime().SequenceEqual(Generated()))
            throw new InvalidOperationException("The back ends disagree.");
    }

    [GlobalCleanup]
    public void Clean() => File.Delete(_path);

    [Benchmark(Baseline = true)]
    public IReadOnlyDictionary<string, long> RunTime() => _treebank.Count(_compiled);

    [Benchmark]
    public IReadOnlyDictionary<string, long> Generated() => _treebank.Count(Samples.All);
}
