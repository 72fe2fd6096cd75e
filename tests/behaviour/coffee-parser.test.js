// ngwire's CoffeeScript trees, against those of the compilers and the facts of coffee-ast-walk.
'use strict';
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const astwalk = require('coffee-ast-walk');
const coffee110 = require('coffee-script-1.10');
const { ofCompiler, ofNgwire } = require('./support/coffee-outline');
const { readTree, repository } = require('./support/files');
const { ngwire } = require('./support/ngwire');

const fixture = (name) => fs.readFileSync(path.join(repository, 'tests/fixtures/coffee', name), 'utf8');
const sections = fixture('syntax.txt').split(/^== (.*)\n/m).slice(1);
const samples = sections.flatMap((title, i) => (i % 2 ? [] : [{ title, file: `${i}.coffee`, text: sections[i + 1] }]));
const withCrlf = samples.map(({ title, file, text }) => ({ title: `${title}, CRLF`, file: `crlf-${file}`, text: text.replaceAll('\n', '\r\n') }));
const literate = { title: 'literate', file: 'a.litcoffee', text: "# It's\n\n    if a\n\nmore `prose\n\n      b\n" };
const published = ['ng-classify/lib'].flatMap((folder) => [...readTree(path.join(repository, 'node_modules', folder))]
  .map(([file, text]) => ({ title: `${folder}/${file}`, file, text })));

const inputs = [...samples, ...withCrlf, literate, ...published];
const trees = new Map(ngwire(new Map(inputs.map(({ file, text }) => [file, text])), ['ast', '.', '--json']).stdout
  .trim().split('\n').map((line) => JSON.parse(line)).map((root) => [root.file, root]));

const inLines = (outline) => outline?.replaceAll(' (', '\n(');

for (const { title, file, text } of inputs) {
  for (const version of [1, 2].filter((number) => !title.startsWith(`version ${3 - number}`))) {
    test(`as CoffeeScript ${version} reads it: ${title}`, () => {
      const expected = ofCompiler(version, text, { literate: file === literate.file });
      assert.equal(inLines(ofNgwire(trees.get(file))), inLines(expected));
    });
  }
}

// It can be set up only once in a process.
const walker = astwalk(coffee110.nodes(fixture('walker.coffee')), true);

// The walker finds nodes in the order of their keys, reaches an object's members by two keys, and prints a whole tree for a value
// that is no plain path. So the fixture keeps to plain paths, and each side is a sorted set of lines.
function factsOfWalker() {
  const lines = new Set();
  walker.walk(function ({ meta, __type: type }) {
    if (!this.isAstNode) return;
    const place = this.path.join('.').replace(/\[(\d+)]/g, '.$1');
    if (!/\bobjects\b/.test(place)) lines.add(describe(place, type, meta));
  });
  return [...lines].sort();
}

function factsOfNgwire(node, place = []) {
  const children = Object.entries(node).filter(([key, child]) => child instanceof Object && key !== 'objects');
  const below = children.flatMap(([key, child]) => factsOfNgwire(child, [...place, key]));
  return (Array.isArray(node) ? below : [describe(place.join('.'), node.type, node), ...below]).sort();
}

function describe(place, type, { name, value }) {
  const shown = type === 'Param' ? [] : type === 'Assign' ? [name] : [name, value];
  return [place, type, ...shown.filter((fact) => typeof fact === 'string')].join(' ');
}

test('paths, types, names and values are those of coffee-ast-walk on CoffeeScript 1.10', () => {
  const text = fixture('walker.coffee');
  const root = JSON.parse(ngwire(new Map([['a.coffee', text]]), ['ast', 'a.coffee', '--json']).stdout);
  assert.deepEqual(factsOfNgwire(root), factsOfWalker());
});

// The command does not print these facts, so WalkerTests holds the library to the same file.
test('class members, parameters, logical items and parents in walker.facts.txt are those of coffee-ast-walk', () => {
  const plain = (fact) => (typeof fact === 'string' ? fact : '-');
  const members = (meta) => Object.entries(meta.classMembers).flatMap(([side, nodes]) => nodes
    .filter((node) => node.__type === 'Assign').map((node) => `${side} ${node.meta.name.replace(/^this\./, '')}`));
  const factsOf = {
    Class: (meta) => [`Class ${meta.name} extends ${plain(meta.superClass)}`, ...members(meta)],
    Assign: (meta, parent) => [`Assign ${meta.name} = ${plain(meta.value)}, about ${meta.logicalItem.__type}, in ${parent.__type}`],
    Code: (meta) => [`Code (${meta.methodParams.map((item) => `${plain(item.meta.name)} = ${plain(item.meta.value)}`).join(', ')})`],
  };
  const nodes = new Set(walker.findAll((node) => node?.__type in factsOf));
  const facts = [...nodes].flatMap((node) => factsOf[node.__type](node.meta, astwalk(node).findParent((above) => above.__type))
    .map((fact) => `${node.locationData.first_line + 1}: ${fact}`));
  assert.deepEqual(facts.sort(), fixture('walker.facts.txt').trim().split('\n'));
});
