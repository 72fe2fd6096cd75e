// The plugin's first loader, which annotates.
'use strict';
const { witnessesOf } = require('./lost-edits');
const { annotateModule, optionsOf } = require('./webpack-loading');
const { Workspace } = require('./workspace');

/**
 * @typedef {object} Options
 * @property {Workspace} workspace
 * @property {import('../../types/index').PluginOptions} options
 * @property {import('./project-files').Host} host
 * @property {number} build
 * @property {boolean} hasOwnCache Whether the bundler keeps modules on disk, and cannot be told that one is stale.
 * @property {Map<string, string[]>} witnesses For the last loader, by resource.
 * @property {Map<string, string>} served The fingerprint of what each file was last given.
 */

/** @type {Map<string, { workspace: Workspace, build?: number }>} */
const copies = new Map();

/** thread-loader sends the options to another process as JSON. That process keeps a workspace of its own. @param {Options} options */
function workspaceOf({ workspace, options, host, build }) {
  if (workspace instanceof Workspace) return workspace;
  const key = JSON.stringify([options, host]);
  const copy = copies.get(key) ?? { workspace: new Workspace(options, host) };
  if (copy.build !== build) copy.workspace.refresh();
  copies.set(key, { ...copy, build });
  return copy.workspace;
}

/** @this {import('./webpack-loading').Context<Options>} @param {string} source @param {object | string} [inputMap] */
module.exports = function ngwireLoader(source, inputMap) {
  if (this._module?.type?.startsWith('javascript/') === false) return this.callback(null, source, inputMap);

  const options = optionsOf(this);
  const workspace = workspaceOf(options);
  if (options.hasOwnCache || this.loaders.some(({ path }) => /[\\/]cache-loader[\\/]/.test(path))) {
    workspace.dependencies.forEach((file) => this.addDependency(file));
  }

  const { result, finish } = annotateModule(this, workspace, { source, inputMap });
  if (workspace === options.workspace) options.witnesses.set(this.resource, witnessesOf(source, result));
  return finish();
};
