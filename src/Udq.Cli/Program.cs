using Udq.Cli;
using Udq.Cli.Terminals;

return Tool.Run(args, Terminal.OfProcess());
