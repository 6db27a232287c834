namespace Udq.Cli;

/// <summary>Ends a command with a message and <see cref="ExitCode.Trouble"/>.</summary>
internal sealed class UserError(string message) : Exception(message);

/// <summary>Ends a command with <see cref="ExitCode.Trouble"/> after the reasons have been printed.</summary>
internal sealed class AlreadyReported : Exception;
