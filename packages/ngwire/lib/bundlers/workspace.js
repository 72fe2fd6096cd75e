// What all bundler plugins share: a project that mirrors the disk, so that no result depends on the order in which files are loaded.
'use strict';
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const addon = require('../addon');
const { readScript, withoutMark } = require('./sources');

/** @import { Diagnostic, MapOption, PluginOptions, Result } from '../../types/index' */

/**
 * What a bundler's own configuration says. `outputs` are the files and folders that it writes.
 * @typedef {import('../addon').BundlerRules & { outputs?: unknown[] }} Host
 */

class Workspace {
  #root;
  #include;
  #exclude;
  #outputs;
  #options;
  #project;
  /** The text of each file of the project, as last read from disk. @type {Map<string, string>} */
  #texts = new Map();
  /** @type {Set<string>} */
  #excluded = new Set();

  /** @param {PluginOptions} options @param {Host} host */
  constructor({ include = '.', exclude = [], alias, ...options }, { root, outputs = [], ...rules }) {
    this.#root = fs.realpathSync.native(root);
    this.#include = [include].flat();
    this.#exclude = [exclude].flat();
    this.#outputs = outputs.flatMap((output) => (typeof output === 'string' ? path.resolve(this.#root, output) : []));
    const paths = Object.entries(alias ?? {})
      .flatMap(([name, target]) => (typeof target === 'string' ? [[name, path.resolve(this.#root, target)]] : []));
    this.#options = { ...options, alias: Object.fromEntries(paths) };
    this.#project = addon().openProject({}, this.#options, { ...rules, root: this.#root });
    if (include !== '.' && addon().findScripts(this.#include, this.#root, this.#outputs).length === 0) {
      throw new Error(`ngwire: \`include\` matches no script in ${this.#root}: ${this.#include.join(', ')}`);
    }
  }

  /**
   * Catches up with the disk. Call before each build.
   * @returns {Diagnostic[]} The warnings about settings files, which belong to no module.
   */
  refresh() {
    this.#excluded = new Set(addon().findScripts(this.#exclude, this.#root, []));
    const before = this.#texts;
    this.#texts = new Map();
    for (const file of addon().findScripts(this.#include, this.#root, this.#outputs)) {
      const text = this.#excluded.has(file) ? undefined : readScript(file);
      if (text === undefined) continue;
      this.#texts.set(file, text);
      if (text !== before.get(file)) addon().updateProject(this.#project, file, text);
    }
    for (const file of before.keys()) {
      if (!this.#texts.has(file)) addon().updateProject(this.#project, file, null);
    }
    return addon().refreshProject(this.#project);
  }

  /** Whether a module's path names a script to annotate. @param {string} id */
  handles(id) {
    const file = fileOf(id);
    return file !== undefined && (this.#texts.has(file) || (addon().isScript(file) && !this.#excluded.has(file)));
  }

  /**
   * A script that lies outside the project is annotated by itself.
   * @param {string} id A path that `handles` accepts.
   * @param {string} source It differs from the disk's text if another plugin came first.
   * @param {MapOption['sourceMap']} sourceMap
   * @returns {Result}
   */
  annotate(id, source, sourceMap) {
    const file = fileOf(id) ?? id;
    if (!this.#texts.has(file)) return ownPart(addon().annotate(source, { ...this.#options, path: file, sourceMap }));
    return this.#annotateText(file, withoutMark(source), sourceMap);
  }

  /**
   * Annotates a script that stands inside another file. It stays in the project, for the sake of the files that it imports.
   * @param {string} name A path that no file has, in the folder that its imports start from.
   * @param {string} source
   * @param {MapOption['sourceMap']} sourceMap
   */
  annotateEmbedded(name, source, sourceMap) {
    return this.#annotateText(name, source, sourceMap);
  }

  /** @param {string} name @param {string} source @param {MapOption['sourceMap']} sourceMap */
  #annotateText(name, source, sourceMap) {
    addon().updateProject(this.#project, name, source);
    return ownPart(addon().annotateInProject(this.#project, name, { sourceMap }));
  }

  /** Changes whenever the file's result does, even if the cause is in another file. @param {string} id */
  fingerprint(id) {
    const file = fileOf(id) ?? id;
    const result = this.#texts.has(file) ? ownPart(addon().annotateInProject(this.#project, file)) : this.#options;
    return createHash('sha256').update(JSON.stringify(result)).digest('base64');
  }
}

/** Without what `refresh` reports. @param {Result} result @returns {Result} */
const ownPart = (result) => ({ ...result, diagnostics: result.diagnostics.filter(({ code }) => code !== 'unreadable-config') });

/** A virtual module has no file. @param {string} id */
function fileOf(id) {
  try {
    return path.isAbsolute(id) ? fs.realpathSync.native(id) : undefined;
  } catch {
    return undefined;
  }
}

module.exports = { Workspace };
