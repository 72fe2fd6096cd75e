// Times the Node API against ng-annotate-patched, file by file in one warm process. Run scripts/pack-npm first.
//
//   node bench/node-api.js [FOLDER...]
'use strict';
const { execSync } = require('node:child_process');
const fs = require('node:fs');
const { createRequire } = require('node:module');
const os = require('node:os');
const path = require('node:path');
const { version } = require('../package.json');

const rounds = 15;
const peer = 'ng-annotate-patched@1.15.0';
const corpus = [
  ['ng-cordova@0.1.27-alpha', 'src/plugins'],
  ['angular-gantt@1.3.3', 'src'],
  ['ng-admin@1.0.13', 'lib/javascripts/ng-admin'],
  ['angular-ui-bootstrap@2.5.6', 'dist'],
];

const artifacts = path.resolve(__dirname, '../artifacts');
const work = path.join(artifacts, 'bench/node-api');

/** @param {string} command @param {string} [cwd] */
const run = (command, cwd = work) => execSync(command, { cwd, encoding: 'utf8' }).trim();

function install() {
  fs.rmSync(path.join(work, 'node_modules'), { recursive: true, force: true });
  fs.mkdirSync(work, { recursive: true });
  fs.writeFileSync(path.join(work, 'package.json'), '{}');
  const packed = ['ngwire', `ngwire-${process.platform}-${process.arch}`].map((name) => `../../packages/${name}-${version}.tgz`);
  run(`npm install --no-save --no-audit --no-fund --ignore-scripts --loglevel error ${peer} ${packed.join(' ')}`);
  return createRequire(path.join(work, 'package.json'));
}

/** Unpacks a package without its dependencies. @param {string} name */
function fetchSources(name) {
  const folder = path.join(work, name);
  if (!fs.existsSync(path.join(folder, 'package'))) {
    fs.mkdirSync(folder, { recursive: true });
    run(`tar -xzf ${run(`npm pack --silent ${name}`, folder)}`, folder);
  }
  return path.join(folder, 'package');
}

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

const load = install();
/** @type {import('../packages/ngwire/types')} */
const { annotate } = load('ngwire');
/** @type {(source: string, options: object) => { errors?: string[] }} */
const ngAnnotate = load('ng-annotate-patched');

const folders = process.argv.length > 2
  ? process.argv.slice(2).map((folder) => [folder, folder])
  : corpus.map(([name, folder]) => [name, path.join(fetchSources(name), folder)]);

console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.version}, best of ${rounds} rounds\n`);
console.log(`| Sources | Files | KB | ${peer} | ngwire | Ratio |\n|---|---|---|---|---|---|`);
const sets = folders.map(([name, folder]) => {
  // Annotations are taken off, so that there is work to do. Both tools must be able to read a file.
  const sources = scriptsIn(folder).map((source) => annotate(source, { mode: 'remove', force: true }))
    .filter(({ code, diagnostics }) => diagnostics.every(({ severity }) => severity !== 'error') && !ngAnnotate(code, { add: true }).errors)
    .map(({ code }) => code);
  return { name, sources };
});
for (const { name, sources } of [...sets, { name: 'All', sources: sets.flatMap((set) => set.sources) }]) {
  const [theirs, ours] = time(sources, [(source) => ngAnnotate(source, { add: true }), (source) => annotate(source)]);
  const cells = [name, sources.length, Math.round(sources.join('').length / 1024), `${theirs.toFixed(0)} ms`, `${ours.toFixed(1)} ms`];
  console.log(`| ${cells.join(' | ')} | ${(theirs / ours).toFixed(1)}x |`);
}
