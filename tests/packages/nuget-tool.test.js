// The tool and the library, from their packed files.
'use strict';
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { pathToFileURL } = require('node:url');
const { repository } = require('../behaviour/support/files');
const { absurd, app, assertGreets, assertRefusesAbsurd, consumer, dotnetConsumer, project, version } = require('./support/consumer');
const { assertToolWorks, installTool, installedFiles } = require('./support/tool');

/** Leaves the user every program on the path but the C compilers. */
function hideCompilers(user) {
  fs.mkdirSync(user.at('bin'));
  const seen = new Set(['clang', 'gcc']);
  for (const folder of user.env.PATH.split(path.delimiter).filter(fs.existsSync)) {
    for (const name of fs.readdirSync(folder).filter((each) => !seen.has(each))) {
      seen.add(name);
      fs.symlinkSync(path.resolve(folder, name), user.at('bin', name));
    }
  }
  user.env.PATH = user.at('bin');
}

test('on musl, the tool is the portable command', { skip: process.platform !== 'linux' }, async (t) => {
  const user = consumer(t);
  // This makes the SDK take itself to run on Alpine.
  user.env.DOTNET_RUNTIME_ID = `linux-musl-${process.arch}`;
  installTool(user);
  assert.ok(installedFiles(user).includes('ngwire.dll'));
  await assertToolWorks(user);
});

// Without a compiler the clone packs the portable command. That tests the fallback, and spares a second native build.
test("a clone installs the tool by the README's commands", async (t) => {
  const user = consumer(t);
  user.run('git', ['clone', '--quiet', pathToFileURL(repository).href, 'clone']);
  hideCompilers(user);
  user.env.RunAnalyzers = 'false';
  const [commands] = user.read('clone/README.md').match(/^scripts\/pack tool && dotnet tool install\b.*/m);
  user.run('bash', ['-ec', commands.replace('--global', '--tool-path ../tools')], 'clone');
  assert.ok(installedFiles(user).includes('ngwire.dll'));
  await assertToolWorks(user);
});

test('the library annotates, and has its XML docs', async (t) => {
  const user = dotnetConsumer(t);
  user.write('user', {
    ...app,
    'deep.js': absurd,
    'user.csproj': project('Microsoft.NET.Sdk', 'Ngwire.Core'),
    'Program.cs': `var project = new Ngwire.AnnotationProject(args.Select(path => new Ngwire.SourceFile(path, File.ReadAllText(path))));
      File.WriteAllLines("bundle.js", args.Select(path => project.Annotate(path).Text));
      Console.WriteLine(Ngwire.Annotator.Annotate(new("deep.js", File.ReadAllText("deep.js"))).Diagnostics.Single());`,
  });
  assertRefusesAbsurd(user.run('dotnet', ['run', '--', ...Object.keys(app)], 'user').stdout);
  await assertGreets(user.read('user/bundle.js'));
  assert.match(user.read(`.packages/ngwire.core/${version}/lib/net10.0/Ngwire.Core.xml`), /T:Ngwire\.AnnotationProject/);
});
