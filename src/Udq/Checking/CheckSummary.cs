using Udq.Memory;
using Udq.Reporting;
using Udq.Runtime;

namespace Udq.Checking;

/// <summary>How many findings each rule had.</summary>
internal sealed class CheckSummary(IReadOnlyList<CompiledQuery> rules, Baseline? baseline)
{
    private readonly long[] _reported = new long[rules.Count];
    private readonly long[] _known = new long[rules.Count];

    public void Add(int rule, bool isKnown) => (isKnown ? _known : _reported)[rule]++;

    /// <summary>Whether a finding of at least this severity was reported.</summary>
    public bool Reaches(Severity severity) => Enumerable.Range(0, rules.Count).Any(rule => _reported[rule] > 0 && rules[rule].Severity >= severity);

    /// <summary>A row for each rule that had findings, the gravest first, and the totals.</summary>
    public override string ToString()
    {
        var rows = Enumerable.Range(0, rules.Count).Where(rule => _reported[rule] + _known[rule] > 0)
            .OrderByDescending(rule => rules[rule].Severity).ThenByDescending(rule => _reported[rule]).ThenByDescending(rule => _known[rule]).ToList();
        TableColumn[] counts = baseline is null ? [new("findings", IsNumber: true)] : [new("new", IsNumber: true), new("known", IsNumber: true)];
        var table = new TextTable([.. counts, new("severity"), new("fix"), new("rule")]);
        foreach (var rule in rows)
        {
            long[] numbers = [_reported[rule], _known[rule]];
            table.Add([.. numbers.Take(counts.Length).Select(TextTable.Number), rules[rule].Severity.ToString().ToLowerInvariant(), rules[rule].Fix is null ? "" : "yes", rules[rule].Name]);
        }

        var text = new ByteBuffer();
        if (rows.Count > 0)
            table.AppendTo(text, default);
        return text + Totals();
    }

    private string Totals()
    {
        var totals = $"{Wording.Counted(rules.Count, "rule", groupsDigits: true)}: {Wording.Counted(_reported.Sum(), baseline is null ? "finding" : "new finding", groupsDigits: true)}";
        if (baseline is null)
            return totals;
        var unmet = baseline.CountUnmet(rules.Select(rule => rule.Name).ToHashSet());
        return $"{totals}, {TextTable.Number(_known.Sum())} in the baseline" + (unmet > 0 ? $", which lists {TextTable.Number(unmet)} more that did not occur" : "");
    }
}
