'use strict';
const fs = require('node:fs');
const path = require('node:path');
const { SharedWorkspace } = require('../bundlers/shared-workspace');

/** The package that holds Babel's configuration. A preset's folder stands for the package that installed it. @param {string} dirname */
function rootOf(dirname) {
  const [own] = dirname.split(/[\\/]node_modules(?:[\\/]|$)/);
  for (let folder = own; ; folder = path.dirname(folder)) {
    if (fs.existsSync(path.join(folder, 'package.json'))) return folder;
    if (folder === path.dirname(folder)) return own;
  }
}

/** @param {import('../../types/index').PluginOptions} options @param {string} dirname The folder of the configuration with the plugin. */
const workspaceFor = (options, dirname) => SharedWorkspace.for(options, { root: rootOf(dirname) });

module.exports = { workspaceFor };
