// What each bundler plugin adds to the first build, and to a rebuild after one edit.
'use strict';
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { modularApp } = require('./generated');
const { installPacked } = require('./packed');
const { figure, median, table } = require('./table');
const { writeTree } = require('./trees');

/** @typedef {{ milliseconds: number, megabytes: number }} Build */

// Rollup is left out: its own rebuilds scatter by more than the plugin adds.
const BUNDLERS = { webpack: '5.113.0', esbuild: '0.28.2' };
const FILES = 1200;
const TIMED_EDITS = 10;
const MEMORY_EDITS = 50;

/**
 * @param {string} folder
 * @param {string} bundler
 * @param {'with' | 'without'} plugin
 * @param {number} edits
 * @returns {Build[]}
 */
function watch(folder, bundler, plugin, edits) {
  const [source, tree] = [path.join(folder, 'src'), modularApp(FILES)];
  writeTree(source, tree);

  // webpack builds again at once if its inputs are new.
  const longAgo = new Date(Date.now() - 60_000);
  for (const file of ['..', '.', ...fs.readdirSync(source, { recursive: true, encoding: 'utf8' })]) {
    fs.utimesSync(path.join(source, file), longAgo, longAgo);
  }

  const output = execFileSync(process.execPath, [path.join(__dirname, 'watch.js'), bundler, plugin, `${edits}`],
    { cwd: folder, encoding: 'utf8', timeout: 10 * 60_000 });
  if (fs.readFileSync(path.join(folder, 'dist/main.js'), 'utf8').includes('$inject') !== (plugin === 'with')) {
    throw new Error(`The bundle of ${bundler} ${plugin} the plugin is wrong.`);
  }
  return JSON.parse(output);
}

/** The first build, a rebuild after a new statement, and one after a new parameter. @param {Build[]} builds */
const timesOf = ([first, ...later]) =>
  [first.milliseconds, ...[0, 1].map((kind) => median(later.filter((_, i) => i % 2 === kind).map((build) => build.milliseconds)))];

/** @param {import('./speed').Options} options */
function rebuild({ only, rounds }) {
  execFileSync(path.join(__dirname, '../../scripts/pack-npm'), process.env.NGWIRE ? ['--no-build'] : [], { stdio: ['ignore', 2, 2] });
  const folder = installPacked('rebuild', Object.entries(BUNDLERS).map((entry) => entry.join('@')));
  const rows = Object.keys(BUNDLERS).filter((bundler) => only.test(bundler)).map((bundler) => {
    const added = Array.from({ length: Math.min(rounds, 5) }, () => {
      const bare = timesOf(watch(folder, bundler, 'without', TIMED_EDITS));
      return timesOf(watch(folder, bundler, 'with', TIMED_EDITS)).map((time, i) => time - bare[i]);
    });
    const [first, ...rebuilds] = [0, 1, 2].map((i) => median(added.map((round) => round[i])));
    const [start, ...later] = watch(folder, bundler, 'with', MEMORY_EDITS).map((build) => build.megabytes);
    return [bundler, `${figure(first)} ms`, ...rebuilds.map((time) => `${figure(time)} ms, ${figure(100 * time / first)}%`),
      `${figure(start)} MB`, `${figure(Math.max(...later) / start, 1)}x`];
  });
  return table(
    ['Plugin', 'Adds to the first build', 'After a new statement', 'After a new parameter', 'Memory', `In ${MEMORY_EDITS} edits`], rows);
}

module.exports = { rebuild };
