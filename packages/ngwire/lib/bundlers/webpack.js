// The plugin for webpack 5, webpack 4 and Rspack.
'use strict';
const { formatWithHelp } = require('../messages');
const { withoutMaps } = require('../options');
const { annotateWhatAngularReads, hasAngularCompiler } = require('./angular-compiler');
const { hostOf } = require('./webpack-host');
const { warningOf } = require('./webpack-loading');
const { Workspace } = require('./workspace');

/**
 * @typedef {object} Compiler
 * @property {string} context
 * @property {import('./webpack-host').Configuration & Caches & { module: { rules: object[] }, plugins?: unknown[] }} options
 * @property {Record<'compile' | 'thisCompilation' | 'compilation' | 'afterCompile', Hook>} hooks
 * @property {import('./angular-compiler').FileSystem} inputFileSystem
 * @property {Iterable<string>} [modifiedFiles] Set in a rebuild, except by webpack 4.
 * @property {Map<string, unknown>} [fileTimestamps]
 * @property {{ rspackVersion?: string, NormalModule: { getCompilationHooks(compilation: object): ModuleHooks } }} [webpack]
 * webpack 4 has none.
 *
 * @typedef {object} ModuleHooks
 * @property {{ tap(name: string, listener: (loaders: { loader: string }[], module: Module) => void): void }} beforeLoaders
 * @property {{ tapAsync(name: string, listener: (module: Module, context: object, done: Answer) => void): void }} needBuild
 *
 * @typedef {{ cache?: { type?: string }, experiments?: { cache?: { type?: string } } }} Caches
 * @typedef {{ tap(name: string, listener: (compilation: Compilation) => void): void }} Hook
 * @typedef {{ resourceResolveData: { path: string }, buildInfo: { ngwire?: { file: string, fingerprint: string } } }} Module
 * @typedef {(error: null, needsBuild?: true) => void} Answer
 * @typedef {Iterable<string> & { add(file: string): void }} Files
 * @typedef {{ compiler: Compiler, warnings: Error[], errors: Error[], fileDependencies: Files }} Compilation
 */

const loader = require.resolve('./webpack-loader');
const lastLoader = require.resolve('./webpack-last-loader');

/**
 * Builds a module again when another file changes its result. The fingerprint is kept with the module, and so in a cache on disk too.
 * @param {ModuleHooks} hooks
 * @param {Workspace} workspace
 */
function rebuildStaleModules({ beforeLoaders, needBuild }, workspace) {
  beforeLoaders.tap('ngwire', (loaders, { resourceResolveData, buildInfo }) => {
    if (loaders.some((entry) => entry.loader === loader)) {
      buildInfo.ngwire = { file: resourceResolveData.path, fingerprint: workspace.fingerprint(resourceResolveData.path) };
    }
  });
  needBuild.tapAsync('ngwire', ({ buildInfo: { ngwire } }, _, done) =>
    done(null, ngwire && ngwire.fingerprint !== workspace.fingerprint(ngwire.file) ? true : undefined));
}

/**
 * Rspack, webpack 4 and Angular's compiler do not ask whether a module is stale. They are told that its file has changed.
 * @param {Compiler} compiler
 * @param {string[]} stale
 */
function reportAsChanged(compiler, stale) {
  if (compiler.modifiedFiles) compiler.modifiedFiles = new Set([...compiler.modifiedFiles, ...stale]);
  else stale.forEach((file) => compiler.fileTimestamps?.delete(file));
}

/**
 * An exception would end watch mode, and a half-written ngwire.json must not.
 * @param {Workspace} workspace
 * @param {import('./project-files').Changes} [changes]
 */
function refresh(workspace, changes) {
  try {
    return { warnings: workspace.refresh(changes).map((warning) => warningOf(formatWithHelp(warning))), errors: [] };
  } catch (error) {
    return { warnings: [], errors: [error instanceof Error ? error : new Error(String(error))] };
  }
}

/** @param {import('../../types/index').PluginOptions} [options] */
module.exports = (options = {}) => ({
  /** @param {Compiler} compiler */
  apply(compiler) {
    const { hooks, webpack, options: { cache, experiments, module } } = compiler;
    const host = hostOf(compiler.context, compiler.options);
    const workspace = new Workspace(options, host);
    const hasOwnCache = [cache, experiments?.cache].some((each) => each?.type === 'persistent');
    /** @type {import('./webpack-loader').Options} */
    const shared = { workspace, options: withoutMaps(options), host, build: 0, hasOwnCache, witnesses: new Map(), served: new Map() };

    // Of all loaders, the last `pre` one runs first, and the first `post` one last.
    const test = (/** @type {string} */ file) => workspace.handles(file);
    module.rules.push({ enforce: 'pre', test, use: [{ loader, ident: 'ngwire', options: shared }] });
    module.rules.unshift({ enforce: 'post', test, use: [{ loader: lastLoader, ident: 'ngwire-last', options: shared }] });

    /** @type {{ warnings: Error[], errors: Error[] }} */
    let messages;
    /** @type {Set<string>} */
    let watched = new Set();
    hooks.compile.tap('ngwire', () => {
      const hasAngular = shared.build++ === 0 && hasAngularCompiler(compiler.options.plugins ?? []);
      if (hasAngular) annotateWhatAngularReads(compiler.inputFileSystem, workspace);
      const changed = [...compiler.modifiedFiles ?? []];
      messages = refresh(workspace, changed.length > 0 ? { changed, isWatched: (file) => watched.has(file) } : undefined);
      reportAsChanged(compiler, [...shared.served].filter(([file, given]) => given !== workspace.fingerprint(file)).map(([file]) => file));
    });
    hooks.thisCompilation.tap('ngwire', ({ warnings, errors }) => {
      warnings.push(...messages.warnings);
      errors.push(...messages.errors);
    });
    hooks.afterCompile.tap('ngwire', (compilation) => {
      if (compilation.compiler !== compiler) return;
      if (workspace.settingsFile) compilation.fileDependencies.add(workspace.settingsFile);
      watched = new Set(compilation.fileDependencies);
    });
    if (webpack && !webpack.rspackVersion) {
      hooks.compilation.tap('ngwire', (compilation) =>
        rebuildStaleModules(webpack.NormalModule.getCompilationHooks(compilation), workspace));
    }
  },
});
