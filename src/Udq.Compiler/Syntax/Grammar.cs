using Parlot;
using Parlot.Fluent;
using Udq.Compiler.Diagnostics;
using Udq.Compiler.Text;

namespace Udq.Compiler.Syntax;

/// <summary>
/// <code>
/// file  = (declarer | term)*
/// term  = word | text | mark | group | number | regex | stray
/// group = "(" term* ")" | "[" term* "]" | "{" term* "}"
/// </code>
/// Every input parses: a mistake is reported and stands as a term.
/// </summary>
internal static class Grammar
{
    private static readonly Parser<IReadOnlyList<Term>> File = Build();

    public static IReadOnlyList<Term> Parse(SourceText source, DiagnosticBag diagnostics)
    {
        try
        {
            if (source.Text.Length > LanguageLimits.SourceBytes / 3 && System.Text.Encoding.UTF8.GetByteCount(source.Text) > LanguageLimits.SourceBytes)
                throw new LimitException(new Location(source, 0, 0), "4 MiB for a .udq file");
            var result = default(ParseResult<IReadOnlyList<Term>>);
            return File.Parse(new SyntaxContext(source, diagnostics), ref result) ? result.Value : [];
        }
        catch (LimitException limit)
        {
            diagnostics.PastLimit(limit.Location, limit.Message);
            return [new ErrorTerm(limit.Location)];
        }
    }

    private static Parser<IReadOnlyList<Term>> Build()
    {
        var term = Deferred<Term>();
        var terms = ZeroOrMany(term);
        term.Parser = OneOf(Tokens.Word, Tokens.Text, Tokens.Mark, Group(0, terms), Group(1, terms), Group(2, terms), Tokens.Number, Tokens.Regex, Tokens.Stray);
        return ZeroOrMany(OneOf(term, Tokens.Declarer));
    }

    private static Parser<Term> Group(int kind, Parser<IReadOnlyList<Term>> terms) =>
        Tokens.Bracket(SyntaxContext.Openers[kind]).Then((context, opener) => Open((SyntaxContext)context, kind, opener))
            .And(terms)
            .And(ZeroOrOne(Tokens.Bracket(SyntaxContext.Closers[kind])))
            .Then<Term>((context, parts) => Close((SyntaxContext)context, kind, parts.Item1, parts.Item2, parts.Item3.Count > 0 ? parts.Item3[0] : null));

    private static Term Open(SyntaxContext context, int kind, Term opener) =>
        ++context.OpenBrackets[kind] <= LanguageLimits.Nesting ? opener : throw LimitException.Nesting(opener.Location);

    private static GroupTerm Close(SyntaxContext context, int kind, Term opener, IReadOnlyList<Term> terms, Term? closer)
    {
        context.OpenBrackets[kind]--;
        if (closer is null && !terms.Any(term => term is ErrorTerm or GroupTerm { IsClosed: false }))
            context.Report.Unclosed(opener.Location, SyntaxContext.Closers[kind].ToString());
        var last = closer ?? (terms.Count > 0 ? terms[^1] : opener);
        return new GroupTerm(opener.Location.Through(last.Location), SyntaxContext.Openers[kind], terms, closer is not null);
    }
}
