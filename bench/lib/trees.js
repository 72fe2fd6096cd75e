'use strict';
const fs = require('node:fs');
const path = require('node:path');

/** @typedef {Map<string, string>} Tree Each file's text, by its relative path. */

/**
 * @param {string} root
 * @param {(file: string) => boolean} [keep]
 * @param {string[]} [starts] The files and folders to read.
 * @returns {Tree}
 */
function readTree(root, keep = () => true, starts = ['.']) {
  /** @type {Tree} */
  const tree = new Map();
  /** @param {string} relative */
  function visit(relative) {
    const full = path.join(root, relative);
    if (fs.statSync(full).isDirectory()) {
      fs.readdirSync(full).sort().filter((name) => name !== 'node_modules').forEach((name) => visit(path.posix.join(relative, name)));
    } else if (keep(relative)) {
      tree.set(relative, fs.readFileSync(full, 'utf8'));
    }
  }
  starts.forEach(visit);
  return tree;
}

/**
 * @param {string} root
 * @param {Tree} tree
 */
function writeTree(root, tree) {
  for (const [relative, text] of tree) {
    fs.mkdirSync(path.dirname(path.join(root, relative)), { recursive: true });
    fs.writeFileSync(path.join(root, relative), text);
  }
}

/**
 * @param {Tree} tree
 * @param {(text: string, file: string) => string} change
 * @returns {Tree}
 */
const mapTree = (tree, change) => new Map([...tree].map(([file, text]) => [file, change(text, file)]));

/**
 * One tree, with each of the given ones in a numbered folder.
 * @param {Tree[]} trees
 * @returns {Tree}
 */
const joinTrees = (trees) => new Map(trees.flatMap((tree, i) => [...tree].map(([file, text]) => [`${i}/${file}`, text])));

module.exports = { readTree, writeTree, mapTree, joinTrees };
