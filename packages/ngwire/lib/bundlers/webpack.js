'use strict';
const { Workspace } = require('./workspace');

/**
 * @typedef {object} Compiler
 * @property {string} context
 * @property {{ module: { rules: object[] }, output: { path?: string }, resolve: { alias?: Aliases, modules?: string[] } }} options
 * @property {Record<'thisCompilation' | 'compilation', { tap(name: string, listener: (compilation: object) => void): void }>} hooks
 * @property {{ NormalModule: { getCompilationHooks(compilation: object): ModuleHooks } }} webpack
 *
 * @typedef {object} ModuleHooks
 * @property {{ tap(name: string, listener: (loaders: { loader: string }[], module: Module) => void): void }} beforeLoaders
 * @property {{ tapAsync(name: string, listener: (module: Module, context: object, done: Answer) => void): void }} needBuild
 *
 * @typedef {{ resourceResolveData: { path: string }, buildInfo: { ngwire?: { file: string, fingerprint: string } } }} Module
 * @typedef {(error: null, needsBuild?: true) => void} Answer
 * @typedef {Record<string, unknown> | { name: string, alias: unknown }[]} Aliases
 */

const loader = require.resolve('./webpack-loader');

/** @param {Aliases} aliases @returns {[string, unknown][]} */
const pairsOf = (aliases) => (Array.isArray(aliases) ? aliases.map(({ name, alias }) => [name, alias]) : Object.entries(aliases))
  .map(([name, target]) => [String(name).replace(/\$$/, ''), [target].flat()[0]]);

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

/** @param {import('../../types/index').PluginOptions} [options] */
module.exports = (options = {}) => ({
  /** @param {Compiler} compiler */
  apply(compiler) {
    const { module, output, resolve } = compiler.options;
    const host = { root: compiler.context, outputs: [output.path ?? 'dist'], aliases: pairsOf(resolve.alias ?? {}), moduleFolders: resolve.modules };
    const workspace = new Workspace(options, host);
    const loaderOptions = { workspace, options, host, build: 0 };

    // Of all loaders, the last `pre` one runs first.
    module.rules.push({
      enforce: 'pre',
      test: (/** @type {string} */ file) => workspace.handles(file),
      use: [{ loader, ident: 'ngwire', options: loaderOptions }],
    });
    compiler.hooks.thisCompilation.tap('ngwire', () => {
      loaderOptions.build++;
      workspace.refresh();
    });
    compiler.hooks.compilation.tap('ngwire', (compilation) =>
      rebuildStaleModules(compiler.webpack.NormalModule.getCompilationHooks(compilation), workspace));
  },
});
