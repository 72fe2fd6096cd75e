'use strict';
const fs = require('node:fs');
const path = require('node:path');
const { rollupHooks } = require('./rollup-hooks');
const { scriptName } = require('./sources');
const { Workspace } = require('./workspace');

/**
 * @typedef {object} Config
 * @property {string} root
 * @property {string} publicDir
 * @property {{ outDir: string }} build
 * @property {{ alias: { find: string | RegExp, replacement: string }[] }} resolve
 *
 * @typedef {{ getModuleById(id: string): object | undefined, invalidateModule(module: object): void }} ModuleGraph
 */

/** @param {import('../../types/index').PluginOptions} [options] */
module.exports = function ngwire(options = {}) {
  /** @type {Workspace} */
  let workspace;
  const { hooks, staleModules } = rollupHooks(() => workspace);
  return {
    ...hooks,
    enforce: 'pre',
    /** @param {Config} config */
    configResolved({ root, publicDir, build, resolve }) {
      // To Vite, `/src` means the root's folder of that name.
      /** @param {string} target */
      const onDisk = (target) => (target.startsWith('/') && fs.existsSync(path.join(root, target)) ? path.join(root, target) : target);
      workspace = new Workspace(options, {
        root,
        outputs: [build.outDir, publicDir],
        aliases: resolve.alias.map(({ find, replacement }) => [find, onDisk(replacement)]),
      });
    },
    /**
     * The development server keeps a module until its own file changes.
     * @this {{ environment: { moduleGraph: ModuleGraph } }}
     * @param {{ file: string, modules: object[] }} update
     */
    hotUpdate({ file, modules }) {
      if (!scriptName.test(file)) return undefined;
      workspace.refresh();
      const { moduleGraph } = this.environment;
      const stale = staleModules().flatMap((id) => moduleGraph.getModuleById(id) ?? []);
      stale.forEach((module) => moduleGraph.invalidateModule(module));
      return [...new Set([...modules, ...stale])];
    },
  };
};
