using System.Text;
using Linearize.Samples.CpSat;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
return await CpSatCommand.RunAsync(args, Console.Out, Console.Error);
