// Notices when another plugin or loader drops ngwire's work, as one does that reads the file again.
'use strict';

/** @import { Diagnostic } from '../../types/index' */

/** The name may stand in any quotes, escaped ones too. @param {string} code @param {string} name */
const quotes = (code, name) => ['"', "'", '`'].some((quote) => ['', '\\'].some((escape) => code.includes(quote + name + escape + quote)));

/**
 * The names that only the annotations put in quotes. No compiler changes a string, so they show whether the annotations survive.
 * @param {string} source
 * @param {import('../addon').EditedResult} result
 */
function witnessesOf(source, { edits }) {
  const names = edits.flatMap(({ text }) => [...text.matchAll(/["']([\w$]+)["']/g)].map(([, name]) => name));
  return [...new Set(names)].filter((name) => !quotes(source, name));
}

/** @param {string[] | undefined} witnesses @param {string} code */
const areLost = (witnesses = [], code) => witnesses.length > 0 && !witnesses.some((name) => quotes(code, name));

/** @param {string} file @param {string} help @returns {Diagnostic} */
const lostEdits = (file, help) => ({
  code: 'lost-annotations',
  severity: 'warning',
  path: file,
  line: 0,
  column: 0,
  message: "This file needs annotations, but another plugin or loader keeps ngwire's out of the output.",
  help,
});

module.exports = { areLost, lostEdits, witnessesOf };
