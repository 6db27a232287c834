using Udq.Cli;
using Udq.Cli.Terminals;

if (args.Length > 0)
    Preloading.StartFor(args[0]);
return Tool.Run(args, Terminal.OfProcess());
