'use strict';
const fs = require('node:fs');
const path = require('node:path');
const addon = require('../addon');
const { rollupHooks, transformed } = require('./rollup-hooks');
const { Workspace } = require('./workspace');

/**
 * @typedef {object} Config
 * @property {string} root
 * @property {string} publicDir
 * @property {{ outDir: string }} build
 * @property {boolean} isProduction
 * @property {{ alias: Alias[], extensions: string[], conditions: string[], mainFields: string[] }} resolve
 *
 * @typedef {{ find: string | RegExp, replacement: string }} Alias
 * @typedef {{ getModuleById(id: string): object | undefined, invalidateModule(module: object): void }} ModuleGraph
 */

// A page's own `<script type="module">`.
const inlineScript = /^([^?]+)\?html-proxy&index=(\d+)\.js$/;

/** @param {import('../../types/index').PluginOptions} [options] */
module.exports = function ngwire(options = {}) {
  /** @type {Workspace} */
  let workspace;
  /** To Vite, `/src` means the root's folder of that name. @type {(target: string) => string} */
  let onDisk;
  const { hooks, staleModules } = rollupHooks(() => workspace);

  /** The development server keeps a module until its own file changes. @param {ModuleGraph} moduleGraph */
  function dropStaleModules(moduleGraph) {
    const stale = staleModules().flatMap((id) => moduleGraph.getModuleById(id) ?? []);
    stale.forEach((module) => moduleGraph.invalidateModule(module));
    return stale;
  }

  return {
    ...hooks,
    enforce: 'pre',
    /** @param {Config} config */
    configResolved({ root, publicDir, build, resolve, isProduction }) {
      onDisk = (target) => (target.startsWith('/') && fs.existsSync(path.join(root, target)) ? path.join(root, target) : target);
      const mode = isProduction ? 'production' : 'development';
      workspace = new Workspace(options, {
        root,
        outputs: [build.outDir, publicDir],
        aliases: resolve.alias.filter(({ replacement }) => typeof replacement === 'string').map(({ find, replacement }) =>
          ({ ...(typeof find === 'string' ? { name: find } : { name: find.source, flags: find.flags }), targets: [replacement] })),
        extensions: resolve.extensions,
        conditions: resolve.conditions.map((name) => (name === 'development|production' ? mode : name)),
        mainFields: resolve.mainFields,
      });
    },
    transform: {
      ...hooks.transform,
      /** @this {import('./rollup-hooks').Context & { environment: { moduleGraph?: ModuleGraph } }} @param {string} source @param {string} id */
      handler(source, id) {
        const [, page, index] = inlineScript.exec(id) ?? [];
        if (page === undefined) return hooks.transform.handler.call(this, source, id);
        const result = workspace.annotateEmbedded(`${path.resolve(onDisk(page))}.script${index}.js`, source, { inputMap: false });
        if (this.environment.moduleGraph) dropStaleModules(this.environment.moduleGraph);
        return transformed(this, result, id);
      },
    },
    /**
     * @this {{ environment: { moduleGraph: ModuleGraph } }}
     * @param {{ file: string, modules: object[] }} update
     */
    hotUpdate({ file, modules }) {
      if (!workspace.handles(file) && !addon().isScript(file) && !file.endsWith('.json')) return undefined;
      workspace.refresh();
      return [...new Set([...modules, ...dropStaleModules(this.environment.moduleGraph)])];
    },
  };
};
