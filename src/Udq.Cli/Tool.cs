using System.CommandLine;
using System.Text;
using Udq.Cli.Commands;
using Udq.Cli.Terminals;

namespace Udq.Cli;

/// <summary>The command line: picks the command, and turns failures into messages and exit codes.</summary>
internal static class Tool
{
    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            var root = new RootCommand("Searches, rewrites and checks Universal Dependencies treebanks.");
            foreach (var command in Commands(terminal))
                root.Subcommands.Add(command);

            // A pattern such as `@file` or `[..]` is no response file or directive.
            var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
            if (parsed.Errors.Count > 0 && parsed.Action is not System.CommandLine.Help.HelpAction)
                throw new UserError($"{parsed.Errors[0].Message}\nTry `udq {(parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ")}--help`.");
            return parsed.CommandResult.Command is ToolCommand chosen && parsed.Action == chosen.Action ? chosen.Run(parsed) : Help.Show(parsed, terminal);
        }
        catch (ClosedPipeException)
        {
            return ExitCode.Success;
        }
        catch (AlreadyReported)
        {
            return ExitCode.Trouble;
        }
        catch (Exception error)
        {
            terminal.Say($"udq: {Describe(error)}");
            return ExitCode.Trouble;
        }
    }

    private static IEnumerable<ToolCommand> Commands(Terminal terminal) =>
    [
        new SearchCommand(terminal),
        new RewriteCommand(terminal),
        new CheckCommand(terminal),
        new ExplainCommand(terminal),
        new ParseCommand(terminal),
        new ServeCommand(terminal),
        new ValidateCommand(terminal),
        new StatsCommand(terminal),
        new CompareCommand(terminal),
        new AlignCommand(terminal),
        new MergeCommand(terminal),
        new DiffCommand(terminal),
        new AuditCommand(terminal),
        new RepairCommand(terminal),
    ];

    private static string Describe(Exception error) => error switch
    {
        UserError or TreebankException or IOException or UnauthorizedAccessException or InvalidDataException => error.Message,
        EncoderFallbackException lacking => $"the file's encoding has no character U+{(int)(lacking.CharUnknown == 0 ? lacking.CharUnknownHigh : lacking.CharUnknown):X4}",
        OutOfMemoryException => "out of memory",
        _ => $"internal error, please report it: {(Environment.GetEnvironmentVariable("UDQ_TRACE") is null ? $"{error.GetType().Name}: {error.Message}" : error)}",
    };
}
