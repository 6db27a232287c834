using System.Text;
using Udq.Compiler.Binding.Tree;

namespace Udq.Compiler.Lowering;

/// <summary>
/// A comparison of a field as an integer. A field's start key is its first eight bytes, with zeros after its end;
/// its end key is its last eight, with zeros before its start.
/// </summary>
/// <param name="IsAtEnd">Whether it reads the end key.</param>
/// <param name="Mask">The bits that matter.</param>
/// <param name="Bits">What they must be.</param>
/// <param name="IsComplete">False where the text is too long, so that words which pass must still be compared in full.</param>
internal sealed record KeyTest(bool IsAtEnd, ulong Mask, ulong Bits, bool IsComplete)
{
    private const int Width = sizeof(ulong);

    public static KeyTest? OfField(FieldPattern pattern)
    {
        // FEATS is put in order before it is compared.
        if (pattern.Field == Field.Feats || pattern.Value is not TextValue { Match: not TextMatch.Containing, Text.Length: > 0 } value)
            return null;

        var bytes = Encoding.UTF8.GetBytes(value.Match == TextMatch.Exactly ? value.Text + "\0" : value.Text);
        var isAtEnd = value.Match == TextMatch.EndingWith;
        var (mask, bits) = (0UL, 0UL);
        for (var count = 0; count < Math.Min(bytes.Length, Width); count++)
        {
            var shift = 8 * (isAtEnd ? Width - 1 - count : count);
            mask |= 0xFFUL << shift;
            bits |= (ulong)bytes[isAtEnd ? bytes.Length - 1 - count : count] << shift;
        }

        return new KeyTest(isAtEnd, mask, bits, bytes.Length <= Width);
    }
}
