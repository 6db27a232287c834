using System.Text;

namespace Udq.Conllu.Forms;

/// <summary>What earlier lines have shown about how a file's token lines are written.</summary>
/// <param name="Columns">A letter for each of the file's columns: the digit of a <see cref="Column"/>, or <c>?</c> for one that udq does not read.</param>
/// <param name="IsExport">Whether a spreadsheet wrote the file, so that quotes around a cell are not part of it.</param>
internal sealed record Dialect(string Columns, bool IsExport)
{
    public static readonly Dialect Plain = new("0123456789", IsExport: false);

    public static ReadOnlySpan<byte> ColumnsComment => "# global.columns"u8;

    /// <summary>The place of a column in the file's lines, or -1.</summary>
    public int PlaceOf(Column column) => Columns.IndexOf((char)('0' + (int)column), StringComparison.Ordinal);

    /// <summary>Reads the names in <c># global.columns</c> or in a header row.</summary>
    public static string ReadColumns(ReadOnlySpan<byte> names, params char[] separators) => string.Concat(
        Encoding.UTF8.GetString(names).Split(separators, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).Select(LetterOf));

    private static char LetterOf(string name) => name.Trim('"').ToUpperInvariant() switch
    {
        "ID" => '0',
        "FORM" => '1',
        "LEMMA" => '2',
        "UPOS" or "UPOSTAG" => '3',
        "XPOS" or "XPOSTAG" => '4',
        "FEATS" => '5',
        "HEAD" => '6',
        "DEPREL" => '7',
        "DEPS" => '8',
        "MISC" => '9',
        _ => '?',
    };
}
