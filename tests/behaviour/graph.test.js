// Gives `ngwire graph`'s DOT to Graphviz.
'use strict';
const assert = require('node:assert/strict');
const { execFileSync, spawnSync } = require('node:child_process');
const { test } = require('node:test');
const { JSDOM } = require('jsdom');
const { ngwire } = require('./support/ngwire');

const skip = !process.env.CI && Boolean(spawnSync('dot', ['-V']).error) && 'Graphviz is not installed';

function draw(source) {
  const input = ngwire(new Map([['app.js', source]]), ['graph', '.', '--format', 'dot']).stdout;
  return new JSDOM(execFileSync('dot', ['-Tsvg'], { input, encoding: 'utf8' }), { contentType: 'image/svg+xml' }).window.document;
}

const labels = (svg, selector) => [...svg.querySelectorAll(selector)].map((node) => node.querySelector('text').textContent).sort();

test('Graphviz shows every name as it is spelled', { skip }, () => {
  const names = ['say "hi"', 'back\\slash\\', '\\N', '<b>&amp;</b>', 'a -> b; }', 'node', 'größe 日本', '$$'];
  const svg = draw(names.map((name) => `angular.module('a"\\\\', []).value(${JSON.stringify(name)}, 1);`).join('\n'));
  assert.deepEqual(labels(svg, '.node'), [...names, 'a"\\'].sort());
});

test('Graphviz draws a cycle in red', { skip }, () => {
  const svg = draw("angular.module('app', []).factory('a', function (b, $log) {}).factory('b', function (a) {}).factory('c', function (a) {});");
  assert.deepEqual(labels(svg, '.node:has([stroke=red])'), ['a', 'b']);
  assert.deepEqual([svg.querySelectorAll('.edge').length, svg.querySelectorAll('.edge path[stroke=red]').length], [4, 2]);
});
