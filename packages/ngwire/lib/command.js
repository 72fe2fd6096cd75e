'use strict';
const { spawn } = require('node:child_process');
const fs = require('node:fs');
const { text } = require('node:stream/consumers');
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

/**
 * Runs a command that turns one text into another. The standard streams stand in for a file that is not named.
 * @param {() => { input?: string, output?: string, convert(source: string): string } | void} readArguments Gives nothing if all is done.
 */
async function runFilter(readArguments) {
  try {
    const job = readArguments();
    if (!job) return;
    const code = convertNamed(job, job.input === undefined ? await text(process.stdin) : fs.readFileSync(job.input, 'utf8'));
    if (job.output === undefined) process.stdout.write(code);
    else replaceFile(job.output, code);
  } catch (error) {
    fail(error);
  }
}

/**
 * The old APIs take no file name, so their errors have none.
 * @param {{ input?: string, convert(source: string): string }} job
 * @param {string} source
 */
function convertNamed({ input, convert }, source) {
  try {
    return convert(source);
  } catch (error) {
    throw input !== undefined && error instanceof Error ? new Error(`${input}: ${error.message}`) : error;
  }
}

/** The output may be the input, so a write that fails must leave it whole. @param {string} file @param {string} code */
function replaceFile(file, code) {
  const old = fs.statSync(file, { throwIfNoEntry: false });
  if (!old?.isFile()) return fs.writeFileSync(file, code);
  const target = fs.realpathSync(file);
  const temporary = `${target}.${process.pid}.tmp`;
  try {
    fs.writeFileSync(temporary, code);
    fs.chmodSync(temporary, old.mode);
    fs.renameSync(temporary, target);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

module.exports = { runCommand, runFilter };
