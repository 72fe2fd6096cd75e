'use strict';
const { format } = require('../messages');
const { Workspace } = require('./workspace');

/**
 * @typedef {object} Compiler
 * @property {string} context
 * @property {{ mode?: string, module: { rules: object[] }, output: { path?: string }, resolve: Resolve }} options
 * @property {Record<'thisCompilation' | 'compilation', { tap(name: string, listener: (compilation: Compilation) => void): void }>} hooks
 * @property {{ NormalModule: { getCompilationHooks(compilation: object): ModuleHooks } }} webpack
 *
 * @typedef {object} ModuleHooks
 * @property {{ tap(name: string, listener: (loaders: { loader: string }[], module: Module) => void): void }} beforeLoaders
 * @property {{ tapAsync(name: string, listener: (module: Module, context: object, done: Answer) => void): void }} needBuild
 *
 * @typedef {{ resourceResolveData: { path: string }, buildInfo: { ngwire?: { file: string, fingerprint: string } } }} Module
 * @typedef {(error: null, needsBuild?: true) => void} Answer
 * @typedef {Record<string, unknown> | { name: string, alias: unknown, onlyModule?: boolean }[]} Aliases
 * @typedef {{ alias?: Aliases } & { [key in 'modules' | 'extensions' | 'conditionNames' | 'mainFields']?: unknown[] }} Resolve
 * @typedef {{ warnings: Error[] }} Compilation
 */

const loader = require.resolve('./webpack-loader');

/** A target of `false` leaves the module out. @param {Aliases} aliases */
function aliasesOf(aliases) {
  const entries = Array.isArray(aliases)
    ? aliases.map(({ name, alias, onlyModule }) => ({ name: onlyModule ? `${name}$` : name, alias }))
    : Object.entries(aliases).map(([name, alias]) => ({ name, alias }));
  return entries.map(({ name, alias }) => ({ name, targets: [alias].flat().filter((target) => typeof target === 'string') }));
}

/** A plugin sees the settings before webpack fills in its defaults. @param {unknown[] | undefined} list @param {string[]} defaults */
const withDefaults = (list, defaults) =>
  (list ?? ['...']).flat().filter((item) => typeof item === 'string').flatMap((item) => (item === '...' ? defaults : item));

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
    const { mode, module, output, resolve } = compiler.options;
    const host = {
      root: compiler.context,
      outputs: [output.path ?? 'dist'],
      aliases: aliasesOf(resolve.alias ?? {}),
      moduleFolders: withDefaults(resolve.modules, ['node_modules']),
      extensions: withDefaults(resolve.extensions, ['.js']),
      conditions: withDefaults(resolve.conditionNames, ['webpack', mode === 'development' ? mode : 'production', 'browser', 'module']),
      mainFields: withDefaults(resolve.mainFields, ['browser', 'module', 'main']),
    };
    const workspace = new Workspace(options, host);
    const loaderOptions = { workspace, options, host, build: 0 };

    // Of all loaders, the last `pre` one runs first.
    module.rules.push({
      enforce: 'pre',
      test: (/** @type {string} */ file) => workspace.handles(file),
      use: [{ loader, ident: 'ngwire', options: loaderOptions }],
    });
    compiler.hooks.thisCompilation.tap('ngwire', ({ warnings }) => {
      loaderOptions.build++;
      warnings.push(...workspace.refresh().map((warning) => Object.assign(new Error(format(warning)), { stack: '' })));
    });
    compiler.hooks.compilation.tap('ngwire', (compilation) =>
      rebuildStaleModules(compiler.webpack.NormalModule.getCompilationHooks(compilation), workspace));
  },
});
