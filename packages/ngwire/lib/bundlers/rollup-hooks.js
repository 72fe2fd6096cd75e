// The hooks that Rollup and Vite have in common.
'use strict';
const { format } = require('../messages');

/** @import { Workspace } from './workspace' */

// Vite adds queries to a script's path. These ones ask for something else than its code.
const notCode = /[?&](raw|url|worker|sharedworker)(&|$)/;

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
    buildStart: () => workspace().refresh(),
    transform: {
      order: 'pre',
      /** @this {{ warn(message: string): void }} @param {string} source @param {string} id */
      handler(source, id) {
        const file = fileOf(id);
        if (notCode.test(id) || !workspace().handles(file)) return null;
        const { code, changed, map, diagnostics } = workspace().annotate(file, source, { inputMap: false });
        served.set(id, workspace().fingerprint(file));
        diagnostics.forEach((diagnostic) => this.warn(format(diagnostic)));
        return changed ? { code, map: { ...JSON.parse(map ?? ''), sources: [file] } } : null;
      },
    },
    /** Null leaves the question to other plugins. @param {{ id: string }} cached */
    shouldTransformCachedModule: ({ id }) => (workspace().handles(fileOf(id)) && !isCurrent(id)) || null,
  };
  return { hooks, staleModules: () => [...served.keys()].filter((id) => !isCurrent(id)) };
}

module.exports = { rollupHooks };
