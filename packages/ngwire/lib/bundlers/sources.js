// Reads the files of a bundler's project.
'use strict';
const fs = require('node:fs');

/** The text without a byte-order mark, as bundlers pass it on. @param {string} text */
const withoutMark = (text) => text.replace(/^\uFEFF/, '');

/**
 * A file may vanish at any time while it is watched. If the build needs it, the bundler will say so.
 * @param {string} file
 */
function readScript(file) {
  try {
    return withoutMark(fs.readFileSync(file, 'utf8'));
  } catch {
    return undefined;
  }
}

module.exports = { readScript, withoutMark };
