// The package ngwire: its command, its API and its types.
'use strict';
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { originalPositionFor, TraceMap } = require('@jridgewell/trace-mapping');
const { core, install, platform, succeeded, version } = require('./npm/install');

const project = install({ dependencies: core() });
const { annotate, check, classify, Project, register, templates } = project.require('ngwire');
const node = (script, ...flags) => project.run(process.execPath, [...flags, '-e', script]);

const source = 'app.run(function ($q) { start(); });';
const annotated = 'app.run(["$q", function ($q) { start(); }]);';

test('the command passes its streams and exit status through', () => {
  assert.equal(succeeded(project.bin('ngwire', ['annotate', '-'], { input: source })), annotated);
  assert.equal(succeeded(project.bin('ngwire', ['--version'])).trim(), version);
  assert.equal(project.bin('ngwire', ['annotate', '-'], { input: '(' }).status, 1);
  assert.equal(project.bin('ngwire', ['annotate', '--no-such-flag']).status, 2);
});

test('annotate takes the settings of the command', () => {
  assert.deepEqual(annotate(source), { code: annotated, changed: true, diagnostics: [] });
  assert.equal(annotate(annotated, { mode: 'remove' }).code, source);
  assert.match(annotate(source, { singleQuotes: true, rename: { $q: 'promises' } }).code, /\['promises', /);
  assert.equal(annotate(source, { regexp: '^module$' }).changed, false);
  assert.equal(annotate(source, { explicitOnly: true, force: undefined, enable: null }).changed, false);
});

test('annotate takes names, sites and macros', () => {
  const options = { matchNames: ['Job$'], sites: [{ call: 'hub.add', argument: 2, property: ['a', 'b'] }], macros: ['DI'] };
  const { code } = annotate('function MailJob(j) {} hub.add(1, { a: function (s) {}, c: function (no) {} }); x = DI(function (m) {});', options);
  assert.deepEqual(code.match(/(?<=\[")\w+/g).sort(), ['j', 'm', 's']);
});

test('options take the shapes of ngwire.json too, and a Map for an object', () => {
  const job = 'function MailJob(j) {}';
  const matchNames = { files: 'jobs/*.js', names: 'Job$' };
  assert.equal(annotate(job, { path: 'jobs/mail.js', matchNames, enable: 'angular-dashboard-framework' }).changed, true);
  assert.equal(annotate(job, { path: 'mail.js', matchNames: [matchNames] }).changed, false);
  assert.match(annotate(source, { rename: new Map([['$q', 'promises']]) }).code, /\["promises", /);
  assert.equal(new Project(new Map([['a.js', source]])).annotate('a.js').code, annotated);
});

test('a useless value that release 1 took is still taken', () => {
  assert.equal(annotate(source, { macros: ['', 'a.b'], regexp: '' }).code, annotated);
  assert.match(templates({ 'a.html': 'a' }, { module: '' }), /module\(''\)/);
  assert.equal(register('a();', { module: '' }).code, 'a();');
});

test('a map names its sources by URL', () => {
  const { map } = annotate(source, { path: 'my app/#1 100%.js', sourceMap: { outputPath: 'my app/dist/a.js' } });
  assert.deepEqual(JSON.parse(map).sources, ['../%231%20100%25.js']);
});

test('classify, register and templates do their jobs', () => {
  const coffee = '\uFEFFclass Home extends Controller\n  constructor: ($log) ->\n';
  const { code, map } = classify(coffee, { path: 'home.coffee', appName: 'shop', controllerSuffix: 'Ctrl', sourceMap: true });
  assert.match(code, /^\uFEFFclass Home\n[^#]*module\('shop'\)\s*\.controller\('homeCtrl', \['\$log', Home\]\)\s*$/);
  assert.deepEqual(JSON.parse(map).sources, ['home.coffee']);
  assert.match(register('module.exports = function ($q) {};', { path: 'cart.service.js', byFileName: true, module: 'shop' }).code,
    /module\('shop'\)\.service\('cart', \[ '\$q', module\.exports/);
  assert.match(templates({ 'a.html': '\uFEFF<p>it\'s</p>' }, { module: 'shop' }), /module\('shop'\)[^]*put\('a\.html', '<p>it\\'s<\/p>'\)/);
});

test('check gives the findings of an app, with their ends', () => {
  const files = { 'app.js': "angular.module('app', ['charts']).run(['plot', 'nowhere', function (a, b) {}]);" };
  const libraries = { 'charts.js': "angular.module('charts', []).value('plot', 1);" };
  const brief = (options) => check(files, { libraries, ...options })
    .map((found) => [found.code, found.severity, found.column, found.endColumn]);
  assert.deepEqual(brief(), [['unknown-dependency', 'error', 48, 57]]);
  assert.deepEqual(brief({ severity: { 'unknown-dependency': 'info' } }), [['unknown-dependency', 'info', 48, 57]]);
  assert.deepEqual(brief({ severity: { 'unknown-dependency': 'off' } }), []);
  assert.throws(() => brief({ ignore: ['nothing'] }), { name: 'TypeError', message: /no finding `nothing`/ });
});

test('any text survives the way there and back', () => {
  const around = (code) => `\uFEFF// é 😀 \uD800 \0\r\n${code}`;
  assert.equal(annotate(around(source)).code, around(annotated));
  assert.equal(annotate('').code, '');
});

test('a fault in the source is a diagnostic', () => {
  const { code, diagnostics: [found] } = annotate('a;\n b c', { path: 'bad.js' });
  assert.equal(code, 'a;\n b c');
  assert.deepEqual([found.code, found.severity, found.path, found.line, found.column], ['syntax-error', 'error', 'bad.js', 2, 4]);
});

for (const thread of ['main', 'worker', 'small-worker']) {
  test(`absurd input is refused, and Node lives on: ${thread} thread`, () => {
    project.write({ 'absurd-input.js': fs.readFileSync(require.resolve('./npm/absurd-input.js')) });
    assert.equal(succeeded(project.run(process.execPath, ['absurd-input.js', thread])), annotated);
  });
}

test('WebAssembly still gets its traps, which .NET also listens for', () => {
  // A function that reads past the end of its memory.
  const wasm = '0061736d010000000105016000017f030201000503010001070501016600000a09010700417f2802000b';
  assert.match(succeeded(node(`
    require('ngwire').annotate('');
    const { f } = new WebAssembly.Instance(new WebAssembly.Module(Buffer.from('${wasm}', 'hex'))).exports;
    try { f(); } catch (error) { console.log(error.message); }`)), /out of bounds/);
});

test('a fault in the call is a TypeError that names the argument', () => {
  for (const [call, message] of [
    [() => annotate(), /`source` must be a string/],
    [() => annotate(Buffer.from(source)), /`source` must be a string/],
    [() => annotate(source, 'fast'), /`options` must be an object/],
    [() => annotate(source, { single_quotes: true }), /no `options.single_quotes`.*singleQuotes/],
    [() => annotate(source, { mode: 'all' }), /`options.mode` must be 'add'/],
    [() => annotate(source, { enable: [1] }), /`options.enable\[0\]` must be a string/],
    [() => annotate(source, { enable: ['nothing'] }), /no optional library `nothing`/],
    [() => annotate(source, { regexp: '(' }), /`options.regexp` must be a regular expression/],
    [() => annotate(source, { sourceMap: { file: 'a' } }), /no `options.sourceMap.file`/],
    [() => annotate(source, { sites: [{ call: 'a', argument: 0 }] }), /`options.sites\[0\]` must be/],
    [() => classify('', { valueFormat: 'loud' }), /`options.valueFormat` must be .*'camelCase'/],
    [() => new Project({ 'a.js': 1 }), /`files.a.js` must be a string/],
    [() => new Project().update('a.js', null), /`source` must be a string/],
    [() => new Project().annotate('a.js'), /has no file `a.js`/],
  ]) {
    assert.throws(call, { name: 'TypeError', message });
  }
});

test('an error that the caller\'s own code throws reaches the caller', () => {
  const error = new RangeError('mine');
  assert.throws(() => annotate(source, { get force() { throw error; } }), (thrown) => thrown === error);
  assert.equal(annotate(source).code, annotated);
});

test('a source map leads back to the input', () => {
  const { code, map } = annotate(source, { path: 'src/app.js', sourceMap: { outputPath: 'dist/app.js' } });
  assert.equal(code, annotated);
  const found = originalPositionFor(new TraceMap(map), { line: 1, column: code.indexOf('start') });
  assert.deepEqual([found.source, found.column], ['../src/app.js', source.indexOf('start')]);
  assert.match(annotate(source, { sourceMap: { inline: true } }).code, /\n\/\/# sourceMappingURL=data:/);
});

test('a project follows imports, and each change', () => {
  const app = new Project({ 'inbox.js': 'export function Inbox(web) {}\n' }, { alias: { '@': '.' } });
  assert.equal(app.annotate('inbox.js').changed, false);
  app.update('main.js', 'import { Inbox } from "@/inbox"; angular.module("a").service("inbox", Inbox);');
  assert.match(app.annotate('inbox.js').code, /Inbox\.\$inject = \["web"\]/);
  app.remove('main.js');
  assert.equal(app.annotate('inbox.js').changed, false);
});

test('an ES module imports it by name', () => {
  const script = `import { annotate } from 'ngwire'; process.stdout.write(annotate(${JSON.stringify(source)}).code);`;
  assert.equal(succeeded(node(script, '--input-type=module')), annotated);
});

test('workers come and go while the main thread never loads the addon', () => {
  project.write({
    'worker.js': `
      const { annotate, Project } = require('ngwire');
      const files = Object.fromEntries(Array.from({ length: 50 }, (_, i) => [i + '.js', ${JSON.stringify(source)}]));
      require('node:worker_threads').parentPort.postMessage(new Project(files).annotate('7.js').code);
      while (require('node:worker_threads').workerData.isBusy) new Project(files).annotate('7.js');`,
  });
  const output = succeeded(node(`
    const { Worker } = require('node:worker_threads');
    const { once } = require('node:events');
    (async () => {
      for (let round = 0; round < 3; round++) {
        await Promise.all([false, true].map(async (isBusy) => {
          const worker = new Worker('./worker.js', { workerData: { isBusy } });
          console.log(...await once(worker, 'message'));
          await worker.terminate();
        }));
      }
    })();`));
  assert.equal(output, `${annotated}\n`.repeat(6));
});

test('the lock file of an install satisfies `npm ci`', () => {
  succeeded(project.run('npm', ['ci', '--dry-run', '--no-audit', '--prefer-offline']));
});

test('an unsupported platform gets a clear message', () => {
  const { status, stderr } = node('Object.defineProperty(process, "arch", { value: "s390x" }); require("ngwire").annotate("")');
  assert.equal(status, 1);
  assert.match(stderr, /ngwire has no binary for \w+-s390x/);
});

test('a missing binary package is named', (t) => {
  const folder = path.join(project.root, 'node_modules/@ngwire', platform);
  fs.renameSync(folder, `${folder}-away`);
  t.after(() => fs.renameSync(`${folder}-away`, folder));
  const { status, stderr } = project.bin('ngwire', ['--version']);
  assert.equal(status, 1);
  assert.match(stderr, new RegExp(`^The package @ngwire/${platform}, .* is not installed`));
});

test('the types accept a right call and refuse a wrong one', () => {
  project.write({
    'use.mts': `
      import { annotate, Project, type Diagnostic } from 'ngwire';
      const found: Diagnostic[] = annotate('', { mode: 'rebuild', sourceMap: { inline: true } }).diagnostics;
      const code: string = new Project({ 'a.js': '' }).annotate('a.js').code;
      // @ts-expect-error
      annotate('', { mode: 'all' });`,
  });
  succeeded(project.run(process.execPath, [require.resolve('typescript/bin/tsc'), '--strict', '--noEmit', '--lib', 'es5', '--module', 'node16', 'use.mts']));
});
