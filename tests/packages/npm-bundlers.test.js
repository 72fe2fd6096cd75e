// The bundler plugins, under the real bundlers.
'use strict';
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { setTimeout } = require('node:timers/promises');
const { originalPositionFor, TraceMap } = require('@jridgewell/trace-mapping');
const { boot } = require('../behaviour/support/boot');
const { readTree, repository } = require('../behaviour/support/files');
const { bundlers } = require('./npm/bundlers');
const { core, install, succeeded } = require('./npm/install');

const project = install({
  dependencies: {
    ...core(), esbuild: '0.28.2', 'esbuild-loader': '4.5.0', rollup: '4.70.0', 'thread-loader': '4.0.4', vite: '8.4.2', webpack: '5.113.0',
  },
});
const all = bundlers(project.require);

let apps = 0;
const appOf = (files, more) => ({ root: project.write(files, `app${apps++}`), entry: 'main.js', ...more });

const inbox = 'export function Inbox($http) {\n  this.get = $http.get;\n}\n';
const imported = 'import { Inbox } from "./inbox.js"; window.keep = Inbox;\n';
const registered = `${imported}angular.module("app", []).service("inbox", Inbox);\n`;
const annotation = /\$inject ?= ?\[["`]\$http["`]\]/;
const inboxWorks = (code) => boot({ scripts: [code] }, ({ get }) => get('inbox').get === get('$http').get);

function kanbanColumns(code) {
  return boot({ html: '<ui-view></ui-view>', scripts: [code], libs: ['ui-router'], module: 'kanban' }, async ({ window, settle }) => {
    await settle();
    return window.document.querySelectorAll('task-column').length;
  });
}

/** Saves the entry again now and then, because no watcher says when it has begun to listen. */
async function followsTheRegisteringFile(start) {
  const app = appOf({ 'inbox.js': inbox, 'main.js': imported });
  const watcher = await start(app);
  try {
    for (const [main, isAnnotated] of [[imported, false], [registered, true], [imported, false]]) {
      for (let turn = 0, code = ''; !code.includes('.get') || annotation.test(code) !== isAnnotated; turn++) {
        assert.ok(turn < 300, `The output stayed:\n${code}`);
        if (turn % 30 === 0) project.write({ 'main.js': main }, app.root);
        await setTimeout(100);
        code = await watcher.read();
      }
    }
  } finally {
    await watcher.close();
  }
}

for (const [name, { build, watch }] of Object.entries(all)) {
  test(`${name}: the module sample boots minified under strictDi, and not without the plugin`, async () => {
    const app = appOf(readTree(path.join(repository, 'samples/kanban')), { entry: 'app/main.js' });
    await assert.rejects(kanbanColumns((await build({ ...app, options: false })).code), /strictdi/);
    const { code, warnings } = await build(app);
    assert.deepEqual(warnings, []);
    assert.equal(await kanbanColumns(code), 3);
  });

  test(`${name}: reads TypeScript before the compiler, through an alias`, async () => {
    const app = appOf({
      'lib/inbox.ts': 'export class Inbox { get: unknown; constructor(private $http: ng.IHttpService) { this.get = $http.get; } }',
      'main.ts': 'import { Inbox } from "@app/inbox.ts"; (angular.module("app", []) as ng.IModule).service("inbox", Inbox);',
    }, { entry: 'main.ts' });
    const { code, warnings } = await build({ ...app, alias: { '@app': path.join(app.root, 'lib') } });
    assert.deepEqual(warnings, []);
    assert.equal(await inboxWorks(code), true);
  });

  test(`${name}: the source map leads to the text as it was written`, async () => {
    const text = 'angular.module("app", []).run(function ($q) { window.landmark($q); });\n';
    const { code, map } = await build(appOf({ 'main.js': text }));
    const lines = code.slice(0, code.indexOf('window.landmark')).split('\n');
    const trace = new TraceMap(map);
    const found = originalPositionFor(trace, { line: lines.length, column: lines.at(-1).length });
    assert.match(found.source, /^(\.\.|webpack:\/\/)\/main\.js$/);
    assert.deepEqual([found.line, found.column], [1, text.indexOf('window.landmark')]);
    assert.ok(trace.sourcesContent.includes(text));
  });

  test(`${name}: a finding is a warning with its place`, async () => {
    const { warnings } = await build(appOf({ 'main.js': '\nangular.module("app", []).run(function ({ a }) {});' }));
    assert.match(warnings.join(), /main\.js:2.* nameless-parameter/);
  });

  test(`${name}: packages and excluded files are left alone, unless included`, async () => {
    const files = { 'node_modules/mail/inbox.js': inbox, 'main.js': registered.replace('./inbox', './node_modules/mail/inbox') };
    assert.doesNotMatch((await build(appOf(files))).code, annotation);
    assert.match((await build(appOf(files, { options: { include: ['.', 'node_modules/mail'] } }))).code, annotation);
    assert.doesNotMatch((await build(appOf({ 'inbox.js': inbox, 'main.js': registered }, { options: { exclude: 'in*.js' } }))).code, annotation);
    const grouped = appOf({ 'inbox.js': inbox, 'main.js': registered }, { options: { include: '**/@(main|[h-j]nbox).{js,css}' } });
    assert.match((await build(grouped)).code, annotation);
  });

  test(`${name}: a file is one file under all its paths`, async () => {
    const app = appOf({ 'shared/inbox.js': inbox, 'main.js': registered.replace('./inbox', './linked/inbox') });
    fs.symlinkSync('shared', path.join(app.root, 'linked'));
    assert.equal(await inboxWorks((await build(app)).code), true);
  });

  test(`${name}: a tsconfig that cannot be read gives one warning`, async () => {
    const { warnings } =
      await build(appOf({ 'a/tsconfig.json': '{ a', 'a/unused.ts': 'import "@/b";', 'inbox.js': inbox, 'main.js': registered }));
    assert.equal(warnings.filter((warning) => /tsconfig\.json:1.* unreadable-config/.test(warning)).length, 1);
  });

  test(`${name}: a wrong option stops the build`, async () => {
    await assert.rejects(build(appOf({ 'main.js': '' }, { options: { quotes: 1 } })), /no `options.quotes`/);
    await assert.rejects(build(appOf({ 'main.js': '' }, { options: { include: 'scr' } })), /`include` matches no script/);
  });

  test(`${name}: watch mode follows a change in the registering file`, () => followsTheRegisteringFile(watch));
}

test('vite: the development server follows a change in the registering file', () =>
  followsTheRegisteringFile((app) => all.vite.serve(app, '/inbox.js')));

test('vite: a page\'s own script is part of the project', async () => {
  const page = `<script type="module">${registered}angular.module("app").run(function ($q) { window.q = $q; });</script>`;
  const app = appOf({ 'inbox.js': inbox, 'index.html': page }, { entry: 'index.html' });
  assert.equal(await inboxWorks((await all.vite.build(app)).code), true);

  const { server, read, close } = await all.vite.serve(app, '/inbox.js');
  try {
    assert.doesNotMatch(await read(), annotation);
    const [, script] = /src="(.*html-proxy.*?)"/.exec(await server.transformIndexHtml('/index.html', page));
    assert.match((await server.transformRequest(script.replace('&amp;', '&'))).code, /run\(\["\$q"/);
    assert.match(await read(), annotation);
  } finally {
    await close();
  }
});

test('vite: glob imports and imports from the root are followed', async () => {
  for (const main of [
    registered.replace('./inbox', '/mail/inbox'),
    'for (const { Inbox } of Object.values(import.meta.glob("./mail/*.js", { eager: true }))) angular.module("app", []).service("inbox", Inbox);',
  ]) {
    assert.equal(await inboxWorks((await all.vite.build(appOf({ 'mail/inbox.js': inbox, 'main.js': main }))).code), true);
  }
});

for (const name of ['esbuild', 'webpack']) {
  test(`${name}: a bare import is found in a module folder`, async () => {
    const app = appOf({ 'lib/inbox.js': inbox, 'main.js': registered.replace('./inbox.js', 'inbox') });
    assert.equal(await inboxWorks((await all[name].build({ ...app, folders: [path.join(app.root, 'lib')] })).code), true);
  });
}

for (const name of ['esbuild', 'vite', 'webpack']) {
  test(`${name}: a workspace package is followed through its link and its exports`, async () => {
    const app = appOf({
      'packages/mail/package.json': '{ "name": "mail", "exports": { "./box": { "node": "./none.js", "browser": "./inbox.js" } } }',
      'packages/mail/none.js': inbox,
      'packages/mail/inbox.js': inbox,
      'node_modules/.keep': '',
      'main.js': registered.replace('./inbox.js', 'mail/box'),
    });
    fs.symlinkSync('../packages/mail', path.join(app.root, 'node_modules/mail'));
    assert.equal(await inboxWorks((await all[name].build(app)).code), true);
  });

  test(`${name}: of a source and its compiled file, the one that the bundler loads is annotated`, async () => {
    const app = appOf({ 'inbox.js': inbox, 'inbox.ts': inbox, 'main.ts': registered.replace('inbox.js', 'inbox') }, { entry: 'main.ts' });
    assert.equal(await inboxWorks((await all[name].build(app)).code), true);
  });
}

test('vite: an alias may be a regular expression', async () => {
  const app = appOf({ 'lib/inbox.js': inbox, 'main.js': registered.replace('./inbox.js', '~INBOX~inbox') });
  const alias = [{ find: /^~inbox~(.+)$/i, replacement: '/lib/$1.js' }];
  assert.equal(await inboxWorks((await all.vite.build({ ...app, alias })).code), true);
});

test('webpack: an alias may have several targets', async () => {
  const app = appOf({ 'theme/other.js': '', 'lib/inbox.js': inbox, 'main.js': registered.replace('./inbox.js', '@app/inbox') });
  const alias = { '@app': [path.join(app.root, 'theme'), path.join(app.root, 'lib')], 'unused': false };
  assert.equal(await inboxWorks((await all.webpack.build({ ...app, alias })).code), true);
});

test('webpack: a cache on disk follows a change in the registering file', async () => {
  const app = appOf({ 'inbox.js': inbox, 'main.js': imported });
  const cached = { ...app, cache: { type: 'filesystem', cacheDirectory: path.join(app.root, '.cache') } };
  assert.doesNotMatch((await all.webpack.build(cached)).code, annotation);
  project.write({ 'main.js': registered }, app.root);
  assert.equal(await inboxWorks((await all.webpack.build(cached)).code), true);
});

test('webpack: loaders may run in other processes', async () => {
  const loaders = [{ loader: 'thread-loader', options: { workers: 1 } }];
  const app = appOf({ 'inbox.ts': inbox, 'main.js': registered.replace('inbox.js', 'inbox.ts') }, { loaders });
  assert.equal(await inboxWorks((await all.webpack.build(app)).code), true);
});

test('each plugin has its bundler\'s type', () => {
  const lines = Object.keys(all).map((name) => `import ${name} from 'ngwire/${name}';`);
  project.write({
    'use.mts': `${lines.join('\n')}
      export const a: import('esbuild').BuildOptions = { plugins: [esbuild()] };
      export const b: import('rollup').RollupOptions = { plugins: [rollup({ include: 'src' })] };
      export const c: import('vite').UserConfig = { plugins: [vite({ singleQuotes: true })] };
      export const d: import('webpack').Configuration = { plugins: [webpack()] };
      // @ts-expect-error
      vite({ include: 1 });`,
  });
  const flags = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext'];
  succeeded(project.run(process.execPath, [require.resolve('typescript/bin/tsc'), ...flags, 'use.mts']));
});
