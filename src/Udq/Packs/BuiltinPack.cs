using Udq.Compiler.Diagnostics;
using Udq.Compiler.Text;

namespace Udq.Packs;

/// <summary>A <c>.udq</c> file of this folder, which <c>builtin:NAME</c> stands for wherever a path can.</summary>
/// <param name="Name">The file's name, without its ending.</param>
/// <param name="Rules">Its generated rules, which save compiling when they run alone. Null if it declares none.</param>
internal sealed record BuiltinPack(string Name, Func<QuerySet>? Rules = null)
{
    public const string Prefix = "builtin:";

    public static IReadOnlyList<BuiltinPack> All =>
    [
        new("ud", static () => Ud.AllRules),
        new("v1-to-v2", static () => V1ToV2.AllRules),
    ];

    public static bool IsNamedBy(string path) => path.StartsWith(Prefix, StringComparison.Ordinal);

    /// <exception cref="IOException">No pack has this name.</exception>
    public static BuiltinPack Find(string path)
    {
        var (name, names) = (path[Prefix.Length..], All.Select(pack => pack.Name).ToList());
        return All.FirstOrDefault(pack => pack.Name == name) ?? throw new IOException(Spelling.Nearest(name, names) is { } nearest
            ? $"no such pack; did you mean {Prefix}{nearest}?"
            : $"no such pack; there are {string.Join(", ", names.Select(known => Prefix + known))}");
    }

    public SourceText Read()
    {
        using var reader = new StreamReader(typeof(BuiltinPack).Assembly.GetManifestResourceStream(Prefix + Name)!);
        return new SourceText(reader.ReadToEnd(), Prefix + Name);
    }
}
