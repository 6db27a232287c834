using System.Text;
using Udq.Build;

using var output = new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false));
if (args is [var settingsPath])
    return BuildStep.Run(settingsPath, output) ? 0 : 1;
output.WriteLine("This program is run by the targets of the Udq.Build package. For a command line, install Udq.Tool.");
return 2;
