using System.Text;
using System.Text.Unicode;
using Udq.Memory;

namespace Udq.Conllu.Forms;

/// <summary>Puts text in Unicode's composed form, NFC.</summary>
internal static class Composition
{
    /// <summary>Composes what a buffer holds from <paramref name="start"/> on. Bytes that are not UTF-8 stay as they are.</summary>
    public static void ComposeFrom(ByteBuffer buffer, int start)
    {
        var written = buffer.Span[start..];
        if (Ascii.IsValid(written) || UnicodeCheck.IsComposedUtf8(buffer.View, start, buffer.Length) || !Utf8.IsValid(written))
            return;

        // The base library refuses to normalise the noncharacter U+FFFE.
        var composed = string.Join('\uFFFE', Encoding.UTF8.GetString(written).Split('\uFFFE').Select(part => part.Normalize()));
        buffer.Truncate(start);
        buffer.Append(composed);
    }
}
