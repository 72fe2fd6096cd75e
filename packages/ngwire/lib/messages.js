'use strict';

/** @import { Diagnostic, Result } from '../types/index' */

/** The command's format for a message. @param {Diagnostic} diagnostic */
function format({ path, line, column, severity, code, message }) {
  return `${line === 0 ? path : `${path}:${line}:${column}`}: ${severity} ${code}: ${message}`;
}

/** For an API that can only return code or throw. Warnings are printed. @param {Result} result */
function codeOf({ code, diagnostics }) {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new Error(errors.map((error) => `${format(error)}\n  help: ${error.help}`).join('\n'));
  diagnostics.forEach((warning) => console.warn(format(warning)));
  return code;
}

module.exports = { codeOf, format };
