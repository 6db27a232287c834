using Udq.Compiler.Text;

namespace Udq.Compiler.Diagnostics;

internal sealed record Diagnostic(DiagnosticKind Kind, Location Location, string Message);
