'use strict';

/** @import { Diagnostic, Result } from '../types/index' */

/** An empty path stands for a text that came without a name. @param {Diagnostic} diagnostic */
function placeOf({ path, line, column }) {
  if (path === '') return line === 0 ? '' : `line ${line}, column ${column}: `;
  return line === 0 ? `${path}: ` : `${path}:${line}:${column}: `;
}

/** The command's format for a message. @param {Diagnostic} diagnostic */
const format = (diagnostic) => `${placeOf(diagnostic)}${diagnostic.severity} ${diagnostic.code}: ${diagnostic.message}`;

/** @param {Diagnostic} diagnostic */
const formatWithHelp = (diagnostic) => format(diagnostic) + (diagnostic.help && `\n  help: ${diagnostic.help}`);

/** For an API that can only return code or throw. Warnings are printed. @param {Result} result @param {string} [path] The text's name. */
function codeOf({ code, diagnostics }, path = '') {
  const named = diagnostics.map((diagnostic) => ({ ...diagnostic, path }));
  const errors = named.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new Error(errors.map(formatWithHelp).join('\n'));
  named.forEach((warning) => console.warn(format(warning)));
  return code;
}

module.exports = { codeOf, format, formatWithHelp };
