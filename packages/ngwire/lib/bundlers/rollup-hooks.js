// The hooks that Rollup and Vite have in common.
'use strict';
const { format } = require('../messages');

/** @import { Result } from '../../types/index' */
/** @import { Workspace } from './workspace' */
/** @typedef {{ warn(message: string): void }} Context */

// Vite adds queries to a script's path. These ones ask for something else than its code.
const notCode = /[?&](raw|url|worker|sharedworker)(&|$)/;

/** Reports the findings, and gives what `transform` returns. @param {Context} context @param {Result} result @param {string} file */
function transformed(context, { code, changed, map, diagnostics }, file) {
  diagnostics.forEach((diagnostic) => context.warn(format(diagnostic)));
  return changed ? { code, map: { ...JSON.parse(map ?? ''), sources: [file] } } : null;
}

/** @param {() => Workspace} workspace */
function rollupHooks(workspace) {
  /** The fingerprint of what each module was last given. @type {Map<string, string>} */
  const served = new Map();
  /** @param {string} id */
  const fileOf = (id) => id.split('?')[0];
  /** @param {string} id */
  const isCurrent = (id) => served.get(id) === workspace().fingerprint(fileOf(id));

  const hooks = {
    name: 'ngwire',
    /** @this {Context} */
    buildStart() {
      workspace().refresh().forEach((warning) => this.warn(format(warning)));
    },
    transform: {
      order: 'pre',
      /** @this {Context} @param {string} source @param {string} id */
      handler(source, id) {
        const file = fileOf(id);
        if (notCode.test(id) || !workspace().handles(file)) return null;
        const result = workspace().annotate(file, source, { inputMap: false });
        served.set(id, workspace().fingerprint(file));
        return transformed(this, result, file);
      },
    },
    /** Null leaves the question to other plugins. @param {{ id: string }} cached */
    shouldTransformCachedModule: ({ id }) => (workspace().handles(fileOf(id)) && !isCurrent(id)) || null,
  };
  return { hooks, staleModules: () => [...served.keys()].filter((id) => !isCurrent(id)) };
}

module.exports = { rollupHooks, transformed };
