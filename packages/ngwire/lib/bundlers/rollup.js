'use strict';
const { rollupHooks } = require('./rollup-hooks');
const { Workspace } = require('./workspace');

/** @typedef {{ dir?: string, file?: string }} Output */

/** @param {import('../../types/index').PluginOptions} [options] */
module.exports = function ngwire(options = {}) {
  /** @type {Workspace} */
  let workspace;
  return {
    ...rollupHooks(() => workspace).hooks,
    /** @param {{ output?: Output | Output[] }} config */
    options({ output = [] }) {
      workspace ??= new Workspace(options, { root: process.cwd(), outputs: [output].flat().flatMap(({ dir, file }) => [dir, file]) });
    },
  };
};
