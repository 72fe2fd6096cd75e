'use strict';

/** @import { Diagnostic } from '../types/index' */

/** The command's format for a message. @param {Diagnostic} diagnostic */
function format({ path, line, column, severity, code, message }) {
  return `${line === 0 ? path : `${path}:${line}:${column}`}: ${severity} ${code}: ${message}`;
}

module.exports = { format };
