// The hooks that Rollup and Vite have in common.
'use strict';
const { formatWithHelp } = require('../messages');
const { areLost, lostEdits, witnessesOf } = require('./lost-edits');

/** @import { Result } from '../../types/index' */
/** @import { Workspace } from './workspace' */

/**
 * @typedef {object} Context
 * @property {(message: string) => void} warn
 * @property {(file: string) => void} addWatchFile
 * @property {() => Iterable<string>} getModuleIds
 */

// Vite adds queries to a script's path. These ones ask for something else than its code.
const notCode = /[?&](raw|url|worker|sharedworker)(&|$)/;

const lostHelp = 'A later plugin reads the file again. Run `ngwire annotate` before the build, or use a compiler that takes its input.';

/** Reports the findings, and gives what `transform` returns. @param {Context} context @param {Result} result @param {string} file */
function transformed(context, { code, changed, map, diagnostics }, file) {
  diagnostics.forEach((diagnostic) => context.warn(formatWithHelp(diagnostic)));
  return changed ? { code, map: { ...JSON.parse(map ?? ''), sources: [file] } } : null;
}

/** @param {() => Workspace} workspace */
function rollupHooks(workspace) {
  /** What each module was last given. @type {Map<string, { fingerprint: string, witnesses: string[] }>} */
  const served = new Map();
  /** @type {Set<string>} */
  const changed = new Set();
  /** The modules of the last build. @type {Set<string>} */
  let watched = new Set();
  /** @param {string} id */
  const fileOf = (id) => id.split('?')[0];
  /** @param {string} id */
  const isCurrent = (id) => served.get(id)?.fingerprint === workspace().fingerprint(fileOf(id));

  const hooks = {
    name: 'ngwire',
    /** @param {string} id */
    watchChange(id) {
      changed.add(id);
    },
    /** @this {Context} */
    buildStart() {
      // A build that no watcher started knows nothing of changes.
      const warnings = workspace().refresh(changed.size > 0 ? { changed, isWatched: (file) => watched.has(file) } : undefined);
      changed.clear();
      warnings.forEach((warning) => this.warn(formatWithHelp(warning)));
      const { settingsFile } = workspace();
      if (settingsFile) this.addWatchFile(settingsFile);
    },
    transform: {
      order: 'pre',
      /** @this {Context} @param {string} source @param {string} id */
      handler(source, id) {
        const file = fileOf(id);
        if (notCode.test(id) || !workspace().handles(file)) return null;
        const result = workspace().annotate(file, source, { inputMap: false });
        served.set(id, { fingerprint: workspace().fingerprint(file), witnesses: witnessesOf(source, result) });
        return transformed(this, result, file);
      },
    },
    /** @this {Context} @param {{ id: string, code: string | null }} module */
    moduleParsed({ id, code }) {
      if (typeof code === 'string' && areLost(served.get(id)?.witnesses, code)) this.warn(formatWithHelp(lostEdits(fileOf(id), lostHelp)));
    },
    /** Null leaves the question to other plugins. @param {{ id: string }} cached */
    shouldTransformCachedModule: ({ id }) => (workspace().handles(fileOf(id)) && !isCurrent(id)) || null,
    /** @this {Context} */
    buildEnd() {
      watched = new Set(this.getModuleIds());
    },
  };
  return { hooks, staleModules: () => [...served.keys()].filter((id) => !isCurrent(id)) };
}

module.exports = { rollupHooks, transformed };
