// The bundler plugins, under the real bundlers.
'use strict';
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { originalPositionFor, TraceMap } = require('@jridgewell/trace-mapping');
const { annotation, appModule, appsIn, imported, inbox, inboxWorks, kanbanColumns, registered, until } = require('./npm/apps');
const { bundlers } = require('./npm/bundlers');
const { core, install, succeeded } = require('./npm/install');

const project = install({
  dependencies: {
    ...core(),
    '@rspack/core': '2.3.7', esbuild: '0.28.2', 'esbuild-loader': '4.5.0', rollup: '4.70.0', 'thread-loader': '4.0.4', vite: '8.4.2',
    webpack: '5.113.0',
  },
});
const all = bundlers(project.require);

const { appOf, followsTheRegisteringFile, kanban } = appsIn(project);

for (const [name, { build, watch }] of Object.entries(all)) {
  test(`${name}: the module sample boots minified under strictDi, and not without the plugin`, async () => {
    const app = kanban();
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

  test(`${name}: the nearest ngwire.json counts, but not its mode or output, and options win`, async () => {
    const files = {
      'ngwire.json': '{ "annotate": { "mode": "remove", "output": "out", "matchNames": { "names": "^Inbox$" }, "exclude": "old.js" } }',
      'other.json': '{ "annotate": { "matchNames": { "names": "^Inbox$" }, "rename": { "web": "$web" } } }',
      'lib/old.js': 'angular.module("old").run(function ($q) {});',
      'inbox.js': inbox,
      'main.js': `import "./lib/old.js"; ${imported}`,
    };
    const namesWith = async (options) => (await build(appOf(files, { options }))).code.match(/(?<=\[["`])[$\w]+/g);
    assert.deepEqual(await namesWith({}), ['web']);
    assert.deepEqual(await namesWith({ matchNames: [] }), null);
    assert.deepEqual(await namesWith({ config: false }), ['$q']);
    assert.deepEqual(await namesWith({ config: 'other.json' }), ['$q', '$web']);
    const wrong = appOf({ 'main.js': '', 'ngwire.json': '{ "annotate": { "sit": 1 } }' });
    await assert.rejects(build(wrong), /ngwire\.json:1:17: .*no key `sit`/);
  });

  test(`${name}: a site that may get an unseen function is a warning`, async () => {
    const { warnings } = await build(appOf({ 'main.js': 'angular.module("app", []).service("inbox", MadeElsewhere);' }));
    assert.match(warnings.join(), /main\.js:1.* unresolved-injectable/);
  });

  test(`${name}: watch mode follows a change in the registering file`, () => followsTheRegisteringFile(watch));
}

test('vite: the development server follows a change in the registering file', () =>
  followsTheRegisteringFile((app) => all.vite.serve(app, '/inbox.js')));

test('vite: it does so without hot updates too, as under Vitest', () =>
  followsTheRegisteringFile((app) => all.vite.serve({ ...app, hmr: false }, '/inbox.js')));

test('webpack: watch mode follows a change in ngwire.json, and outlives a broken one', async (t) => {
  const app = appOf({ 'ngwire.json': '{}', 'inbox.js': inbox, 'main.js': registered });
  const watcher = all.webpack.watch(app);
  t.after(watcher.close);
  await until(watcher, () => {}, (code) => annotation.test(code));
  await until(watcher, () => project.write({ 'ngwire.json': '{ "annotate": ' }, app.root), () => /ngwire\.json:1/.test(watcher.errors()));
  const save = () => project.write({ 'ngwire.json': '{ "annotate": { "rename": { "web": "net" } } }' }, app.root);
  await until(watcher, save, (code) => code.includes('["net"'));
});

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
    'for (const { Inbox } of Object.values(import.meta.glob("./mail/*.js", { eager: true })))\n'
      + `${appModule}.service("inbox", Inbox);`,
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

test('vite: an alias whose pattern ngwire cannot read is a warning', async () => {
  const alias = [{ find: /^\p{Script=Greek}/u, replacement: '/lib' }];
  const { warnings } = await all.vite.build(appOf({ 'main.js': 'start();' }, { alias }));
  assert.match(warnings.join(), /unreadable-config: .*Script=Greek/);
});

const rereader = 'module.exports = function () { return require("fs").readFileSync(this.resourcePath, "utf8"); };';
const reread = (file) => fs.readFileSync(file, 'utf8');
const rereadingPlugin = { name: 'rereader', transform: (_, id) => (id.endsWith('inbox.js') ? { code: reread(id), map: null } : null) };
const loadingPlugin = { name: 'loader', setup: (build) => build.onLoad({ filter: /inbox/ }, () => ({ contents: inbox })) };
const rereadingLoader = { rules: [{ test: /inbox/, use: path.join(project.write({ 'rereader.js': rereader }), 'rereader.js') }] };
for (const [name, more] of Object.entries({
  esbuild: { plugins: [loadingPlugin] },
  rollup: { plugins: [rereadingPlugin] },
  vite: { plugins: [rereadingPlugin] },
  webpack: rereadingLoader,
  rspack: rereadingLoader,
})) {
  test(`${name}: annotations that another tool drops are a warning`, async () => {
    const { warnings } = await all[name].build(appOf({ 'inbox.js': inbox, 'main.js': registered }, more));
    assert.match(warnings.join(), /inbox\.js.* lost-annotations/);
  });
}

const loaderAlone = { options: false, rules: [{ test: /\.js$/, loader: 'ngwire/loader', options: { singleQuotes: true } }] };
for (const name of ['webpack', 'rspack']) {
  test(`${name}: the loader alone boots the sample`, async () => {
    const { code, warnings } = await all[name].build(kanban(loaderAlone));
    assert.deepEqual(warnings, []);
    assert.equal(await kanbanColumns(code), 3);
  });

  test(`${name}: the loader alone follows a change in the registering file`, () =>
    followsTheRegisteringFile((app) => all[name].watch({ ...app, ...loaderAlone })));
}

test('webpack: the loader takes what another language compiles to', async () => {
  const files = { 'main.coffee': 'angular.module("app", []).service("inbox", function ($http) { this.get = $http.get; });' };
  const app = appOf(files, { entry: 'main.coffee', options: false, rules: [{ test: /\.coffee$/, use: 'ngwire/loader' }] });
  assert.equal(await inboxWorks((await all.webpack.build(app)).code), true);
});

test('webpack: an alias may have several targets', async () => {
  const app = appOf({ 'theme/other.js': '', 'lib/inbox.js': inbox, 'main.js': registered.replace('./inbox.js', '@app/inbox') });
  const alias = { '@app': [path.join(app.root, 'theme'), path.join(app.root, 'lib')], 'unused': false };
  assert.equal(await inboxWorks((await all.webpack.build({ ...app, alias })).code), true);
});

for (const [name, cacheIn] of Object.entries({
  webpack: (cacheDirectory) => ({ type: 'filesystem', cacheDirectory }),
  rspack: (directory) => ({ type: 'persistent', storage: { type: 'filesystem', directory } }),
})) {
  test(`${name}: a cache on disk follows a change in the registering file`, async () => {
    const app = appOf({ 'inbox.js': inbox, 'main.js': imported });
    const cached = { ...app, cache: cacheIn(path.join(app.root, '.cache')) };
    assert.doesNotMatch((await all[name].build(cached)).code, annotation);
    project.write({ 'main.js': registered }, app.root);
    assert.equal(await inboxWorks((await all[name].build(cached)).code), true);
  });
}

test('a rebuild reads only the file that changed, and the one that is new', async (t) => {
  const app = appOf({ 'inbox.js': inbox, 'main.js': imported, 'unused.js': '' });
  const watcher = all.webpack.watch(app);
  t.after(watcher.close);
  await until(watcher, () => {}, (code) => code.includes('.get'));
  const read = t.mock.method(fs, 'readFileSync');
  const save = () => project.write({ 'setup.js': registered, 'main.js': `${imported}import "./setup.js";` }, app.root);
  await until(watcher, save, (code) => annotation.test(code));
  const files = read.mock.calls.map((call) => path.relative(app.root, String(call.arguments[0]))).filter((file) => /^\w+\.js$/.test(file));
  assert.deepEqual(new Set(files.filter((file) => file !== 'inbox.js')), new Set(['main.js', 'setup.js']));
});

test('webpack: loaders may run in other processes', async () => {
  const loaders = [{ loader: 'thread-loader', options: { workers: 1 } }];
  const app = appOf({ 'inbox.ts': inbox, 'main.js': registered.replace('inbox.js', 'inbox.ts') }, { loaders });
  assert.equal(await inboxWorks((await all.webpack.build(app)).code), true);
});

test('each plugin has its bundler\'s type', () => {
  const lines = ['esbuild', 'rollup', 'vite', 'webpack'].map((name) => `import ${name} from 'ngwire/${name}';`);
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
