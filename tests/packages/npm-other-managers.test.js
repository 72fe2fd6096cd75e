// The recipes of the manual for Yarn 1 and pnpm: ngwire itself, and a drop-in under a real wrapper.
'use strict';
const assert = require('node:assert/strict');
const { createRequire } = require('node:module');
const path = require('node:path');
const { PassThrough, Readable } = require('node:stream');
const { text } = require('node:stream/consumers');
const { test } = require('node:test');
const { appsIn, kanbanColumns } = require('./npm/apps');
const { bundlers } = require('./npm/bundlers');
const { core, install, packed, succeeded, version } = require('./npm/install');

const tools = install({ dependencies: { pnpm: '10.34.10', yarn: '1.22.22' } });
const registry = succeeded(tools.run('npm', ['config', 'get', 'registry'])).trim();

const devDependencies = { ...core(), 'browserify-ngannotate': '2.0.0' };
const resolutions = { ...core(), 'ng-annotate': packed('ng-annotate') };

// Each gets a cache of its own, because Yarn takes two packed files of one name and version for the same.
for (const [name, flags] of [
  ['yarn', ['--non-interactive', '--cache-folder', '.cache']],
  ['pnpm', ['--no-frozen-lockfile', '--store-dir', '.cache']],
]) {
  test(`${name}: the command, a plugin and a drop-in work`, async () => {
    const root = tools.write({ 'package.json': JSON.stringify({ private: true, devDependencies, resolutions }) }, name);
    succeeded(tools.bin(name, ['install', '--registry', registry, ...flags], { cwd: root }));
    assert.equal(succeeded(tools.run(path.join(root, 'node_modules/.bin/ngwire'), ['--version'])).trim(), version);

    const installed = createRequire(path.join(root, 'package.json'));
    const { esbuild } = bundlers((id) => (id === 'esbuild' ? require(id) : installed(id)));
    const sample = appsIn({ write: (files) => tools.write(files, `${name}/kanban`) }).kanban();
    assert.equal(await kanbanColumns((await esbuild.build(sample)).code), 3);

    // ng-annotate cannot read `?.`, so this passes only on the new engine.
    const source = Readable.from([Buffer.from('app.run(function ($q) { $q?.when(); });')]);
    const wrapper = installed('browserify-ngannotate')('app.js', { _flags: {} });
    assert.match(await text(source.pipe(wrapper).pipe(new PassThrough())), /\["\$q", /);
  });
}
