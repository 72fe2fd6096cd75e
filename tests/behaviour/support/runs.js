// Runs of the binary that are allowed to fail.
'use strict';
const { spawnSync } = require('node:child_process');
const { binary } = require('./ngwire');

const isUnix = process.platform !== 'win32';
const BARE = 'angular.module("a").run(function ($log) {});\n';
const ANNOTATED = 'angular.module("a").run(["$log", function ($log) {}]);\n';

function start(cwd, [program, ...args], options) {
  // The timeout only ends a hang.
  const { error, status, signal, stdout, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 28, timeout: 120_000, ...options });
  if (error) throw error;
  return { status: status ?? signal, stdout, stderr };
}

const run = (cwd, args, options) => start(cwd, [binary, ...args], options);

/** Runs a shell script, in which `$0` is the binary. */
const shell = (cwd, script, wrapper = []) => start(cwd, [...wrapper, 'sh', '-c', script, binary]);

module.exports = { ANNOTATED, BARE, binary, isUnix, run, shell };
