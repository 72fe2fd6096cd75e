using System.CommandLine;

return new RootCommand("Writes AngularJS dependency-injection annotations.").Parse(args).Invoke();
