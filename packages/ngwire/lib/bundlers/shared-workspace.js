// For hosts that are handed one file at a time, and hear of no build and no change.
'use strict';
const { formatWithHelp } = require('../messages');
const { withoutMaps } = require('../options');
const { digest } = require('./sources');
const { Workspace } = require('./workspace');

/** @import { Diagnostic, PluginOptions } from '../../types/index' */

class SharedWorkspace extends Workspace {
  /** @type {Map<string, SharedWorkspace>} */
  static #all = new Map();
  /** @type {Diagnostic[]} */
  #warnings = [];
  /** @type {Set<string>} */
  #said = new Set();
  /** Changes when `dependencies` does. */
  layout = '';

  /** The process has one for each set of settings. @param {PluginOptions} options @param {import('./project-files').Host} host */
  static for(options, host) {
    const key = JSON.stringify([withoutMaps(options), host]);
    const workspace = SharedWorkspace.#all.get(key) ?? new SharedWorkspace(options, host);
    SharedWorkspace.#all.set(key, workspace);
    return workspace;
  }

  catchUp() {
    if (this.isRefreshDue) this.#refreshNow();
  }

  /**
   * A text that the workspace does not know is a sign that other files have changed too.
   * @type {Workspace['annotate']}
   */
  annotate(id, source, sourceMap) {
    if (this.differs(id, source)) this.#refreshNow();
    return super.annotate(id, source, sourceMap);
  }

  /** The messages that belong to no file, each once. */
  takeWarnings() {
    return this.#warnings.map(formatWithHelp).filter((message) => !this.#said.has(message) && this.#said.add(message));
  }

  #refreshNow() {
    this.#warnings = this.refresh();
    this.layout = digest(this.dependencies);
  }
}

module.exports = { SharedWorkspace };
