// The Clojure jar, behind Ring, with Debian's Clojure and the packed command.
'use strict';
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { boot } = require('../behaviour/support/boot');
const { compile } = require('../behaviour/support/compile');
const { app, assertGreets, consumer, packages, version } = require('./support/consumer');

const ring = ['ring-core', 'ring-codec', 'commons-io', 'commons-codec', 'commons-fileupload', 'clj-time', 'joda-time']
  .map((name) => `/usr/share/java/${name}.jar`);

function site(t) {
  const user = consumer(t);
  const jar = `ngwire-optimus-${version}.jar`;
  fs.copyFileSync(path.join(packages, jar), user.at(jar));
  user.run('tar', ['-xzf', path.join(packages, `ngwire-${process.platform}-${process.arch}-${version}.tgz`)]);
  user.copy('tests/packages/optimus/site.clj', 'site.clj');
  user.env.PATH = user.at('package') + path.delimiter + user.env.PATH;
  const serve = (options, ...uris) => user.attempt('clojure', ['-cp', [jar, ...ring].join(':'), 'site.clj', 'public', options, ...uris]);
  return { ...user, serve };
}

const minified = (code) => compile(new Map([['bundle.js', code]]), { minify: true });

test('the sample boots minified under strictDi', async (t) => {
  const user = site(t);
  user.copy('samples/recipes/app', 'public');
  fs.renameSync(user.at('public/app.js'), user.at('public/0-app.js'));
  const { status, printed } = user.serve('{}', '/bundle.js');
  assert.deepEqual([status, printed], [0, '200 text/javascript\n']);
  const page = { html: '<main ng-view></main>', scripts: minified(user.read('served/bundle.js')), libs: ['route'], module: 'recipes' };
  assert.ok(await boot(page, async ({ window, settle }) => {
    await settle();
    return window.document.querySelectorAll('recipe-card').length;
  }) > 0);
});

test('the scripts are one project, ngwire.json counts but for its mode and output, and other assets stay', async (t) => {
  const user = site(t);
  const vendor = 'angular.module("v", []).run(function ($q) {});\n';
  const untouched = { 'main.js': app['main.js'], 'v.min.js': vendor, 'page.html': `<script>${vendor}</script>` };
  user.write('public', { ...app, ...untouched, 'w.js': 'angular.module("w", []).run(Elsewhere);' });
  user.write('.', { 'ngwire.json': '{ "annotate": { "mode": "remove", "output": "out", "sourceMap": true, "singleQuotes": true } }' });
  const { status, printed } = user.serve('{}', '/greeter.js', '/main.js', '/v.min.js', '/page.html');
  assert.equal(status, 0, printed);
  assert.match(printed, /^\/w\.js:1:\d+: warning unresolved-injectable/m);
  assert.match(user.read('served/greeter.js'), /\['who'\]/);
  for (const [file, text] of Object.entries(untouched)) assert.equal(user.read(`served/${file}`), text);
  await assertGreets(...minified(user.read('served/greeter.js') + user.read('served/main.js')));

  user.serve('{:config false :args ["--rename" "who whom"]}', '/greeter.js');
  assert.match(user.read('served/greeter.js'), /\["whom"\]/);
});

test('an error names the asset, and a missing command says what to do', (t) => {
  const user = site(t);
  user.write('public', { 'js/bad.js': 'a b' });
  assert.match(user.serve('{}').printed, /^\/js\/bad\.js:1:3: error syntax-error/m);
  assert.match(user.serve('{:command "no-such-ngwire"}').printed, /Cannot start ngwire.*:command/);
});
