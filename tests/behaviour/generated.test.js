// Seeded programs in which injected functions are also stored, merged, read back and called. Each must behave the same before, and
// after ngwire and a minifier under strictDi.
'use strict';
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { boot } = require('./support/boot');
const { compile } = require('./support/compile');
const { transform } = require('./support/ngwire');

const programs = Number(process.env.NGWIRE_PROGRAMS ?? 12);
const partsInEach = 20;

/** How the function is written. */
const forms = [
  (result) => `function (word) { return ${result}; }`,
  (result) => `(word) => ${result}`,
  (result) => `function named(word, mark) { return ${result} + (mark || ''); }`,
];

/** Where it is kept: the statements, and an expression that gives it back. */
const stores = [
  (f) => [`var kept = ${f};`, 'kept'],
  (f) => [`var box = { job: ${f} };`, 'box.job'],
  (f) => [`var box = { inner: { job: ${f} } }, alias = box.inner;`, 'alias.job'],
  (f) => [`var list = []; list.push(${f});`, 'list[0]'],
  (f) => [`var list = [].concat([${f}]).filter(Boolean);`, 'list.slice(-1)[0]'],
  (f) => [`var box = angular.extend({}, { job: ${f} });`, 'box.job'],
  (f) => [`var box = angular.merge({}, { job: function (mark, word) { return 'old' + mark + word; } }, { job: ${f} });`, 'box.job'],
  (f) => [`var box = angular.copy({ job: ${f} });`, 'box.job'],
  (f) => [`var box = { ...{ job: ${f} } }, { job } = box;`, 'job'],
  (f) => [`var box = Object.create({ job: ${f} });`, 'box.job'],
  (f) => [`var box = { job: ${f} }, key = ['j', 'ob'].join('');`, 'box[key]'],
  (f) => [`var map = new Map(); map.set('job', ${f});`, "map.get('job')"],
  (f) => [`function make() { return ${f}; }`, 'make()'],
  (f) => [`function Box(job) { this.job = job; } var box = new Box(${f});`, 'box.job'],
  (f) => [`var box = {}; angular.forEach({ job: ${f} }, function (value, key) { box[key] = value; });`, 'box.job'],
];

/** How it reaches the injector: the statements, the injected result, and where AngularJS hands the function back. */
const sites = [
  (f, id) => [`app.factory('${id}', ${f});`, `$injector.get('${id}')`],
  (f, id) => [`app.provider('${id}', { $get: ${f} });`, `$injector.get('${id}')`],
  (f, id) => [`app.config(function ($provide) { $provide.factory('${id}', ${f}); });`, `$injector.get('${id}')`],
  (f) => ['', `$injector.invoke(${f})`],
  (f, id) => [
    `app.config(function ($stateProvider) { $stateProvider.state('${id}', { resolve: { job: ${f} } }); });`,
    `$injector.invoke($injector.get('$state').get('${id}').resolve.job)`,
    `$injector.get('$state').get('${id}').resolve.job`,
  ],
  (f, id) => [
    `app.config(function ($routeProvider) { $routeProvider.when('/${id}', { resolve: { job: ${f} } }); });`,
    `$injector.invoke($injector.get('$route').routes['/${id}'].resolve.job)`,
    `$injector.get('$route').routes['/${id}'].resolve.job`,
  ],
];

/** What else the app does with it. */
const uses = [
  () => 'null',
  (f) => `${f}('plain')`,
  (f) => `${f}.call(null, 'call')`,
  (f) => `['mapped'].map(function (item) { return ${f}(item); })`,
  (f) => `[typeof ${f}, ${f}.length]`,
  (f) => `angular.bind(null, ${f}, 'bound')()`,
  (f) => `(function (other) { return other('passed'); })(${f})`,
  (f) => `angular.extend($injector.get('$rootScope').$new(), { job: ${f} }).$eval("job('template')")`,
  (f) => `$injector.invoke(function ($rootScope) { Object.assign($rootScope, { job: ${f} }); return $rootScope.$eval("job('root')"); })`,
  (f) => `$injector.invoke(function ($parse) { return $parse("job('parsed')")({ job: ${f} }); })`,
  (f) => `angular.element('<p>').data('job', ${f}).data('job')('data')`,
];

function pickerFor(seed) {
  let state = seed;
  return (choices) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return choices[(state >>> 16) % choices.length];
  };
}

function part(pick, id) {
  const written = pick(forms)(`'${id} ' + word`);
  const [kept, f] = pick([true, true, true, false]) ? pick(stores)(written) : ['', null];
  const [registered, injected, handedBack] = pick(sites)(f ?? written, id);
  const other = pick([f, handedBack].filter(Boolean).concat(f || handedBack ? [] : [null]));
  const used = other ? pick(uses)(other) : 'null';
  return `(function () {\n${kept}\n${registered}\napp.run(function ($injector) { results.push(${injected}, ${used}); });\n})();\n`;
}

for (let seed = 1; seed <= programs; seed++) {
  test(`program ${seed} gives the same results`, async () => {
    const pick = pickerFor(seed);
    const tree = new Map([
      ['app.js', "var results = [];\nvar app = angular.module('app', ['ngRoute', 'ui.router']).value('word', 'w').value('mark', '!');\n"],
      ...Array.from({ length: partsInEach }, (_, index) => [`part${index}.js`, part(pick, `p${index}`)]),
    ]);
    const annotated = transform(tree);
    const run = (files, strict) => boot(
      { scripts: compile(files, { minify: strict }), libs: ['route', 'ui-router'], strictDi: strict },
      ({ window }) => window.results);

    const expected = await run(tree, false);
    assert.equal(expected.length, 2 * partsInEach);
    const inOrder = new Map([...tree.keys()].map((file) => [file, annotated.get(file)]));
    const actual = await run(inOrder, true).catch((error) => assert.fail(`${error.message}\n${[...inOrder.values()].join('\n')}`));
    assert.deepEqual(actual, expected);
  });
}
