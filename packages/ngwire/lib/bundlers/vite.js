'use strict';
const fs = require('node:fs');
const path = require('node:path');
const addon = require('../addon');
const { formatWithHelp } = require('../messages');
const { rollupHooks, transformed } = require('./rollup-hooks');
const { Workspace } = require('./workspace');

/**
 * @typedef {object} Config
 * @property {string} root
 * @property {string} publicDir
 * @property {{ outDir: string }} build
 * @property {boolean} isProduction
 * @property {object} [environments] Since Vite 6.
 * @property {{ alias: Alias[], extensions: string[], conditions: string[], mainFields: string[] }} resolve
 *
 * @typedef {object} Server
 * @property {ModuleGraph} moduleGraph
 * @property {Record<string, { moduleGraph: ModuleGraph }>} [environments] Since Vite 6.
 * @property {{ server: { hmr?: unknown }, logger: { warnOnce(message: string): void } }} config
 * @property {{ on(event: 'all', listener: (kind: string, file: string) => void): void }} watcher
 *
 * @typedef {{ file: string, modules: object[], server: Server }} Update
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
  /** Before Vite 6, only the server has a module graph. @type {ModuleGraph | undefined} */
  let serverGraph;
  let watchedFolder = '';
  const { hooks, staleModules } = rollupHooks(() => workspace);

  /** The development server keeps a module until its own file changes. @param {ModuleGraph} moduleGraph */
  function dropStaleModules(moduleGraph) {
    const stale = staleModules().flatMap((id) => moduleGraph.getModuleById(id) ?? []);
    stale.forEach((module) => moduleGraph.invalidateModule(module));
    return stale;
  }

  /** Catches up with a changed file. False if no result can rest on it. @param {string} file @param {Server} server */
  function refreshFor(file, { config: { logger } }) {
    if (!workspace.handles(file) && !addon().isScript(file) && !file.endsWith('.json')) return false;
    const isWatched = (/** @type {string} */ each) => each.startsWith(watchedFolder) && !each.includes('node_modules');
    workspace.refresh({ changed: [file], isWatched }).forEach((warning) => logger.warnOnce(formatWithHelp(warning)));
    return true;
  }

  /** @param {Update} update @param {ModuleGraph} moduleGraph */
  const modulesToUpdate = ({ file, modules, server }, moduleGraph) =>
    (refreshFor(file, server) ? [...new Set([...modules, ...dropStaleModules(moduleGraph)])] : undefined);

  return {
    ...hooks,
    enforce: 'pre',
    /** @param {Config} config */
    configResolved({ root, publicDir, build, resolve, isProduction, environments }) {
      watchedFolder = path.join(root, path.sep);
      onDisk = (target) => (target.startsWith('/') && fs.existsSync(path.join(root, target)) ? path.join(root, target) : target);
      const mode = isProduction ? 'production' : 'development';

      // Before Vite 6, the setting holds only what is added to these.
      const conditions = [...environments ? [] : ['module', 'browser', mode], ...resolve.conditions];
      workspace = new Workspace(options, {
        root,
        outputs: [build.outDir, publicDir],
        aliases: resolve.alias.filter(({ replacement }) => typeof replacement === 'string').map(({ find, replacement }) =>
          ({ ...(typeof find === 'string' ? { name: find } : { name: find.source, flags: find.flags }), targets: [replacement] })),
        extensions: resolve.extensions,
        conditions: conditions.map((name) => (name === 'development|production' ? mode : name)),
        mainFields: resolve.mainFields,
      });
    },
    /** @param {Server} server */
    configureServer(server) {
      serverGraph = server.environments ? undefined : server.moduleGraph;

      // Without hot updates, as under Vitest, their hooks are not called.
      if (server.config.server.hmr !== false) return;
      server.watcher.on('all', (_, file) => {
        try {
          if (!refreshFor(file, server)) return;
          Object.values(server.environments ?? [server]).forEach((each) => dropStaleModules(each.moduleGraph));
        } catch (error) {
          // A half-written ngwire.json must not end the server.
          server.config.logger.warnOnce(String(error));
        }
      });
    },
    transform: {
      ...hooks.transform,
      /**
       * @this {import('./rollup-hooks').Context & { environment?: { moduleGraph?: ModuleGraph } }}
       * @param {string} source
       * @param {string} id
       */
      handler(source, id) {
        const [, page, index] = inlineScript.exec(id) ?? [];
        if (page === undefined) return hooks.transform.handler.call(this, source, id);
        const result = workspace.annotateEmbedded(`${path.resolve(onDisk(page))}.script${index}.js`, source, { inputMap: false });
        const moduleGraph = this.environment?.moduleGraph ?? serverGraph;
        if (moduleGraph) dropStaleModules(moduleGraph);
        return transformed(this, result, id);
      },
    },
    /** @this {{ environment: { moduleGraph: ModuleGraph } }} @param {Update} update */
    hotUpdate(update) {
      return modulesToUpdate(update, this.environment.moduleGraph);
    },
    /** Vite 5 calls this in place of `hotUpdate`. @param {Update} update */
    handleHotUpdate: (update) => serverGraph && modulesToUpdate(update, serverGraph),
  };
};
