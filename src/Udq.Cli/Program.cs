using Udq.Cli;
using Udq.Cli.Terminals;

using var profile = args.Length > 0 && Tool.IsCommand(args[0]) ? StartupProfile.Begin(args[0]) : null;
return Tool.Run(args, Terminal.OfProcess());
