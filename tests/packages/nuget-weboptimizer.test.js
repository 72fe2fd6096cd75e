// Ngwire.WebOptimizer in running ASP.NET Core apps, which listen on 127.0.0.1 only.
'use strict';
const assert = require('node:assert/strict');
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const { test } = require('node:test');
const { setTimeout } = require('node:timers/promises');
const { boot } = require('../behaviour/support/boot');
const { absurd, app, assertGreets, assertRefusesAbsurd, dotnetConsumer, project, version } = require('./support/consumer');

/** Starts the app that was built into the folder's bin, and calls `use` with a way to get a page and to wait for a line of its log. */
async function serve(user, folder, args, use) {
  const server = spawn('dotnet', [...args, '--urls', 'http://127.0.0.1:0'], { cwd: user.at(folder), env: user.env });
  const closed = once(server, 'close');
  let log = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (chunk) => (log += chunk));
  async function logged(pattern) {
    for (let turn = 0; turn < 600 && !pattern.test(log) && server.exitCode === null; turn++) await setTimeout(100);
    assert.match(log, pattern);
    return pattern.exec(log);
  }

  try {
    const [, origin] = await logged(/listening on: (http:\/\/127\.0\.0\.1:\d+)\s/);
    await use(async (route, status = 200) => {
      const response = await fetch(origin + route, { redirect: 'error', signal: AbortSignal.timeout(60_000) });
      assert.equal(response.status, status, log);
      return response.text();
    }, logged);
  } finally {
    server.kill();
    await closed;
  }
}

test('the ASP.NET sample serves a minified bundle that boots under strictDi', async (t) => {
  const user = dotnetConsumer(t);
  for (const folder of ['samples/aspnet', 'samples/recipes', 'node_modules/angular', 'node_modules/angular-route']) user.copy(folder, folder);
  const reference = `<PackageReference Include="Ngwire.WebOptimizer" Version="${version}" />`;
  user.write('samples/aspnet', { 'Recipes.csproj': user.read('samples/aspnet/Recipes.csproj').replace(/<ProjectReference .*/, reference) });
  user.run('dotnet', ['build', '-o', 'bin'], 'samples/aspnet');

  await serve(user, 'samples/aspnet', ['bin/Recipes.dll'], async (get) => {
    const [page, bundle, angular] = [await get('/'), await get('/app.js'), await get('/angular.js')];
    assert.match(angular, /ngRoute/);
    assert.doesNotMatch(bundle, /\(\$routeProvider/, 'Parameters are renamed.');
    const html = page.replace(' ng-app="recipes" ng-strict-di', '');
    const cards = await boot({ html, scripts: [bundle], libs: ['route'], module: 'recipes' }, async ({ window, settle }) => {
      await settle();
      return window.document.querySelectorAll('recipe-card h2').length;
    });
    assert.equal(cards, 6);
  });
});

test('AnnotateAngular', async (t) => {
  const user = dotnetConsumer(t);
  user.write('site/wwwroot', { ...app, 'bad.js': '\nvar x = ;\n', 'one.js': 'angular.module("app").run(function (who) { who(); });' });
  user.write('site/wwwroot', { 'deep.js': absurd });
  user.write('site', {
    'site.csproj': project('Microsoft.NET.Sdk.Web', 'Ngwire.WebOptimizer'),
    'Program.cs': `var builder = WebApplication.CreateBuilder(args);
      var options = new Ngwire.AnnotateOptions { Rename = new Dictionary<string, string> { ["who"] = builder.Configuration["name"] } };
      builder.Services.AddWebOptimizer(pipeline =>
      {
          pipeline.AddJavaScriptBundle("/plain.js", "greeter.js", "main.js");
          pipeline.AddJavaScriptBundle("/app.js", "greeter.js", "main.js").AnnotateAngular();
          pipeline.AddJavaScriptBundle("/broken.js", "greeter.js", "main.js", "bad.js").AnnotateAngular();
          pipeline.AddJavaScriptBundle("/absurd.js", "deep.js").AnnotateAngular();
          pipeline.MinifyJsFiles("one.js").AnnotateAngular(options);
      });
      var app = builder.Build();
      app.UseWebOptimizer();
      app.Run();`,
  });
  user.run('dotnet', ['build', '-o', 'bin'], 'site');

  await serve(user, 'site', ['bin/site.dll', '--name', 'first'], async (get, logged) => {
    await t.test('is what makes the bundle boot', async () => {
      await assert.rejects(assertGreets(await get('/plain.js')), /strictdi/);
      await assertGreets(await get('/app.js'));
    });
    await t.test("logs an error at its place, and does the bundle's other files", async () => {
      assert.match(await get('/broken.js'), /Greeter\.\$inject/);
      await logged(/bad\.js:2:9: error syntax-error/);
    });
    await t.test('fails the request for absurd nesting, and keeps the server up', async () => {
      await get('/absurd.js', 500);
      assertRefusesAbsurd((await logged(/InvalidDataException: .*\n/)).input);
      await get('/app.js');
    });
    await t.test('takes single files and options', async () => assert.match(await get('/one.js'), /\["first",function/));
  });
  await serve(user, 'site', ['bin/site.dll', '--name', 'second'], (get) =>
    t.test('does not serve what was cached under other options', async () => assert.match(await get('/one.js'), /\["second",function/)));
});
