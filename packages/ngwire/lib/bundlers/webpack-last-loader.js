// The plugin's last loader. It changes nothing: it notes what the module was given, and warns if the annotations did not get this far.
'use strict';
const { formatWithHelp } = require('../messages');
const { areLost, lostEdits } = require('./lost-edits');
const { optionsOf, warningOf } = require('./webpack-loading');

const help = 'A loader reads the file again. Put `ngwire/loader` before it in `use`, so that ngwire gets its output.';
const publicLoader = require.resolve('../../loader');

/**
 * @this {import('./webpack-loading').Context<import('./webpack-loader').Options>}
 * @param {string} code
 * @param {object | string} [map]
 * @param {object} [meta]
 */
module.exports = function ngwireLastLoader(code, map, meta) {
  const { workspace, witnesses, served } = optionsOf(this);
  if (served instanceof Map) {
    served.set(this.resourcePath, workspace.fingerprint(this.resourcePath));
    if (areLost(witnesses.get(this.resource), code) && !this.loaders.some(({ path }) => path === publicLoader)) {
      this.emitWarning(warningOf(formatWithHelp(lostEdits(this.resourcePath, help))));
    }
    witnesses.delete(this.resource);
  }
  this.callback(null, code, map, meta);
};
