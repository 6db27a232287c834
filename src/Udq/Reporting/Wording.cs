namespace Udq.Reporting;

internal static class Wording
{
    /// <summary>A number and its noun, as in <c>1 line</c> and <c>2 lines</c>.</summary>
    public static string Counted(long count, string noun, bool groupsDigits = false) =>
        $"{(groupsDigits ? TextTable.Number(count) : count)} {noun}{(count == 1 ? "" : "s")}";
}
