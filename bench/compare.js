// Prints the chosen parts of the comparison as Markdown. bench/run builds the binary first.
'use strict';
const { execFileSync } = require('node:child_process');
const os = require('node:os');
const { parseArgs } = require('node:util');
const { installPeers } = require('./lib/packages');
const { rebuild } = require('./lib/rebuild');
const { recall } = require('./lib/recall');
const { check, growth, scale, speed } = require('./lib/speed');
const { stages } = require('./lib/stages');
const { binary } = require('./lib/tools');

const USAGE = 'usage: bench/run [speed] [check] [growth] [scale] [rebuild] [recall] [stages] [--only REGEX] [--rounds N]';

/** @type {Map<string, (options: import('./lib/speed').Options) => string>} */
const parts = new Map(Object.entries({ speed, check, growth, scale, rebuild, recall, stages }));

function readArguments() {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: { only: { type: 'string' }, rounds: { type: 'string' } } });
  const rounds = Number(values.rounds ?? 9);
  if (!Number.isInteger(rounds) || rounds < 1 || !positionals.every((name) => parts.has(name))) throw new Error(USAGE);
  return { names: positionals, options: { only: new RegExp(values.only ?? ''), rounds } };
}

function machine() {
  const version = execFileSync(binary, ['--version'], { encoding: 'utf8' }).trim();
  const memory = Math.round(os.totalmem() / 2 ** 30);
  return `ngwire ${version} on ${os.cpus()[0].model.trim()}, ${os.availableParallelism()} cores, ${memory} GiB, `
    + `${os.type()} ${os.arch()}, Node ${process.versions.node}. Load before the run: ${os.loadavg()[0].toFixed(1)}.`;
}

try {
  const { names, options } = readArguments();
  console.log(machine());
  installPeers();
  for (const [name, part] of parts) {
    if (names.length === 0 || names.includes(name)) console.log(`\n${part(options)}`);
  }
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
