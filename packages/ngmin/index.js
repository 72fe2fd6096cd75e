'use strict';
const { spawnSync } = require('node:child_process');
const ngwire = require('ngwire');
const { codeOf, commandPath } = require('ngwire/internal');

/** Dynamic mode runs the code, which only the command can. The empty ngwire.json here keeps the caller's settings out. @param {string} input */
function annotateDynamically(input) {
  const args = ['annotate', '--single-quotes', '--dynamic', '-'];
  const { error, status, stdout, stderr } = spawnSync(commandPath(), args, { cwd: __dirname, input, encoding: 'utf8', maxBuffer: Infinity });
  if (status !== 0) throw stderr ? new Error(stderr.trimEnd()) : error ?? new Error('ngwire was stopped.');
  process.stderr.write(stderr);
  return stdout;
}

/** @param {string | Buffer} source @param {{ dynamic?: unknown }} [options] */
exports.annotate = (source, options) =>
  (options?.dynamic ? annotateDynamically(String(source)) : codeOf(ngwire.annotate(String(source), { singleQuotes: true })));
