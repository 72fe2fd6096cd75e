// Time and peak memory of whole processes.
'use strict';
const { figure, table } = require('./table');
const { Job } = require('./tools');
const { bundle, compared, large } = require('./workloads');

/** @typedef {{ only: RegExp, rounds: number }} Options */

/** @param {number[]} values */
const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

/**
 * Runs the entrants in turn, so that a change in the machine's load hits all alike. Each ratio is to the first entrant.
 * @param {[Job, string][]} entrants
 * @param {number} count
 */
function race(entrants, count) {
  // The first round only fills the caches.
  const rounds = Array.from({ length: count + 1 }, () => entrants.map(([job, tool]) => job.milliseconds(tool))).slice(1);
  return entrants.map(([job, tool], i) => ({
    milliseconds: median(rounds.map((round) => round[i])),
    ratio: median(rounds.map((round) => round[i] / round[0])),
    megabytes: job.megabytes(tool),
  }));
}

/** @param {{ milliseconds: number }} result */
const timeOf = ({ milliseconds }) => `${figure(milliseconds, milliseconds < 10 ? 1 : 0)} ms`;

/** @param {{ megabytes: number }} result */
const memoryOf = ({ megabytes }) => `${figure(megabytes)} MB`;

/** @param {import('./trees').Tree} tree */
function sizeOf(tree) {
  const bytes = [...tree.values()].reduce((sum, text) => sum + Buffer.byteLength(text), 0);
  return `${figure(tree.size)} ${tree.size === 1 ? 'file' : 'files'}, ${bytes < 1e5 ? `${figure(bytes)} bytes` : `${figure(bytes / 1e6, 1)} MB`}`;
}

/** @param {Options} options */
function speed({ only, rounds }) {
  const rows = compared.filter(({ name }) => only.test(name)).flatMap((workload) => {
    const [tree, tools] = [workload.tree(), ['ngwire', ...workload.peers]];
    const results = new Job({ ...workload, tree }).once((job) => race(tools.map((tool) => [job, tool]), rounds));
    return results.map((result, i) => [
      i === 0 ? `\`${workload.name}\`: ${sizeOf(tree)}` : '', tools[i], timeOf(result), `${figure(result.ratio, 1)}x`, memoryOf(result)]);
  });
  return table(['Workload', 'Tool', 'Time', 'Against ngwire', 'Peak memory'], rows);
}

/** @param {Options} options */
function growth({ rounds }) {
  const trees = [bundle(1), bundle(10)];
  const results = new Job({ tree: trees[0] }).once((one) => new Job({ tree: trees[1] }).once((ten) =>
    race([[one, 'ngwire'], [ten, 'ngwire']], rounds)));
  return table(['Input', 'Time', 'Growth', 'Peak memory', 'Growth'], results.map((result, i) => [
    sizeOf(trees[i]), timeOf(result), `${figure(result.ratio, 1)}x`, memoryOf(result), `${figure(result.megabytes / results[0].megabytes, 1)}x`]));
}

/** @param {Options} options */
function scale({ only, rounds }) {
  const env = { DOTNET_GCHeapHardLimit: (2 ** 30).toString(16) };
  return table(['Input', 'Size', 'Time', 'Peak memory'], large.filter(({ name }) => only.test(name)).map((workload) => {
    const tree = workload.tree();
    const [result] = new Job({ tree, env }).once((job) => race([[job, 'ngwire']], Math.min(rounds, 3)));
    return [workload.name, sizeOf(tree), timeOf(result), memoryOf(result)];
  }));
}

module.exports = { speed, growth, scale };
