// The scripts of a host's project as they are on disk, and the settings that pick them.
'use strict';
const fs = require('node:fs');
const path = require('node:path');
const addon = require('../addon');
const { withoutMaps } = require('../options');
const { fileOf, readScript, stampOf } = require('./sources');

/** @import { HostOptions } from '../../types/index' */

/**
 * What a host's own configuration says. `outputs` are the files and folders that it writes.
 * @typedef {Omit<import('../addon').Host, 'outputs'> & { outputs?: unknown[] }} Host
 */

/**
 * What a bundler knows since its last build: the files that changed, and the files whose change it would have noticed.
 * @typedef {{ changed: Iterable<string>, isWatched(file: string): boolean }} Changes
 */

/** A host that does not say what it writes most likely writes these. */
const usualOutputs = ['dist', 'coverage'];

const smallProject = 100;
const leastRestMilliseconds = 250;
const restMillisecondsPerFile = 0.2;

class ProjectFiles {
  #include;
  #exclude;
  #options;
  #host;
  /** @type {Map<string, string | undefined>} */
  #stamps = new Map();
  /** @type {Set<string>} */
  #excluded = new Set();
  /** @type {Set<string | undefined>} */
  #reported = new Set();
  #scannedAt = -Infinity;
  /** @type {Map<string, string>} */
  texts = new Map();

  /** @param {HostOptions & { alias?: Record<string, string> }} given @param {Host} host */
  constructor(given, { root, outputs = usualOutputs, ...rules }) {
    const { include, exclude = [], alias, ...options } = withoutMaps(given);
    this.root = fs.realpathSync.native(root);
    /** @param {unknown} target */
    const fromRoot = (target) => (typeof target === 'string' ? [path.resolve(this.root, target)] : []);
    const paths = Object.entries(alias ?? {}).flatMap(([name, target]) => fromRoot(target).map((full) => [name, full]));
    this.#include = include === undefined ? undefined : [include].flat();
    this.#exclude = [exclude].flat();
    this.#options = { ...options, alias: alias && Object.fromEntries(paths) };
    this.#host = { ...rules, root: this.root, outputs: outputs.flatMap(fromRoot) };
    this.opened = addon().openWorkspace(this.#options, this.#host);
    if (this.#include && include !== '.' && this.#find(this.#include).length === 0) {
      throw new Error(`ngwire: \`include\` matches no script in ${this.root}: ${this.#include.join(', ')}`);
    }
  }

  /** The files, folders and globs that form the project. The `inputs` of ngwire.json may name what only the command gets to see. */
  get patterns() {
    const { inputs } = this.opened;
    return this.#include ?? (inputs.length > 0 && this.#find(inputs).length > 0 ? inputs : ['.']);
  }

  /** What the result of a script outside the project rests on. */
  get settings() {
    const { settingsFile } = this.opened;
    return [this.#options, settingsFile && readScript(settingsFile)];
  }

  /** A host without a watcher asks before each file. A large project is scanned less often, which keeps a whole run linear. */
  get isScanDue() {
    const rest = Math.max(leastRestMilliseconds, this.texts.size * restMillisecondsPerFile);
    return this.texts.size <= smallProject || performance.now() - this.#scannedAt > rest;
  }

  /** @param {string} file */
  excludes(file) {
    return !this.texts.has(file) && (this.#excluded.has(file) || addon().isExcluded(this.opened.handle, file));
  }

  /**
   * Catches up with the disk. Only new and changed files are read. If ngwire.json has changed, `opened` is a new object.
   * @param {Changes} [changes] Without them, each file's size and times tell whether it changed.
   * @returns {string[]} The files that came, went or changed.
   */
  scan(changes) {
    // These are noted first, so that they still count if the settings turn out to be broken.
    for (const file of changes?.changed ?? []) this.#reported.add(fileOf(file));
    if (addon().haveSettingsChanged(this.opened.handle)) this.opened = addon().openWorkspace(this.#options, this.#host);
    this.#excluded = new Set(addon().findScripts(this.#exclude, this.root));
    const found = new Set(this.#find(this.patterns).filter((file) => !this.#excluded.has(file)));
    /** @param {string} file */
    const isCurrent = (file) => found.has(file) && this.texts.has(file) && !this.#reported.has(file)
      && (changes?.isWatched(file) || stampOf(file) === this.#stamps.get(file));

    const changed = [...new Set([...found, ...this.texts.keys()])].filter((file) => !isCurrent(file) && this.#read(file, found.has(file)));
    this.#reported.clear();
    this.#scannedAt = performance.now();
    return changed;
  }

  /** @param {string[]} patterns */
  #find(patterns) {
    return addon().findInWorkspace(this.opened.handle, patterns);
  }

  /**
   * Whether the text differs. The stamp comes first, so a write during the read shows next time.
   * @param {string} file
   * @param {boolean} isWanted
   */
  #read(file, isWanted) {
    const before = this.texts.get(file);
    this.#stamps.set(file, stampOf(file));
    const text = isWanted ? readScript(file) : undefined;
    if (text !== undefined) this.texts.set(file, text);
    else [this.texts, this.#stamps].forEach((map) => map.delete(file));
    return text !== before;
  }
}

module.exports = { ProjectFiles };
