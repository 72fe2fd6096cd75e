// Runs ng-annotate plugin objects with the same host as the command. The addon carries the host's text.
'use strict';
const { compileFunction } = require('node:vm');
const addon = require('./addon');

/** @type {{ exports: { runPlugins?(plugins: object[], request: string): string } }} */
const host = { exports: {} };

/** @param {object[]} plugins @returns {((request: string) => string) | undefined} */
function pluginRunner(plugins) {
  if (!host.exports.runPlugins) compileFunction(addon().pluginHost(), ['module'], { filename: 'ngwire/plugin-host.js' })(host);
  return host.exports.runPlugins?.bind(null, plugins);
}

module.exports = { pluginRunner };
