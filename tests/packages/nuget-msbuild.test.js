// Ngwire.MSBuild in a web project. The steps build on each other, as a user's edits do.
'use strict';
const assert = require('node:assert/strict');
const fs = require('node:fs');
const { test } = require('node:test');
const { readTree } = require('../behaviour/support/files');
const { absurd, app, assertGreets, assertRefusesAbsurd, dotnetConsumer, project } = require('./support/consumer');

test('Ngwire.MSBuild', async (t) => {
  const user = dotnetConsumer(t);
  const setItems = (items) => user.write('site', { 'site.csproj': project('Microsoft.NET.Sdk.Web', 'Ngwire.MSBuild', items) });
  const annotate = '<Ngwire Include="My Scripts" Destination="wwwroot/js" />';
  const msbuild = (...args) => user.attempt('dotnet', ['msbuild', '-v:normal', '-tl:off', ...args], 'site');
  const failure = () => {
    const { status, printed } = msbuild('-t:Ngwire');
    assert.equal(status, 1, printed);
    return printed;
  };
  const build = (...args) => {
    const { status, printed } = msbuild('-t:Ngwire', ...args);
    assert.equal(status, 0, printed);
    return printed;
  };
  const upToDate = /ngwire annotate is up to date/;

  setItems(annotate);
  user.write('site', { 'Program.cs': 'WebApplication.Create().Run();', 'wwwroot/js/own.js': '// Not generated\n' });
  user.write('site/My Scripts', { ...app, 'old.js': 'var old;\n' });

  await t.test('the first publish holds the annotated scripts', async () => {
    user.run('dotnet', ['publish', '-c', 'Debug', '-o', '../out'], 'site');
    await assertGreets(user.read('out/wwwroot/js/greeter.js'), user.read('out/wwwroot/js/main.js'));
    assert.equal(user.read('site/My Scripts/greeter.js'), app['greeter.js']);
    assert.deepEqual(fs.readdirSync(user.at('out')).filter((file) => /ngwire/i.test(file)), []);
  });

  await t.test('a second build runs nothing, yet brings back a deleted output', () => {
    fs.rmSync(user.at('site/wwwroot/js/main.js'));
    assert.match(build(), upToDate);
    assert.ok(user.has('site/wwwroot/js/main.js'));
  });

  await t.test('a change in the registering file alone updates the defining file', () => {
    user.write('site/My Scripts', { 'main.js': 'angular.module("app", []);\n' });
    fs.utimesSync(user.at('site/My Scripts/main.js'), 1e9, 1e9);
    build();
    assert.equal(user.read('site/wwwroot/js/greeter.js'), app['greeter.js']);
    user.write('site/My Scripts', app);
  });

  await t.test('a new ngwire.json counts', () => {
    build();
    user.write('site', { 'ngwire.json': '{ "annotate": { "singleQuotes": true } }' });
    build();
    assert.match(user.read('site/wwwroot/js/greeter.js'), /\['who'\]/);
  });

  await t.test('a change in an extended tsconfig counts', () => {
    user.write('site', { 'tsconfig.json': '{ "extends": "../rules/base.json" }', '../rules/base.json': '{}' });
    user.write('site/My Scripts', { 'module.js': 'import "@/greeter";\n' });
    build();
    assert.match(build(), upToDate);
    user.write('rules', { 'base.json': '{ broken' });
    assert.match(build(), /base\.json\(1,\d+\): warning unreadable-config/);
    for (const file of ['tsconfig.json', 'My Scripts/module.js']) fs.rmSync(user.at('site', file));
  });

  await t.test("a deleted source's output goes, in any configuration", () => {
    fs.rmSync(user.at('site/My Scripts/old.js'));
    user.run('dotnet', ['publish', '--no-restore', '-c', 'Release', '-o', '../out2'], 'site');
    assert.deepEqual(['site', 'out2'].map((folder) => user.has(`${folder}/wwwroot/js/old.js`)), [false, false]);
  });

  await t.test("MSBuild's own marks in a file's name mean nothing", () => {
    const name = 'a; b%20 $(c) é.js';
    user.write('site/My Scripts', { [name]: 'var odd;\n' });
    build();
    build();
    assert.equal(user.read(`site/wwwroot/js/${name}`), 'var odd;\n');
    fs.rmSync(user.at('site/My Scripts', name));
    build();
    assert.ok(!user.has(`site/wwwroot/js/${name}`));
  });

  await t.test('an error fails the build, at its place, until it is corrected', () => {
    user.write('site/My Scripts', { 'bad.js': '\nvar x = ;\n' });
    assert.match(failure(), /My Scripts.bad\.js\(2,9\): error syntax-error: /);
    assert.match(failure(), /1 Error\(s\)/);
    assert.ok(user.has('site/wwwroot/js/main.js'));
  });

  await t.test('absurd nesting is a short error', () => {
    user.write('site/My Scripts', { 'deep.js': absurd });
    assertRefusesAbsurd(failure());
    fs.rmSync(user.at('site/My Scripts/deep.js'));
  });

  await t.test('a warning shows in every build, and can be made an error', () => {
    user.write('site/My Scripts', { 'bad.js': 'angular.module("app").run(function ({ a }) {});\n' });
    assert.match(build(), /bad\.js\(1,\d+\): warning nameless-parameter: /);
    const again = msbuild('-t:Ngwire', '-warnAsError:nameless-parameter');
    assert.match(again.printed, upToDate);
    assert.match(again.printed, /bad\.js\(1,\d+\): error nameless-parameter: /);
    assert.equal(again.status, 1);
    fs.rmSync(user.at('site/My Scripts/bad.js'));
  });

  await t.test('check reports its findings, and sees a change in a folder that its settings name', () => {
    setItems(`${annotate}<Ngwire Include="My Scripts" Command="check" Arguments="--ignore missing-annotation" />`);
    user.write('site', {
      'ngwire.json': '{ "check": { "format": "json", "lib": ["my libs"] } }',
      'my libs/clock.js': 'angular.module("clock", []).value("now", 1);\n',
      'My Scripts/timer.js': 'angular.module("timer", ["clock"]).run(function (now) { now(); });\n',
    });
    assert.match(build(), /0 Warning\(s\)/);
    assert.match(build(), /ngwire check is up to date/);
    user.write('site', { 'my libs/clock.js': 'angular.module("clock", []);\n' });
    assert.match(msbuild('-t:Ngwire').printed, /timer\.js\(1,\d+\): (error|warning) unknown-[\w-]+: .*`now`/);
    for (const file of ['ngwire.json', 'my libs', 'My Scripts/timer.js']) fs.rmSync(user.at('site', file), { recursive: true });
  });

  await t.test('Visual Studio is told of the sources', () => {
    const { stdout } = user.run('dotnet', ['msbuild', '-t:_NgwireListSources', '-getItem:UpToDateCheckInput'], 'site');
    assert.ok(JSON.parse(stdout).Items.UpToDateCheckInput.some((item) => item.Identity.endsWith('greeter.js')), stdout);
  });

  await t.test('a wrong item is refused', () => {
    setItems('<Ngwire Include="My Scripts" Destination="My Scripts/" />');
    assert.match(failure(), /is also a source/);
    setItems('<Ngwire Include="My Scripts/*.js" Destination="My Scripts" />');
    assert.match(failure(), /is among the sources/);
    setItems('<Ngwire Include="My Scripts" />');
    assert.match(failure(), /has no Destination/);
    setItems('<Ngwire Include="My Scripts" Destination="wwwroot/js" Arguments="--nonsense" />');
    assert.match(failure(), /error [\w-]+: .*--nonsense/);
    assert.equal(user.read('site/My Scripts/greeter.js'), app['greeter.js']);
  });

  await t.test('a destination that is a source by another name is refused', () => {
    fs.symlinkSync('My Scripts', user.at('site/alias'), 'junction');
    setItems('<Ngwire Include="My Scripts" Destination="alias" />');
    assert.match(failure(), /is also a source/);
    setItems('<Ngwire Include="My Scripts/*.js" Destination="alias" />');
    assert.match(failure(), /is among the sources/);
    fs.unlinkSync(user.at('site/alias'));

    user.write('site', { 'shared/tool.js': 'var tool;\n' });
    fs.mkdirSync(user.at('site/links'));
    fs.symlinkSync('../shared/tool.js', user.at('site/links/tool.js'));
    setItems('<Ngwire Include="links" Destination="shared" />');
    assert.match(failure(), /is among the sources/);
    for (const folder of ['shared', 'links']) fs.rmSync(user.at('site', folder), { recursive: true });
  });

  await t.test('a result does not replace a file of the user in a source folder', () => {
    setItems('<Ngwire Include="My Scripts" Command="build" Destination="My Scripts/greeter.js" />');
    assert.match(failure(), /would replace `My Scripts.greeter\.js`/);
    assert.equal(user.read('site/My Scripts/greeter.js'), app['greeter.js']);
  });

  await t.test('an earlier output that is now a source is not deleted', () => {
    setItems('<Ngwire Include="My Scripts" Destination="annotated" />');
    build();
    setItems('<Ngwire Include="annotated" Destination="wwwroot/js" />');
    build();
    user.run('dotnet', ['clean'], 'site');
    assert.deepEqual(fs.readdirSync(user.at('site/annotated')).sort(), Object.keys(app));
    fs.rmSync(user.at('site/annotated'), { recursive: true });
  });

  await t.test('an output folder inside sources outside the project is not read again', () => {
    user.write('client', app);
    setItems('<Ngwire Include="../client" Destination="../client/dist" />');
    build();
    user.write('client', { 'more.js': 'var more;\n' });
    build();
    assert.match(build(), upToDate);
    assert.deepEqual(fs.readdirSync(user.at('client/dist')).sort(), [...Object.keys(app), 'more.js']);
  });

  await t.test("a finding keeps a file's name that reads like a message", { skip: process.platform === 'win32' }, () => {
    user.write('odd', { 'a: info b: é.js': 'var x = ;\n' });
    setItems('<Ngwire Include="../odd" Destination="wwwroot/js" />');
    assert.match(failure(), /a: info b: é\.js\(1,9\): error syntax-error: /);
  });

  await t.test('an output folder inside the sources is not read again', () => {
    setItems('<Ngwire Include="." Destination="wwwroot/js" Arguments="--sourcemap-file" />');
    build();
    assert.match(build(), upToDate);
    assert.deepEqual(fs.readdirSync(user.at('site/wwwroot/js')).sort(), ['My Scripts', 'own.js']);
    assert.ok(user.has('site/wwwroot/js/My Scripts/greeter.js.map'));
  });

  await t.test('a destination that ends in .js is one file', async () => {
    setItems('<Ngwire Include="My Scripts" Command="build" Destination="wwwroot/js/app.js" />');
    build();
    await assertGreets(user.read('site/wwwroot/js/app.js'));
  });

  await t.test('cleaning deletes the outputs and nothing else', () => {
    user.run('dotnet', ['clean'], 'site');
    assert.deepEqual([...readTree(user.at('site/wwwroot')).keys()], ['js/own.js']);
  });
});
