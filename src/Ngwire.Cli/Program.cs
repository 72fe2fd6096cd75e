using Ngwire.Cli;

return (int)CommandLine.Run(args, Terminal.OfProcess());
