// Gives `ngwire check` real vendor scripts, as libraries and as inputs.
'use strict';
const assert = require('node:assert/strict');
const fs = require('node:fs');
const { test } = require('node:test');
const { ngwire } = require('./support/ngwire');

const router = '@uirouter/angularjs/release/angular-ui-router.js';
const sourceOf = (file) => fs.readFileSync(require.resolve(file), 'utf8');
const errorsIn = (files, ...flags) => JSON.parse(ngwire(new Map(files), ['check', ...flags, '--format', 'json'], { statuses: [0, 1] }).stdout)
  .filter(({ severity }) => severity === 'error').map(({ message }) => message);

test('with ui-router as a library, its names are known and others are not', () => {
  const app = `angular.module('app', ['ui.router'])
    .config(['$stateProvider', '$uiViewScrollProvider', function () {}])
    .run(['$transitions', 'isStateFilter', 'weather', function () {}]);`;
  assert.deepEqual(errorsIn([['app.js', app], ['router.js', sourceOf(router)]], 'app.js', '--lib', 'router.js'), ['Nothing provides `weather`.']);
});

for (const file of [router, 'angular-mocks/angular-mocks.js', 'angular-material/angular-material.min.js']) {
  test(`${file} works, so it has no error`, () => {
    assert.deepEqual(errorsIn([['vendor.js', sourceOf(file)]], 'vendor.js'), []);
  });
}
