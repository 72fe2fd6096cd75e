// `ngwire/loader`: annotates at a chosen place in a chain of loaders.
'use strict';
const { SharedWorkspace } = require('./shared-workspace');
const { hasScriptExtension } = require('./sources');
const { hostOf } = require('./webpack-host');
const { annotateModule, optionsOf, warningOf } = require('./webpack-loading');

/**
 * @this {import('./webpack-loading').Context<import('../../types/index').PluginOptions>}
 * @param {string} source
 * @param {object | string} [inputMap]
 */
module.exports = function ngwireLoader(source, inputMap) {
  const file = this.resourcePath;
  const workspace = SharedWorkspace.for(optionsOf(this), hostOf(this.rootContext, this._compiler?.options ?? {}));
  workspace.catchUp();

  // A loader cannot tell the bundler that another module is stale, and any file may come to register what this one defines.
  workspace.dependencies.forEach((dependency) => this.addDependency(dependency));
  workspace.takeWarnings().forEach((message) => this.emitWarning(warningOf(message)));
  if (workspace.excludes(file)) return this.callback(null, source, inputMap);

  const name = hasScriptExtension(file) ? file : `${file}.js`;
  return annotateModule(this, workspace, { source, inputMap, name }).finish();
};
