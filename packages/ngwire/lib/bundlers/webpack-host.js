// What the configuration of webpack or Rspack says about imports and outputs.
'use strict';

/**
 * @typedef {{ mode?: string, output?: { path?: string }, resolve?: Resolve }} Configuration
 * @typedef {Record<string, unknown> | { name: string, alias: unknown, onlyModule?: boolean }[]} Aliases
 * @typedef {{ alias?: Aliases } & { [key in 'modules' | 'extensions' | 'conditionNames' | 'mainFields']?: unknown[] }} Resolve
 */

/** A target of `false` leaves the module out. @param {Aliases} aliases */
function aliasesOf(aliases) {
  const entries = Array.isArray(aliases)
    ? aliases.map(({ name, alias, onlyModule }) => ({ name: onlyModule ? `${name}$` : name, alias }))
    : Object.entries(aliases).map(([name, alias]) => ({ name, alias }));
  return entries.map(({ name, alias }) => ({ name, targets: [alias].flat().filter((target) => typeof target === 'string') }));
}

/** @param {unknown[] | undefined} list @param {string[]} defaults */
const withDefaults = (list, defaults) =>
  (list ?? ['...']).flat().filter((item) => typeof item === 'string').flatMap((item) => (item === '...' ? defaults : item));

/**
 * A plugin sees the settings before webpack fills in its defaults. A loader sees them after, when some have moved to `byDependency`.
 * @param {string} root
 * @param {Configuration} configuration
 * @returns {import('./project-files').Host}
 */
const hostOf = (root, { mode, output, resolve = {} }) => ({
  root,
  outputs: [output?.path ?? 'dist'],
  aliases: aliasesOf(resolve.alias || {}),
  moduleFolders: withDefaults(resolve.modules, ['node_modules']),
  extensions: withDefaults(resolve.extensions?.length ? resolve.extensions : undefined, ['.js']),
  conditions: withDefaults(resolve.conditionNames, ['webpack', mode === 'development' ? mode : 'production', 'browser', 'module']),
  mainFields: withDefaults(resolve.mainFields?.join() === 'main' ? undefined : resolve.mainFields, ['browser', 'module', 'main']),
});

module.exports = { hostOf };
