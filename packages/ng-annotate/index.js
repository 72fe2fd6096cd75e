'use strict';
const { addon, format, pluginRunner } = require('ngwire/internal');

/**
 * @typedef {object} Options Other keys are ignored.
 * @property {unknown} [add]
 * @property {unknown} [remove]
 * @property {unknown} [force]
 * @property {unknown} [list]
 * @property {unknown} [single_quotes]
 * @property {string | RegExp} [regexp]
 * @property {{ from: string, to: string }[] | Map<string, string>} [rename]
 * @property {string | string[]} [enable]
 * @property {object | object[]} [plugin]
 * @property {string} [inFile]
 * @property {boolean | MapOptions} [map]
 *
 * @typedef {{ inline?: boolean, inFile?: string, sourceRoot?: string }} MapOptions
 */

/** @param {RegExp} pattern */
const textOf = ({ source, ignoreCase }) => (ignoreCase ? `(?i)${source}` : source);

/** @param {string} src @param {Options} options @returns {{ src?: string, map?: string, errors?: string[], list?: string[] }} */
module.exports = function ngAnnotate(src, options = {}) {
  const { add, remove, regexp, rename } = options;
  if (options.list) return { list: addon().optionalLibraries() };
  if (!add && !remove) return { src };

  const enable = [options.enable || []].flat();
  const unknown = enable.filter((name) => !addon().optionalLibraries().includes(name));
  if (unknown.length > 0) return { errors: unknown.map((name) => `error: there is no optional library ${name}`) };

  /** @type {MapOptions} */
  const { inline, inFile = options.inFile, sourceRoot } = typeof options.map === 'object' && options.map || {};
  // Wrappers compose a separate map with the earlier ones themselves.
  const composes = inline && src.includes('sourceMappingURL=data:');
  const plugins = [options.plugin || []].flat();
  const { code, map, diagnostics } = addon().annotate(String(src), {
    mode: remove ? (add ? 'rebuild' : 'remove') : 'add',
    force: Boolean(options.force),
    singleQuotes: Boolean(options.single_quotes),
    regexp: regexp ? textOf(new RegExp(regexp)) : undefined,
    rename: Object.fromEntries(rename instanceof Map ? rename : (rename || []).map(({ from, to }) => [from, to])),
    enable,
    sourceMap: Boolean(options.map) && (composes || { inputMap: false }),
  }, plugins.length > 0 ? pluginRunner(plugins) : undefined);

  const messages = diagnostics.map((diagnostic) => format({ ...diagnostic, path: inFile ?? '' }));
  if (diagnostics.some(({ severity }) => severity === 'error')) return { errors: messages };
  messages.forEach((message) => console.warn(message));
  if (!map) return { src: code };

  const parsed = JSON.parse(map);
  const json = JSON.stringify({ ...parsed, sourceRoot, sources: composes ? parsed.sources : [inFile ?? 'source.js'] });
  return inline ? { src: `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(json).toString('base64')}` } : { src: code, map: json };
};
