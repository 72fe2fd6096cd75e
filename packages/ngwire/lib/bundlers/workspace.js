// What all hosts that annotate share: a project that mirrors the disk, so that no result depends on the order in which files are loaded.
'use strict';
const addon = require('../addon');
const { ProjectFiles } = require('./project-files');
const { digest, fileOf, withoutMark } = require('./sources');

/** @import { Diagnostic, MapOption, PluginOptions } from '../../types/index' */
/** @import { EditedResult } from '../addon' */
/** @import { Changes, Host } from './project-files' */

/** @typedef {{ fingerprint: string, effect: string, general: Diagnostic[] }} Summary */

class Workspace {
  #files;
  /** @type {import('../addon').OpenWorkspace | undefined} */
  #opened;
  /** What the analysis has of each file. That is the disk's text, unless a host gave another. @type {Map<string, string>} */
  #texts = new Map();
  /** @type {Map<string, Summary>} */
  #summaries = new Map();
  #areSummariesCurrent = true;

  /** @param {PluginOptions} options @param {Host} host */
  constructor(options, host) {
    this.#files = new ProjectFiles(options, host);
  }

  /** The ngwire.json that counts, if any. */
  get settingsFile() {
    return this.#files.opened.settingsFile;
  }

  /** Every file on which a result may rest. */
  get dependencies() {
    return [...this.#files.texts.keys(), ...this.settingsFile ? [this.settingsFile] : []];
  }

  get isRefreshDue() {
    return this.#files.isScanDue;
  }

  /**
   * Catches up with the disk. Call before each build.
   * @param {Changes} [changes]
   * @returns {Diagnostic[]} The warnings that belong to no module.
   */
  refresh(changes) {
    const changed = this.#files.scan(changes);
    const { opened, root, texts } = this.#files;
    const isNew = opened !== this.#opened;
    this.#opened = opened;
    if (isNew) [this.#texts, this.#summaries].forEach((map) => map.clear());
    for (const file of isNew ? texts.keys() : changed) this.#update(file, texts.get(file));
    return [
      ...opened.unreadableAliases.map((pattern) => unreadableAlias(pattern, root)),
      ...this.#dropChangedSummaries(),
      ...[...texts.keys()].flatMap((file) => this.#summaryOf(file).general),
    ];
  }

  /** Whether a module's path names a script to annotate. @param {string} id */
  handles(id) {
    const file = this.#fileOf(id);
    return file !== undefined && (this.#files.texts.has(file) || (addon().isScript(file) && !this.#files.excludes(file)));
  }

  /** @param {string} id */
  excludes(id) {
    const file = this.#fileOf(id);
    return file !== undefined && this.#files.excludes(file);
  }

  /** Whether a file of the project has another text than the analysis knows. @param {string} id @param {string} source */
  differs(id, source) {
    const known = this.#texts.get(this.#fileOf(id) ?? id);
    return known !== undefined && known !== withoutMark(source);
  }

  /**
   * A script that lies outside the project is annotated by itself.
   * @param {string} id
   * @param {string} source It differs from the disk's text if another plugin came first.
   * @param {MapOption['sourceMap']} sourceMap
   */
  annotate(id, source, sourceMap) {
    const file = this.#fileOf(id) ?? id;
    return this.#files.texts.has(file)
      ? this.annotateEmbedded(file, withoutMark(source), sourceMap)
      : this.#result(file, { source: withoutMark(source), sourceMap });
  }

  /**
   * Annotates a script that stands inside another file. It stays in the project, for the sake of the files that it imports.
   * @param {string} name A path that no file has, in the folder that its imports start from.
   * @param {string} source
   * @param {MapOption['sourceMap']} sourceMap
   */
  annotateEmbedded(name, source, sourceMap) {
    this.#update(name, source);
    return this.#result(name, { sourceMap });
  }

  /** Changes whenever the file's result does, even if the cause is in another file. @param {string} id */
  fingerprint(id) {
    const file = this.#fileOf(id) ?? id;
    return this.#files.texts.has(file) ? this.#summaryOf(file).fingerprint : digest(this.#files.settings);
  }

  /** With a file's own text, this decides the file's annotations. An edit that touches no annotation leaves it as it is. */
  effects() {
    return digest([this.#files.settings, [...this.#files.texts.keys()].map((file) => this.#summaryOf(file).effect).filter(Boolean).sort()]);
  }

  /** Changes with any edit. */
  contents() {
    return digest([this.#files.settings, [...this.#files.texts.keys()].sort().map((file) => [file, this.#summaryOf(file).fingerprint])]);
  }

  /** A rebuild asks about every module, and most ids are real paths already. @param {string} id */
  #fileOf(id) {
    return this.#files.texts.has(id) ? id : fileOf(id);
  }

  /** @param {string} file @param {string | undefined} text */
  #update(file, text) {
    if (text === this.#texts.get(file)) return;
    if (text === undefined) this.#texts.delete(file);
    else this.#texts.set(file, text);
    addon().updateProject(this.#files.opened.project, file, text ?? null);
    this.#summaries.delete(file);
    this.#areSummariesCurrent = false;
  }

  /** Gives the warnings about files such as tsconfig.json. */
  #dropChangedSummaries() {
    const { warnings, changed } = addon().refreshWorkspace(this.#files.opened.handle);
    changed.forEach((file) => this.#summaries.delete(file));
    this.#areSummariesCurrent = true;
    return warnings;
  }

  /** @param {string} file */
  #summaryOf(file) {
    if (!this.#areSummariesCurrent) this.#dropChangedSummaries();
    let summary = this.#summaries.get(file);
    if (!summary) {
      const { code, diagnostics, edits } = addon().annotateInWorkspace(this.#files.opened.handle, file, {});
      summary = {
        fingerprint: digest([code, diagnostics.filter(isOwn)]),
        effect: edits.length === 0 ? '' : digest([file, edits.map((edit) => placeless(edit, this.#texts.get(file) ?? ''))]),
        general: diagnostics.filter(isAboutProject),
      };
      this.#summaries.set(file, summary);
    }
    return summary;
  }

  /** @param {string} file @param {MapOption & { source?: string }} options @returns {EditedResult} */
  #result(file, options) {
    const result = addon().annotateInWorkspace(this.#files.opened.handle, file, options);
    return options.source === undefined ? { ...result, diagnostics: result.diagnostics.filter(isOwn) } : result;
  }
}

/** Such a warning lands on some file of the project, which the host may never load. @param {Diagnostic} diagnostic */
const isAboutProject = ({ code, line }) => code === 'analysis-incomplete' && line === 0;

/** Not what `refresh` reports. @param {Diagnostic} diagnostic */
const isOwn = (diagnostic) => diagnostic.code !== 'unreadable-config' && !isAboutProject(diagnostic);

/**
 * Describes an edit by the text of its line, and by which of the lines with that text it is. Edits elsewhere then do not move it.
 * @param {import('../addon').Edit} edit
 * @param {string} source
 */
function placeless({ start, end, text }, source) {
  const lineStart = source.lastIndexOf('\n', start - 1) + 1;
  const before = source.slice(Math.max(lineStart, start - 80), start);
  const near = before + source.slice(start, start + 80).split('\n')[0];
  return [text, end - start, before.length, near, near === '' ? start : source.slice(0, start).split(near).length];
}

/** @param {string} pattern @param {string} root @returns {Diagnostic} */
const unreadableAlias = (pattern, root) => ({
  code: 'unreadable-config',
  severity: 'warning',
  path: root,
  line: 0,
  column: 0,
  message: `ngwire cannot read the pattern of the alias ${pattern}, so it does not follow the imports that need it.`,
  help: "Simplify the pattern, or name the folder in ngwire's `alias` option.",
});

module.exports = { Workspace };
