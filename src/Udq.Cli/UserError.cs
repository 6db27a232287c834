namespace Udq.Cli;

/// <summary>Ends a command with a message and <see cref="ExitCode.Trouble"/>.</summary>
internal sealed class UserError(string message) : Exception(message);
