// Real third-party source, as corpus.json lists it.
'use strict';
const fs = require('node:fs');
const path = require('node:path');
const { unpack } = require('./packages');
const { readTree } = require('./trees');

/**
 * @typedef {object} Entry
 * @property {string} kind
 * @property {string} package
 * @property {string[]} paths
 * @property {object} [tsconfig] Compiler options that the package was built with, but does not ship.
 */

const NOT_SOURCE = /([.-]min\.js|[._-](spec|test|e2e)\.\w+|\.d\.ts)$|(^|\/)(tests?|__tests__|demo\w*)\//i;

/** @type {Entry[]} */
const corpus = JSON.parse(fs.readFileSync(path.join(__dirname, '../corpus.json'), 'utf8'));

/**
 * @param {Entry} entry
 * @param {RegExp} files
 */
const sourcesOf = (entry, files) => readTree(unpack(entry.package), (file) => files.test(file) && !NOT_SOURCE.test(file), entry.paths);

module.exports = { corpus, sourcesOf };
