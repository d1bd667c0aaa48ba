using System.Text;
using Linearize.Samples.CommandLine;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
return await SamplesCommand.RunAsync(args, Console.Out, Console.Error);
