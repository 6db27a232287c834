using Udq.Memory;
using Udq.Reporting;

namespace Udq.Alignment;

internal static class PlaceJson
{
    /// <summary>Appends the keys that say where one side of a pair stands: <c>file</c>, <c>line</c>, <c>sentence</c> and <c>sent_id</c>.</summary>
    public static void Append(ByteBuffer output, Sentence sentence, long line)
    {
        output.Append("\"file\":"u8);
        output.AppendJson(sentence.File);
        output.Append($",\"line\":{line},\"sentence\":{sentence.Number},\"sent_id\":");
        if (sentence.Id is { } id)
            output.AppendJson(id);
        else
            output.Append("null"u8);
    }
}
