// babel-jest, and babel-loader before 9.2, key a cached file by its text and by Babel's options as JSON. They know of no other file.
// The options hold the plugin's function, so its `toJSON` is the one way to bring the rest of the project into the key.
'use strict';
const { createRequire } = require('node:module');
const path = require('node:path');
const { workspaceFor } = require('./project');

/** @import { PluginOptions } from '../../types/index' */
/** @import { SharedWorkspace } from '../bundlers/shared-workspace' */
/** @typedef {{ value: unknown, options?: object, dirname: string }} ConfigItem */

/** The plugin's entry in the Babel configuration of the current folder. @param {unknown} plugin @returns {ConfigItem | undefined} */
function configuredEntry(plugin) {
  const filename = path.resolve('index.js');
  try {
    const { plugins } = createRequire(filename)('@babel/core').loadPartialConfigSync({ filename }).options;
    return plugins.find((/** @type {ConfigItem} */ item) => item.value === plugin);
  } catch {
    return undefined;
  }
}

/** @param {unknown} plugin @param {(given: object) => PluginOptions} optionsOf */
function cacheKeyOf(plugin, optionsOf) {
  /** @type {{ workspace: SharedWorkspace, isExact: boolean } | undefined} */
  let keyed;

  function read() {
    const entry = configuredEntry(plugin);
    return { workspace: workspaceFor(optionsOf(entry?.options ?? {}), entry?.dirname ?? process.cwd()), isExact: Boolean(entry) };
  }

  return {
    /** Without the plugin's options the annotations are unknown, so any edit counts. */
    toJSON() {
      const { workspace, isExact } = keyed ??= read();
      workspace.catchUp();
      return [require('../../package.json'), isExact ? workspace.effects() : workspace.contents()];
    },
    /** Whether the key changes with this workspace's results. @param {SharedWorkspace} workspace */
    covers: (workspace) => keyed !== undefined && (keyed.workspace === workspace || !keyed.isExact),
  };
}

module.exports = { cacheKeyOf };
