// Reads the files of a host's project.
'use strict';
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');

/** The text without a byte-order mark, as bundlers pass it on. @param {string} text */
const withoutMark = (text) => text.replace(/^\uFEFF/, '');

/** @param {unknown} value */
const digest = (value) => createHash('sha256').update(JSON.stringify(value)).digest('base64');

/**
 * A file may vanish at any time while it is watched. If the build needs it, the bundler will say so.
 * @template T
 * @param {() => T} read
 */
function unlessGone(read) {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** @param {string} file */
const readScript = (file) => unlessGone(() => withoutMark(fs.readFileSync(file, 'utf8')));

/** Changes when the file does. @param {string} file */
const stampOf = (file) => unlessGone(() => {
  const { size, mtimeMs, ctimeMs } = fs.statSync(file);
  return `${size} ${mtimeMs} ${ctimeMs}`;
});

/** The real path. A virtual module has none. @param {string} id */
const fileOf = (id) => (path.isAbsolute(id) ? unlessGone(() => fs.realpathSync.native(id)) : undefined);

/** @param {string} file */
const hasScriptExtension = (file) => /\.([cm]?[jt]s|[jt]sx)$/i.test(file);

module.exports = { digest, fileOf, hasScriptExtension, readScript, stampOf, withoutMark };
