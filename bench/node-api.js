// Times the Node API against ng-annotate-patched, file by file in one warm process. Run scripts/pack-npm first.
//
//   node bench/node-api.js [FOLDER...]
'use strict';
const fs = require('node:fs');
const { createRequire } = require('node:module');
const os = require('node:os');
const path = require('node:path');
const { corpus, sourcesOf } = require('./lib/corpus');
const { installPacked } = require('./lib/packed');
const { figure, table } = require('./lib/table');
const peers = require('./peers.json');

const rounds = 9;
const peer = `ng-annotate-patched@${peers['ng-annotate-patched']}`;

/** @type {[string, number, number][]} */
const sizes = [['Under 10 kB', 0, 1e4], ['10 to 100 kB', 1e4, 1e5], ['Larger', 1e5, Infinity], ['All', 0, Infinity]];

/** @param {string} folder */
const scriptsIn = (folder) => fs.readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .filter((file) => /(?<!\.min)\.js$/.test(file) && fs.statSync(path.join(folder, file)).isFile())
  .map((file) => fs.readFileSync(path.join(folder, file), 'utf8'));

/**
 * Each tool's milliseconds for all sources, in its best round. The tools take turns, so that a busy machine slows both.
 * @param {string[]} sources
 * @param {((source: string) => unknown)[]} tools
 */
function time(sources, tools) {
  const times = Array.from({ length: rounds }, () => tools.map((tool) => {
    const start = performance.now();
    sources.forEach((source) => tool(source));
    return performance.now() - start;
  }));
  return tools.map((_, tool) => Math.min(...times.map((round) => round[tool])));
}

const load = createRequire(path.join(installPacked('node-api', [peer]), 'package.json'));
/** @type {import('../packages/ngwire/types')} */
const { annotate } = load('ngwire');
/** @type {(source: string, options: object) => { errors?: string[] }} */
const ngAnnotate = load('ng-annotate-patched');

const originals = process.argv.length > 2
  ? process.argv.slice(2).flatMap(scriptsIn)
  : corpus.filter(({ kind }) => kind === 'scripts' || kind === 'modules').flatMap((entry) => [...sourcesOf(entry, /\.js$/).values()]);

// Annotations are taken off, so that there is work to do. Both tools must be able to read a file.
const sources = originals.map((source) => annotate(source, { mode: 'remove', force: true }))
  .filter(({ code, diagnostics }) => diagnostics.every(({ severity }) => severity !== 'error') && !ngAnnotate(code, { add: true }).errors)
  .map(({ code }) => code);

const rows = sizes.flatMap(([name, from, below]) => {
  const chosen = sources.filter(({ length }) => length >= from && length < below);
  if (chosen.length === 0) return [];
  const [theirs, ours] = time(chosen, [(source) => ngAnnotate(source, { add: true }), (source) => annotate(source)]);
  const size = figure(chosen.join('').length / 1000);
  return [[name, figure(chosen.length), size, `${figure(theirs)} ms`, `${figure(ours)} ms`, `${figure(theirs / ours, 1)}x`]];
});
console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.version}, best of ${rounds} rounds\n`);
console.log(table(['File size', 'Files', 'kB', peer, 'ngwire', 'Ratio'], rows));
