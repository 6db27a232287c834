namespace Udq.Searching;

/// <summary>Makes an object of each hit, on the searching threads, and hands the objects on in order.</summary>
/// <param name="convert">Must copy what it needs: the view is reused.</param>
/// <param name="deliver">Takes some objects, and returns false to end the search.</param>
internal sealed class ListSink<T>(Func<HitView, T> convert, Func<T[], bool> deliver) : HitSink
{
    private const int MostWordsHeld = 1 << 20;

    public override HitOutput CreateOutput() => new Output(convert, deliver);

    private sealed class Output(Func<HitView, T> convert, Func<T[], bool> deliver) : HitOutput
    {
        private readonly List<T> _items = [];
        private long _words;

        public override bool IsFull => _words > MostWordsHeld;

        public override void Add(HitView hit)
        {
            _words += hit.First.Batch[hit.First.Sentence].WordCount;
            _items.Add(convert(hit));
        }

        public override bool Commit()
        {
            var proceeds = _items.Count == 0 || deliver([.. _items]);
            _items.Clear();
            _words = 0;
            return proceeds;
        }
    }
}
