// The drop-in packages, put under the real wrappers by npm's `overrides`.
'use strict';
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { Readable } = require('node:stream');
const { text } = require('node:stream/consumers');
const { describe, test } = require('node:test');
const { promisify } = require('node:util');
const { originalPositionFor, TraceMap } = require('@jridgewell/trace-mapping');
const { boot } = require('../behaviour/support/boot');
const { compile } = require('../behaviour/support/compile');
const { core, install, packed, succeeded } = require('./npm/install');

const project = install({
  dependencies: {
    ...core(),
    'angular-di-annotations': packed('angular-di-annotations'),
    ngify: packed('ngify'),
    ngmin: packed('ngmin'),
    browserify: '17.0.1',
    'browserify-ngannotate': '2.0.0',
    coffeescript: '2.7.0',
    grunt: '1.6.3',
    'grunt-ng-annotate': '4.0.0',
    'grunt-ng-classify': '3.0.0',
    gulp: '5.0.1',
    'gulp-ng-annotate': '2.1.0',
    'gulp-ng-classify': '4.0.1',
    'gulp-util': '3.0.8',
    'ng-annotate-loader': '0.7.0',
    'ng-classify-brunch': '1.0.1',
    webpack: '5.113.0',
  },
  overrides: { 'ng-annotate': packed('ng-annotate'), 'ng-classify': packed('ng-classify') },
});
process.chdir(project.root);

// ng-annotate cannot read this syntax, and ng-classify not the `do` block. So a test passes only on the new engine.
const script = 'class Doubler { constructor(half) { this.value = half * 2; } }\n'
  + 'angular.module("app", []).value("half", 21).factory("answer", function (doubler) { return doubler?.value; }).service("doubler", Doubler);\n';
const coffee = `angular.module('app', []).value 'half', 21
do ->
  class Answer extends Factory
    constructor: (half) -> return { value: half * 2 }
`;
project.write({ 'src/app.js': script, 'src/app.coffee': coffee, 'bad/app.js': 'a b', 'bad/app.coffee': 'class Home extends Controller\n  a: (' });

/** Boots the code minified under strictDi. */
const probe = (name, code, read) => boot({ scripts: compile(new Map([[name, code]]), { minify: true }) }, read);
const assertAnnotated = async (code) => assert.equal(await probe('app.js', code, ({ get }) => get('answer')), 42);
const assertClassified = async (code) => assert.equal(await probe('app.coffee', code, ({ get }) => get('Answer').value), 42);

function assertMaps(code, map, source) {
  const place = (within) => {
    const lines = within.slice(0, within.indexOf('service(')).split('\n');
    return { line: lines.length, column: lines.at(-1).length };
  };
  const trace = new TraceMap(map);
  const { line, column, source: found } = originalPositionFor(trace, place(code));
  assert.deepEqual({ line, column }, place(script));
  assert.match(found, source);
  assert.ok(trace.sourcesContent.includes(script));
}

const inlineMap = (code) => Buffer.from(/base64,(\S+)\s*$/.exec(code)[1], 'base64').toString();

function gulp(from, plugin, options) {
  project.write({
    'gulpfile.js': `const { src, dest } = require('gulp');
      exports.default = () => src('${from}', { sourcemaps: ${from.endsWith('.js')} })
        .pipe(${plugin}(${JSON.stringify(options) ?? ''})).pipe(dest('gulped', { sourcemaps: '.' }));`,
  });
  return project.bin('gulp', []);
}

function grunt(plugin, task, target) {
  project.write({
    'Gruntfile.js': `module.exports = (grunt) => {
      grunt.initConfig({ ${task}: { app: ${JSON.stringify(target)} } });
      grunt.loadNpmTasks('${plugin}');
    };`,
  });
  return project.bin('grunt', [task]);
}

const browserify = (entry, transform, settings, debug = false) =>
  text(new Readable().wrap(project.require('browserify')(entry, { debug }).transform(transform, settings).bundle()));

describe('ng-annotate', () => {
  const ngAnnotate = project.require('ng-annotate');

  test('gulp-ng-annotate', async () => {
    succeeded(gulp('src/app.js', 'require("gulp-ng-annotate")'));
    await assertAnnotated(project.read('gulped/app.js'));
    assertMaps(project.read('gulped/app.js'), project.read('gulped/app.js.map'), /^app\.js$/);
    assert.match(gulp('bad/app.js', 'require("gulp-ng-annotate")').stderr, /app\.js:1:3: error syntax-error/);
  });

  test('grunt-ng-annotate', async () => {
    const files = { 'grunted/app.js': 'src/app.js' };
    succeeded(grunt('grunt-ng-annotate', 'ngAnnotate', { files, options: { singleQuotes: true, sourceMap: true } }));
    const code = project.read('grunted/app.js');
    assert.match(code, /\['doubler', /);
    await assertAnnotated(code);
    assertMaps(code, inlineMap(code), /^\.\.\/src\/app\.js$/);
  });

  test('ng-annotate-loader', async () => {
    const { compilation } = await promisify(project.require('webpack'))({
      mode: 'none', context: project.root, entry: './src/app.js', devtool: 'source-map', module: { rules: [{ loader: 'ng-annotate-loader' }] },
    });
    assert.deepEqual(compilation.errors, []);
    await assertAnnotated(project.read('dist/main.js'));
    assertMaps(project.read('dist/main.js'), project.read('dist/main.js.map'), /\/src\/app\.js$/);
  });

  test('browserify-ngannotate', async () => {
    const code = await browserify('src/app.js', 'browserify-ngannotate', {}, true);
    await assertAnnotated(code);
    assertMaps(code, inlineMap(code), /\/src\/app\.js$/);
  });

  test('the command', async () => assertAnnotated(succeeded(project.bin('ng-annotate', ['-a', '--single_quotes', '-'], { input: script }))));

  test('options and results have their old shapes', () => {
    const [bare, wrapped] = ['App.run(function ($q) {});', 'App.run(["$q", function ($q) {}]);'];
    assert.deepEqual(ngAnnotate(bare, { add: true, unknown: 1 }), { src: wrapped });
    assert.deepEqual(ngAnnotate(bare, {}), { src: bare });
    assert.deepEqual(ngAnnotate(wrapped, { remove: true }), { src: bare });
    assert.equal(ngAnnotate(wrapped, { add: true, remove: true, single_quotes: true }).src, wrapped.replaceAll('"', '\''));
    assert.equal(ngAnnotate(bare, { add: true, rename: [{ from: '$q', to: 'b' }] }).src, wrapped.replace('"$q"', '"b"'));
    assert.deepEqual([/^app$/i, '^app$'].map((regexp) => ngAnnotate(bare, { add: true, regexp }).src), [wrapped, bare]);
    assert.deepEqual(ngAnnotate('', { list: true }), { list: ['angular-dashboard-framework'] });
    assert.match(ngAnnotate('', { add: true, enable: ['other'] }).errors[0], /no optional library other/);
    assert.deepEqual(Object.keys(ngAnnotate('a b', { add: true })), ['errors']);
    assert.match(ngAnnotate('a b', { add: true }).errors[0], /^line 1, column 3: error syntax-error/);
    assert.match(ngAnnotate(bare, { add: true, rename: new Map([['$q', 'c']]) }).src, /\["c", /);
    const { sources, sourceRoot } = JSON.parse(ngAnnotate(bare, { add: true, map: { inFile: '/a/b.js', sourceRoot: 'root' } }).map);
    assert.deepEqual([sources, sourceRoot], [['/a/b.js'], 'root']);
  });

  test('an inline map leads through the one that the input has', () => {
    const minified = require('esbuild').transformSync(script, { minifyWhitespace: true, sourcemap: 'inline', sourcefile: 'first.js' }).code;
    const { src } = ngAnnotate(minified, { add: true, map: { inline: true } });
    assert.equal(src.match(/sourceMappingURL/g).length, 1);
    assertMaps(src, inlineMap(src), /^first\.js$/);
  });

  test('a plugin object runs in the caller\'s process, and its error passes through', () => {
    const seen = [];
    const plugin = {
      init(ctx) { this.ctx = ctx; },
      match(node) {
        if (node.type !== 'FunctionDeclaration') return;
        seen.push(node.id.name);
        if (node.id.name.endsWith('Job')) this.ctx.addModuleContextIndependentSuspect(node, this.ctx);
      },
    };
    const { src } = ngAnnotate('function MailJob($q) {}\nfunction other(a) {}\n', { add: true, plugin: [plugin] });
    assert.deepEqual([seen, src.match(/\w+\.\$inject.*/g)], [['MailJob', 'other'], ['MailJob.$inject = ["$q"];']]);
    const error = new Error('from the plugin');
    assert.throws(() => ngAnnotate('a', { add: true, plugin: [{ init() { throw error; } }] }), (thrown) => thrown === error);
  });
});

describe('ngmin', () => {
  const { annotate } = project.require('ngmin');

  test('the API', async () => {
    await assertAnnotated(annotate(script));
    assert.throws(() => annotate('a b'), { message: /^line 1, column 3: error syntax-error/ });
    assert.match(project.bin('ngmin', ['bad/app.js', 'never.js']).stderr, /^bad\/app\.js: line 1, column 3: error/);
  });

  test('dynamic mode finds what only running shows', async () => {
    const backwards = (word) => `["${word}".split("").reverse().join("")]`;
    const hidden = `angular.module("app", [])${backwards('eulav')}("half", 21)`
      + `${backwards('yrotcaf')}("answer", function (half) { return half * 2; });`;
    assert.equal(annotate(hidden), hidden);
    await assertAnnotated(annotate(hidden, { dynamic: true }));
    await assertAnnotated(succeeded(project.bin('ngmin', ['-d'], { input: hidden })));
  });

  test('the command, also in place', async () => {
    project.write({ 'copy.js': script });
    succeeded(project.bin('ngmin', ['copy.js', 'copy.js']));
    await assertAnnotated(project.read('copy.js'));
    assert.equal(project.bin('ngmin', ['bad/app.js', 'never.js']).status, 1);
    assert.equal(fs.existsSync('never.js'), false);
    assert.match(project.bin('ngmin', ['one.js']).stderr, /^Usage/);
  });
});

describe('ng-classify', () => {
  const ngClassify = project.require('ng-classify');

  test('gulp-ng-classify', async () => {
    succeeded(gulp('src/app.coffee', 'require("gulp-ng-classify")', { appName: 'app' }));
    await assertClassified(project.read('gulped/app.coffee'));
    assert.match(gulp('bad/app.coffee', 'require("gulp-ng-classify")').stderr, /error syntax-error/);
  });

  test('grunt-ng-classify', async () => {
    succeeded(grunt('grunt-ng-classify', 'ngClassify', { files: { 'grunted/app.coffee': 'src/app.coffee' } }));
    await assertClassified(project.read('grunted/app.coffee'));
  });

  test('ng-classify-brunch', async () => {
    const Plugin = project.require('ng-classify-brunch');
    const plugin = new Plugin({ plugins: { ngclassify: { foldersToModules: true, modulesRoot: 'src' } } });
    const code = await promisify(plugin.compile).call(plugin, coffee, path.join('src', 'app', 'answer.coffee'));
    assert.match(code, /try \{/);
    await assertClassified(code);
  });

  test('names follow the old options, and a provider keeps its suffix', () => {
    const nameOf = (source, options) => /\.\w+\('(\S+)', \[/.exec(ngClassify(source, options))[1];
    assert.equal(nameOf('class MyMail extends Provider'), 'myMailProvider');
    assert.equal(nameOf('class MyMail extends Provider', { provider: { suffix: '' } }), 'myMail');
    assert.equal(nameOf('class MyMail extends Ng.Service', { prefix: 'Ng', service: { format: 'snakeCase', prefix: 'x' } }), 'xmy_mailService');
  });
});

describe('ngify', () => {
  project.write({
    'main.js': 'angular.module("app", []); require("./half"); require("./answer.factory"); require("./all.services"); window.page = require("./views/page.html");',
    'half.js': 'exports = module.exports = function () { return 21; };\nexports["@ng"] = { type: "factory", name: "half" };\n',
    'answer.factory.js': 'module.exports = function (half) { return half * 2; };\n',
    'all.services.js': 'module.exports = {};\n',
    'views/page.html': '<p>\n  it\'s \\ here</p>',
  }, 'ngified');
  const page = (code) => probe('app.js', code, ({ get, window }) => [get('answer'), window.page, get('$templateCache').get(window.page)]);

  test('Browserify', async () =>
    assert.deepEqual(await page(await browserify('ngified/main.js', 'ngify', { moduleName: 'app' })), [42, 'page.html', '<p> it\'s \\ here</p>']));

  test('the old settings', async () => {
    const code = await browserify('ngified/main.js', 'ngify', {
      moduleTemplate: 'angular.module("app")',
      htmlPath: ['ngified/'],
      htmlMinifyArgs: {},
      htmlTemplate: '.run(["$templateCache", function (cache) { cache.put("{htmlName}", "{html}!"); }]);',
    });
    assert.deepEqual(await page(code), [42, 'views/page.html', '<p>\n  it\'s \\ here</p>!']);
  });

  test('an error stops the bundle', async () => {
    project.write({ 'bad/meta.js': 'exports["@ng"] = compute();' });
    await assert.rejects(browserify('bad/meta.js', 'ngify'), /meta\.js:1:\d+: error invalid-metadata/);
  });
});

describe('angular-di-annotations', () => {
  const { constants, Runner, Stream } = project.require('angular-di-annotations');
  const tagged = 'angular.module("app", []).value("half", 21); // é\n/** @module app\n * @factory */\nfunction answer(half) { return half * 2; }\n';
  project.write({ 'src/tagged.js': tagged });

  test('Runner', async () => {
    await assertAnnotated(Runner.runOnString(tagged));
    assert.equal(Runner.runOnFile('src/tagged.js'), Runner.runOnString(tagged));
  });

  test('constants', (t) => {
    const { MODULE } = constants;
    t.after(() => Object.assign(constants, { MODULE }));
    constants.MODULE = 'myModule';
    assert.match(Runner.runOnString('/** @controller */\nfunction Foo() {}'), /myModule\.controller\('Foo', Foo\);/);
  });

  test('Stream takes text in pieces, and Gulp\'s files', async () => {
    assert.equal(await text(fs.createReadStream('src/tagged.js', { highWaterMark: 1 }).pipe(Stream())), Runner.runOnString(tagged));
    await assert.rejects(text(fs.createReadStream('bad/app.js').pipe(Stream())), /syntax-error/);
    succeeded(gulp('src/tagged.js', 'require("angular-di-annotations").Stream'));
    await assertAnnotated(project.read('gulped/tagged.js'));
  });

  test('the command', async () => {
    succeeded(project.bin('ngannotations', ['-i', 'src/tagged.js', '-o', 'out.js']));
    await assertAnnotated(project.read('out.js'));
    assert.equal(succeeded(project.bin('ngannotations', [], { input: tagged })), project.read('out.js'));
  });
});
