// What `ngwire build` writes, run on real AngularJS under strictDi.
'use strict';
const assert = require('node:assert/strict');
const path = require('node:path');
const { test } = require('node:test');
const vm = require('node:vm');
const { TraceMap, originalPositionFor, sourceContentFor } = require('@jridgewell/trace-mapping');
const { boot } = require('./support/boot');
const { build, coffee } = require('./support/build');
const { repository } = require('./support/files');

// Each `atN` is a landmark for the source map.
const mixed = {
  'app/a.coffee': 'class Greeter extends Service\n  constructor: (@word) ->\n  greet: (name) ->\n    window.at1 = 1\n    "#{@word}, #{name}"\n',
  'app/b.js': '/** @controller */\nfunction Home(greeterService) {\n  window.at2 = 2;\n  this.text = greeterService.greet("Ana");\n}\n',
  'app/views/home.html': '<p ng-controller="Home as home">\n  {{ home.text }}\n</p>\n',
  'app/z.js': "angular.module('app', []).factory('word', function (uppercaseFilter) {\n  window.at3 = 3;\n  return uppercaseFilter('hi');\n})",
};

function assertLeadsBack(code, map, landmark, file) {
  const positionIn = (text) => {
    const lines = text.slice(0, text.indexOf(`window.${landmark}`)).split('\n');
    return { line: lines.length, column: lines.at(-1).length };
  };
  const { source, line, column } = originalPositionFor(map, positionIn(code));
  assert.deepEqual({ source, line, column }, { source: `../${file}`, ...positionIn(mixed[file]) });
  assert.equal(sourceContentFor(map, source), mixed[file]);
}

for (const [minifier, version] of [['nuglify', 1], ['nuglify', 2], ['esbuild', 2], ['terser', 1], ['none', 2]]) {
  test(`a mixed app boots and maps back, with the minifier ${minifier} and CoffeeScript ${version}`, async () => {
    const { code, map, stderr } = build(mixed, 'app', '--minifier', minifier, ...coffee[version]);
    assert.match(stderr, /^Built/);
    assert.equal(/\(uppercaseFilter\)/.test(code), minifier === 'none');
    assert.equal(/\bclass\b/.test(code), version === 2);
    assert.equal(await boot({ scripts: [code] }, async ({ render, settle }) => {
      const element = render('<div ng-include="\'views/home.html\'"></div>');
      await settle();
      return element.text().trim();
    }), 'HI, Ana');
    for (const [landmark, file] of [['at1', 'app/a.coffee'], ['at2', 'app/b.js'], ['at3', 'app/z.js']]) {
      assertLeadsBack(code, new TraceMap(map), landmark, file);
    }
  });
}

test("the compiler's error has its place in the source", () => assert.throws(
  () => build({ 'a.coffee': 'x = 1\n', 'b.coffee': 'class A extends Service\n  constructor: ->\n  m: ->\n    return 1 = 2\n' }, '.', ...coffee[1]),
  /ended with 1:\nb\.coffee:4:\d+: error syntax-error/));

test('a plugin can add a site', () => {
  const files = {
    'a.js': "angular.module('app', []).run(function () { task(function ($log) {}); });",
    'plugin.js': "module.exports = { init() {}, match: (node) => node.callee && node.callee.name === 'task' && node.arguments[0] };",
  };
  assert.match(build(files, 'a.js', '--plugin', 'plugin.js').code, /task\(\["\$log",/);
});

const isStrict = '(function () { return !this; })()';

/** Each is a list of scripts that call `see`. */
const pages = {
  'missing semicolons': ['var f = function () { see("called") }', '(function () { see(1) })()', '[2].forEach((n) => see(n))', '`x`; see(3)'],
  'comments at the end': ['see(1) // no line end', 'see(2) /* block */', '// nothing else', 'see(3)\n//# sourceURL=a.js'],
  'a shebang and a byte-order mark': ['see(1)', '#!/usr/bin/env node\nsee(2)', '\ufeffsee(3)'],
  'strict files between sloppy ones': [`"use strict"; see(${isStrict})`, `see(${isStrict})`, `'use strict'\nsee(${isStrict}, typeof this)`, `see(${isStrict})`],
  'a strict file with globals': [`"use strict"; var a = 1; const b = 2; function c() { return ${isStrict}; }`, `see(a, b, c(), ${isStrict})`],
  'a directive alone': ['"use strict"', `see(${isStrict})`],
  'one function name in two files': ['see(setUp()); function setUp() { return 1; }', 'see(setUp()); function setUp() { return 2; }', 'see(setUp())'],
  'declarations of a later file': [
    'see(typeof a, typeof b, typeof C, typeof d, typeof this.e); function later() { return [a, b, C.name, d.name, e.name]; }',
    'see(d(), e()); const a = 1, { b } = { b: 2 }\nclass C {}\n[3].map((n) => see(n)); function d() { return 4; } function e() { return 5; }',
    'see(later())',
  ],
  'literals that a printer may respell': [
    '(function (text) { see(/a\u00a0é/.test(text), /\u{1f600}/u.source, `\\r\n${text}\\r\r\né`, String.raw`é\\r\n`, "<!--"); })("a\u00a0é")',
  ],
  'names that are looked up at run time': [
    '(function (outer) { (function (inner) { see(eval("outer + inner")); })(1); })(2)',
    '(function (size) { with ({ size: 1 }) see(size); })(2)',
  ],
  'names of two meanings': [
    '(function () { if (see) { function inner() { return 1; } } see(inner()); })()',
    '(function () { try { throw 1; } catch (error) { var error = 2; see(error); } see(error); })()',
  ],
  'short names': [
    'var e = 1, t = 2; (function (first) { { let first = 4; see(first); } (function (second) { see(e, t, first, second); })(5); })(3)',
    `(function () { ${Array.from({ length: 3200 }, (_, i) => `var v${i} = ${i};`).join('')} see(v0, v54, v3199); })()`,
  ],
  'modern syntax': [
    '(function (size) { const { a = 1, b: { c }, ...rest } = { size, b: { c: 2 } }; see(a, c, rest, `${size}  é`); })(3)',
    '(function (shape) { class Box { static n = 1; #w = 2; get w() { return this.#w; } } see(Box.n, new Box().w, shape?.x ?? (-2) ** 2); })()',
    'see((({ a, b = 1 } = {}) => [a, b])({ a: 2 }), 1_000, String(10n), 0.1 * (0.2 * 0.3), 0.1 + (0.2 + 0.3), false)',
  ],
};

function seenBy(scripts) {
  const seen = [];
  const context = vm.createContext({ see: (...values) => seen.push(JSON.stringify(values)) });
  for (const script of scripts) vm.runInContext(script, context);
  return seen;
}

for (const [name, scripts] of Object.entries(pages)) {
  test(`a bundle does what its scripts did: ${name}`, () => {
    const files = Object.fromEntries(scripts.map((script, i) => [`${i}.js`, script]));
    for (const minifier of ['none', 'nuglify']) {
      const { code, stderr } = build(files, '.', '--minifier', minifier);
      assert.match(stderr, /^Built/);
      assert.deepEqual(seenBy([code]), seenBy(scripts));
    }
  });
}

test('AngularStrap is built from its sources, which lack annotations, and opens a modal', async () => {
  const sources = path.join(repository, 'node_modules/angular-strap/src');
  const { code, stderr } = build({}, sources, '--exclude', 'test', '--exclude', 'docs');
  // The library invokes the `resolve` functions that its users give it.
  assert.deepEqual(stderr.match(/(?<=: (?:warning|error) )[\w-]+: `[^`]+`/g), ['unresolved-injectable: `$injector.invoke`']);
  assert.doesNotMatch(code, /function ?\(\$window/);
  assert.deepEqual(await boot({ scripts: [code], module: 'mgcrea.ngStrap' }, async ({ window, get, render, settle }) => {
    const services = ['$alert', '$aside', '$datepicker', '$dropdown', '$popover', '$select', '$timepicker', '$tooltip', '$typeahead'];
    const tabs = render('<div bs-tabs><div bs-pane title="One"></div><div bs-pane title="Two"></div></div>');
    get('$modal')({ title: 'Saved', content: 'All done', container: 'body' });
    await settle();
    return {
      areServices: services.every((name) => typeof get(name) === 'function'),
      tabs: [...tabs[0].querySelectorAll('a')].map((link) => link.textContent),
      modal: window.document.querySelector('.modal-title').textContent,
    };
  }), { areServices: true, tabs: ['One', 'Two'], modal: 'Saved' });
});

test('AngularJS itself can be part of the bundle', async () => {
  const library = (name) => path.join(repository, 'node_modules', name);
  const app = "window.angular.module('app', ['ngRoute']).factory('seen', function ($route, $templateCache) { return $templateCache.get('a.html'); });";
  const { code, stderr } = build({ 'app/app.js': app, 'app/a.html': 'a' }, library('angular/angular.js'), library('angular-route/angular-route.min.js'), 'app');
  assert.doesNotMatch(stderr, /not-minified/);
  assert.equal(await boot({ scripts: ['delete window.angular;', code] }, ({ get }) => get('seen')), 'a');
});
