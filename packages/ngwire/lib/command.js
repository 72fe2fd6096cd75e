'use strict';
const { spawn } = require('node:child_process');
const { commandPath } = require('./platform');

/** @type {NodeJS.Signals[]} */
const stopSignals = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** @param {unknown} error */
function fail(error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}

/**
 * Runs the native command on this process's streams, and ends as it does.
 * @param {string[]} args
 */
function runCommand(args) {
  try {
    const child = spawn(commandPath(), args, { stdio: 'inherit' });
    stopSignals.forEach((signal) => process.on(signal, () => child.kill(signal)));
    child.on('error', fail).on('exit', (status, signal) => {
      process.exitCode = status ?? 1;
      if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
    });
  } catch (error) {
    fail(error);
  }
}

module.exports = { runCommand };
