// Which files on disk form a bundler's project.
'use strict';
const fs = require('node:fs');
const path = require('node:path');
const { convertPathToPattern, globSync, isDynamicPattern } = require('tinyglobby');

const scriptName = /\.([cm]?[jt]s|[jt]sx)$/i;
const skippedName = /(\.min\.js|\.d\.[cm]?ts)$/i;
const packageFolders = ['node_modules', 'bower_components'];

/** @param {string} file */
const isInPackage = (file) => file.split(path.sep).some((name) => packageFolders.includes(name));

/** @param {string} file @param {string} folder */
const isInside = (file, folder) => file.startsWith(path.join(folder, path.sep));

/**
 * The real paths of the scripts that files, folders and globs name. Bundlers know a file by its real path.
 * @param {string[]} patterns
 * @param {string} root
 * @param {string[]} [outputs] Files and folders that a search stays out of.
 */
function findScripts(patterns, root, outputs = []) {
  return patterns.flatMap((pattern) => {
    const place = path.resolve(root, pattern);
    const stat = fs.statSync(place, { throwIfNoEntry: false });
    if (stat?.isFile()) return [place];
    if (!stat && !isDynamicPattern(pattern)) return [];

    const [glob, cwd] = stat ? ['**', place] : [pattern, root];
    const ignore = [
      ...packageFolders.filter((name) => !glob.includes(name)).map((name) => `**/${name}/**`),
      ...outputs.filter((output) => isInside(output, cwd)).map((output) => convertPathToPattern(path.relative(cwd, output))),
    ];
    return globSync(glob, { cwd, ignore, absolute: true }).filter((file) => scriptName.test(file) && !skippedName.test(file));
  }).flatMap((file) => orMissing(() => fs.realpathSync.native(file)) ?? []);
}

/**
 * A file may vanish at any time while it is watched. If the build needs it, the bundler will say so.
 * @param {() => string} read
 */
function orMissing(read) {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** The text without a byte-order mark, as bundlers pass it on. @param {string} text */
const withoutMark = (text) => text.replace(/^\uFEFF/, '');

/** @param {string} file */
const readScript = (file) => orMissing(() => withoutMark(fs.readFileSync(file, 'utf8')));

module.exports = { findScripts, isInPackage, readScript, scriptName, skippedName, withoutMark };
