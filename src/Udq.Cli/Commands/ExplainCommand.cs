using System.CommandLine;
using Udq.Cli.Options;
using Udq.Cli.Terminals;
using Udq.Compiler.Lowering;
using Udq.Compiler.Plans;

namespace Udq.Cli.Commands;

internal sealed class ExplainCommand : ToolCommand
{
    private readonly SourceOptions _source;

    public ExplainCommand(Terminal terminal)
        : base("explain", "Shows how a query or a replacement will be run: its prefilter and its plan.", terminal) =>
        _source = new SourceOptions(this, terminal, "QUERY", "A pattern or a replacement.");

    public override IReadOnlyList<string> Examples => ["""udq explain 'TREE_ (UPOS "VERB") [LEMMA "have"]'""", "udq explain -f queries.udq"];

    public override int Run(ParseResult arguments)
    {
        if (_source.PathsAfter(arguments, []).Count > 0)
            throw new UserError("give either a query or -f");
        Terminal.VerbatimOutput.Write(System.Text.Encoding.UTF8.GetBytes(PlanOutline.Write(Lowerer.Lower(_source.Read(arguments, wantsRewrites: null)))));
        return ExitCode.Success;
    }
}
