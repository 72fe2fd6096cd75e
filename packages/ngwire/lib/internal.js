// For the @ngwire packages, which depend on this exact version. Nothing here is promised to others.
'use strict';
const addon = require('./addon');
const { babelPlugin } = require('./babel/plugin');
const { runCommand, runFilter } = require('./command');
const { codeOf, format } = require('./messages');
const { commandPath } = require('./platform');
const { pluginRunner } = require('./plugins');

// The version is added when the package is packed.
const { version } = /** @type {{ name: string, version?: string }} */ (require('../package.json'));

module.exports = { addon, babelPlugin, codeOf, commandPath, format, pluginRunner, runCommand, runFilter, version };
