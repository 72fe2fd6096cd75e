// The inputs that are timed.
'use strict';
const { erase } = require('./annotations');
const { corpus, sourcesOf } = require('./corpus');
const { cyclicServices, modularApp, oneFile, smallFiles, states, times } = require('./generated');
const { joinTrees, mapTree } = require('./trees');

/**
 * @typedef {import('./trees').Tree} Tree
 * @typedef {{ name: string, tree: () => Tree, command?: string, peers: string[] }} Workload
 */

const BUNDLED = /^angular-(material|ui-bootstrap)@/;
const LARGEST_SOURCE = 100_000;

/** @param {Tree} tree */
const bare = (tree) => mapTree(tree, (text, file) => erase(file, text).text);

/** @param {number} copies */
function bundle(copies) {
  const parts = corpus.filter((entry) => BUNDLED.test(entry.package)).flatMap((entry) => [...bare(sourcesOf(entry, /\.js$/)).values()]);
  return oneFile(parts.join('\n').repeat(copies));
}

/**
 * The source files of the packages of these kinds. Bundles are left out.
 * @param {string[]} kinds
 * @param {RegExp} files
 * @param {(tree: Tree) => Tree} [prepare]
 */
function sources(kinds, files, prepare = (tree) => tree) {
  const tree = joinTrees(corpus.filter((entry) => kinds.includes(entry.kind)).map((entry) => prepare(sourcesOf(entry, files))));
  return new Map([...tree].filter(([, text]) => text.length < LARGEST_SOURCE));
}

const coffee = () => joinTrees(Array(50).fill(sources(['classify'], /\.coffee$/)));

/** @type {Workload[]} */
const compared = [
  { name: 'startup', peers: ['ng-annotate', 'Babel plugin'], tree: () => oneFile('angular.module("a").run(function ($log) {});\n') },
  { name: 'bundle', peers: ['ng-annotate', 'esbuild'], tree: () => bundle(1) },
  { name: 'project', peers: ['ng-annotate', 'esbuild'], tree: () => sources(['scripts', 'modules'], /\.js$/, bare) },
  { name: 'coffee', peers: ['ng-classify'], command: 'classify', tree: coffee },
];

/** @type {Workload[]} */
const large = [
  {
    name: '10,000 chained registrations',
    peers: [],
    tree: () => oneFile(`angular.module("a")\n${times(10_000, (i) => `.factory("s${i}", function ($log) {})\n`).join('')};\n`),
  },
  {
    name: '50,000 joined strings',
    peers: [],
    tree: () => oneFile(`angular.module("a").component("c", { controller: function ($log) {}, template: ${
      times(50_000, (i) => `"<p>${i}</p>"`).join(' +\n')} });\n`),
  },
  { name: 'The bundle, 12 times in one file', peers: [], tree: () => bundle(12) },
  { name: '20,000 files', peers: [], tree: () => smallFiles(20_000) },
];

/** @type {Workload[]} */
const checked = [
  { name: 'The modules of the corpus', peers: [], tree: () => sources(['modules'], /\.js$/) },
  { name: 'A generated app', peers: [], tree: () => modularApp(1200) },
];

/** @type {{ name: string, tree: (factor: number) => Tree }[]} */
const growing = [
  { name: 'The bundle', tree: bundle },
  { name: '1,000 states in one file', tree: (factor) => states(1000 * factor) },
  { name: '1,000 services in a cycle', tree: (factor) => cyclicServices(1000 * factor) },
  { name: '1,000 files', tree: (factor) => smallFiles(1000 * factor) },
];

const stageInputs = () => ({ bundle: bundle(1), typescript: sources(['typescript'], /\.tsx?$/), coffee: coffee() });

module.exports = { checked, compared, growing, large, stageInputs };
