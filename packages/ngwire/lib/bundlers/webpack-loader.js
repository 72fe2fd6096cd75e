'use strict';
const path = require('node:path');
const { format } = require('../messages');
const { Workspace } = require('./workspace');

/**
 * @typedef {object} Options
 * @property {object} workspace
 * @property {import('../../types/index').PluginOptions} options
 * @property {import('./workspace').Host} host
 * @property {number} build
 *
 * @typedef {object} Context
 * @property {string} resourcePath
 * @property {boolean} [sourceMap]
 * @property {{ type?: string }} [_module]
 * @property {() => Options} getOptions
 * @property {(warning: Error) => void} emitWarning
 * @property {(error: null, code: string, map?: object | string) => void} callback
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

/** @this {Context} @param {string} source @param {object | string} [inputMap] */
module.exports = function ngwireLoader(source, inputMap) {
  if (this._module?.type?.startsWith('javascript/') === false) return this.callback(null, source, inputMap);

  const workspace = workspaceOf(this.getOptions());
  const file = this.resourcePath;
  const earlier = typeof inputMap === 'object' && inputMap ? JSON.stringify(inputMap) : inputMap || false;
  const { code, changed, map, diagnostics } = workspace.annotate(file, source, Boolean(this.sourceMap) && { inputMap: earlier, outputPath: file });
  for (const diagnostic of diagnostics) {
    this.emitWarning(Object.assign(new Error(format(diagnostic)), { stack: '' }));
  }

  return changed ? this.callback(null, code, map && withFullPaths(JSON.parse(map), file)) : this.callback(null, source, inputMap);
};

/** @param {{ sources: string[] }} map @param {string} file */
function withFullPaths(map, file) {
  return { ...map, sources: map.sources.map((source) => (/^\w{2,}:/.test(source) ? source : path.resolve(path.dirname(file), source))) };
}
