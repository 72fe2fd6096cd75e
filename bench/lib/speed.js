// Time and peak memory of whole processes.
'use strict';
const { figure, median, table } = require('./table');
const { Job } = require('./tools');
const { checked, compared, growing, large } = require('./workloads');

/** @typedef {{ only: RegExp, rounds: number }} Options */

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

/**
 * How many times as long ngwire takes for the second piece of work as for the first.
 * @param {import('./tools').Work} first
 * @param {import('./tools').Work} second
 * @param {number} rounds
 */
const pair = (first, second, rounds) =>
  new Job(first).once((one) => new Job(second).once((other) => race([[one, 'ngwire'], [other, 'ngwire']], rounds)));

/** @param {Options} options */
function check({ only, rounds }) {
  return table(['Input', 'Size', '`annotate`', '`check`', 'Ratio'], checked.filter(({ name }) => only.test(name)).map((workload) => {
    const tree = workload.tree();
    const [annotating, checking] = pair({ tree }, { tree, command: 'check' }, rounds);
    return [workload.name, sizeOf(tree), timeOf(annotating), timeOf(checking), `${figure(checking.ratio, 1)}x`];
  }));
}

/** @param {Options} options */
function growth({ only, rounds }) {
  const commands = ['annotate', 'check', 'graph', 'build'];
  const rows = growing.filter(({ name }) => only.test(name)).map(({ name, tree }) => {
    const [one, ten] = [tree(1), tree(10)];
    const results = commands.map((command) => pair({ tree: one, command }, { tree: ten, command }, Math.min(rounds, 5)));
    return [name, ...results.map(([small, big]) => `${figure(big.ratio, 1)}x from ${timeOf(small)}`)];
  });
  return table(['Input', ...commands.map((command) => `\`${command}\``)], rows);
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

module.exports = { speed, check, growth, scale };
