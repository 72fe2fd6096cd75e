// ngwire/babel and the drop-in for angularjs-annotate, under Babel, babel-loader and babel-jest.
'use strict';
const assert = require('node:assert/strict');
const path = require('node:path');
const { describe, test } = require('node:test');
const { originalPositionFor, TraceMap } = require('@jridgewell/trace-mapping');
const { annotation, appsIn, imported, inbox, inboxWorks, kanbanColumns, registered } = require('./npm/apps');
const { suiteOf } = require('./npm/babel-suite');
const { bundlers } = require('./npm/bundlers');
const { core, install, packed, succeeded } = require('./npm/install');

const project = install({
  dependencies: {
    ...core(),
    '@babel/core': '7.29.21',
    '@babel/preset-env': '7.29.20',
    '@babel/preset-typescript': '7.29.17',
    angular: '1.8.3',
    'angular-mocks': '1.8.3',
    'babel-loader': '10.1.1',
    'babel-plugin-angularjs-annotate': packed('babel-plugin-angularjs-annotate'),
    jest: '30.5.2',
    'jest-environment-jsdom': '30.5.2',
    'old-plugin': 'npm:babel-plugin-angularjs-annotate@0.10.0',
    webpack: '5.113.0',
  },
});
const babel = project.require('@babel/core');
const { webpack } = bundlers(project.require);
const { appOf, followsTheRegisteringFile, kanban } = appsIn(project);

const plugin = 'module:ngwire/babel';
const settings = (root, more) => ({ cwd: root, configFile: false, plugins: [plugin], ...more });
const compile = (files, name, more) => {
  const { root } = appOf({ 'package.json': '{}', ...files });
  return babel.transformFileSync(path.join(root, name), settings(root, more));
};
const warningsOf = (t) => {
  const { mock } = t.mock.method(console, 'warn', () => {});
  return () => mock.calls.map((call) => call.arguments[0]).join('\n');
};

describe('Babel', () => {
  test('follows imports, and sees the parameters before a preset changes them', () => {
    const { code } = compile({
      'inbox.ts': 'import { folder as f } from "./x"; export class Inbox { constructor(private $http: unknown, folder = f) {} }',
      'main.js': registered.replace('inbox.js', 'inbox'),
    }, 'inbox.ts', { presets: [['@babel/preset-env', { targets: 'ie 11' }], '@babel/preset-typescript'] });
    assert.match(code, /\$inject\b.*\["\$http", "folder"\]/);
  });

  test('the source map leads to the text as it was written', () => {
    const text = '\uFEFF// é\r\nfunction A($q) { one(); } app.run(A).run(function ($q) { two(); });\r\nthree();';
    const { code, map } = compile({ 'main.js': text }, 'main.js', { sourceMaps: true });
    const placeIn = (within, word) => {
      const lines = within.slice(0, within.indexOf(word)).split('\n');
      return { line: lines.length, column: lines.at(-1).length };
    };
    assert.match(code, /A\.\$inject[^]*\["\$q", function/);
    for (const word of ['one', 'two', 'three']) {
      const { line, column } = originalPositionFor(new TraceMap(map), placeIn(code, word));
      assert.deepEqual({ line, column }, placeIn(text, word));
    }
    assert.deepEqual(map.sourcesContent, [text]);
  });

  test('reads ngwire.json, and options win', () => {
    const files = { 'ngwire.json': '{ "annotate": { "mode": "remove", "rename": { "$q": "a" } } }', 'main.js': 'app.run(($q) => {});' };
    const nameWith = (options) => /\["(.+?)"/.exec(compile(files, 'main.js', { plugins: [[plugin, options]] }).code)[1];
    assert.deepEqual([{}, { config: false }, { rename: new Map([['$q', 'b']]) }].map(nameWith), ['a', '$q', 'b']);
  });

  test('annotates a text without a name, and the script of a page', () => {
    for (const filename of [undefined, 'App.vue']) {
      const options = settings(appOf({ 'package.json': '{}' }).root, { filename });
      assert.match(babel.transformSync('app.run(function ($q) {});', options).code, /\["\$q", /);
    }
  });

  test('prints its warnings, and says when it was given a tree', (t) => {
    const warnings = warningsOf(t);
    compile({ 'main.js': 'angular.module("app", []).service("inbox", MadeElsewhere);' }, 'main.js');
    assert.match(warnings(), /main\.js:1:\d+: warning unresolved-injectable/);

    const [source, options] = ['app.run(function ($q) {});', settings(appOf({ 'package.json': '{}' }).root)];
    assert.match(babel.transformFromAstSync(babel.parseSync(source, options), source, options).code, /\["\$q", /);
    assert.doesNotMatch(warnings(), /lost-annotations/);
    babel.transformFromAstSync(babel.parseSync(source, { configFile: false }), source, options);
    assert.match(warnings(), /lost-annotations/);
  });
});

describe('the drop-in', () => {
  for (const { name, actual, expected } of suiteOf(project)) test(name, () => assert.deepEqual(actual(), expected()));
});

describe('babel-loader', () => {
  const through = (app, options) => ({
    ...app, options: false, rules: [{ test: /\.js$/, loader: 'babel-loader', options: { ...settings(app.root), ...options } }],
  });

  test('the module sample boots minified under strictDi, also through the drop-in', async () => {
    for (const plugins of [[plugin], ['angularjs-annotate']]) {
      const { code } = await webpack.build(through(kanban(), { plugins, presets: [['@babel/preset-env', { targets: 'chrome 50' }]] }));
      assert.equal(await kanbanColumns(code), 3);
    }
  });

  test('its cache and webpack\'s follow a change in the registering file', async () => {
    for (const type of ['loader', 'webpack']) {
      const app = appOf({ 'package.json': '{}', 'inbox.js': inbox, 'main.js': imported });
      const cacheDirectory = path.join(app.root, '.cache');
      const cached = type === 'loader'
        ? through(app, { cacheDirectory })
        : { ...through(app), cache: { type: 'filesystem', cacheDirectory } };
      assert.doesNotMatch((await webpack.build(cached)).code, annotation);
      project.write({ 'main.js': registered }, app.root);
      assert.equal(await inboxWorks((await webpack.build(cached)).code), true);
    }
  });

  test('watch mode follows a change in the registering file', () => followsTheRegisteringFile((app) => webpack.watch(through(app))));
});

describe('babel-jest', () => {
  // To read `$inject` by name would itself make the function an injected one.
  const spec = `
    require('angular');
    const { Inbox } = require('./inbox.js');
    test('is annotated', () => expect(Object.values(Inbox)).toEqual([['web', 'folder']]));`;
  const env = ['@babel/preset-env', { targets: { node: 'current' } }];
  function jest(files, config = {}) {
    const manifest = { jest: { testEnvironment: 'jsdom', cacheDirectory: '.cache', ...config } };
    const { root } = appOf({ 'package.json': JSON.stringify(manifest), ...files });
    return { root, run: (...flags) => project.bin('jest', flags, { cwd: root }) };
  }

  test('its cache follows a change in the registering file, and no other edit', () => {
    const { root, run } = jest({
      'babel.config.js': `module.exports = { presets: [${JSON.stringify(env)}], plugins: ['angularjs-annotate', './tell.js'] };`,
      'tell.js': 'module.exports = () => ({ post: ({ opts }) => console.error("compiled", opts.filename) });',
      'inbox.js': inbox, 'main.js': imported, 'inbox.test.js': spec,
    });
    assert.match(run().stderr, /1 failed/);
    project.write({ 'main.js': registered }, root);
    succeeded(run());
    project.write({ 'main.js': `// Moved.\n${registered}`, 'inbox.test.js': `${spec}\n` }, root);
    const { status, stderr } = run();
    assert.deepEqual([status, stderr.match(/(?<=compiled .*\/)[^/]+$/gm), /ngwire:/.test(stderr)], [0, ['inbox.test.js'], false]);
  });

  test('its cache does so too when Jest\'s own configuration names the plugin', () => {
    const transform = { '\\.js$': ['babel-jest', { presets: [env], plugins: [plugin] }] };
    const { root, run } = jest({ 'inbox.js': inbox, 'main.js': imported, 'inbox.test.js': spec }, { transform });
    assert.match(run().stderr, /1 failed/);
    project.write({ 'main.js': registered }, root);
    succeeded(run());
  });

  test('a service works under strictDi, and coverage counts only what was written', () => {
    const { root, run } = jest({
      '.babelrc': JSON.stringify({ presets: [env], plugins: [plugin] }),
      'inbox.js': inbox,
      'main.js': registered,
      'inbox.test.js': `require('angular'); require('./main.js');
        test('boots', () => expect(angular.injector(['ng', 'app'], true).get('inbox').folder).toBe(1));`,
    });
    succeeded(run('--coverage', '--coverageReporters', 'json'));
    const { statementMap } = JSON.parse(project.read(path.join(root, 'coverage/coverage-final.json')))[path.join(root, 'inbox.js')];
    assert.deepEqual(Object.values(statementMap).map(({ start }) => start.line), [2, 3]);
  });

  test('in a preset, where its cache cannot see the plugin, that is said', () => {
    const { run } = jest({
      '.babelrc': JSON.stringify({ presets: [env, './preset.js'] }),
      'preset.js': `module.exports = () => ({ plugins: ['${plugin}'] });`,
      'inbox.js': inbox, 'main.js': registered, 'inbox.test.js': spec,
    });
    const { status, stderr } = run();
    assert.deepEqual([status, /Jest's cache cannot see/.test(stderr)], [0, true]);
  });
});
