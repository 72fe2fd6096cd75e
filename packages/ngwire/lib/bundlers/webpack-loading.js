// What ngwire's loaders for webpack and Rspack have in common.
'use strict';
const path = require('node:path');
const { formatWithHelp } = require('../messages');

/**
 * @template Options
 * @typedef {object} Context
 * @property {string} resource
 * @property {string} resourcePath
 * @property {string} rootContext
 * @property {boolean} [sourceMap]
 * @property {{ path: string }[]} loaders
 * @property {{ type?: string }} [_module]
 * @property {{ options?: import('./webpack-host').Configuration }} [_compiler]
 * @property {Options | string} query
 * @property {() => Options} [getOptions]
 * @property {(file: string) => void} addDependency
 * @property {(warning: Error) => void} emitWarning
 * @property {(error: null, code: string | Buffer, map?: object | string, meta?: object) => void} callback
 */

/** webpack 4 has no `getOptions`. @template Options @param {Context<Options>} context */
function optionsOf(context) {
  if (context.getOptions) return context.getOptions();
  const { query } = context;
  return /** @type {Options} */ (typeof query === 'string' ? JSON.parse(query.slice(1) || '{}') : query);
}

/** A stack would only show ngwire's own files. @param {string} message */
const warningOf = (message) => Object.assign(new Error(message), { stack: '' });

/**
 * Annotates the loader's input, and hands it on.
 * @param {Context<unknown>} context
 * @param {import('./workspace').Workspace} workspace
 * @param {{ source: string, inputMap?: object | string, name?: string }} input `name` stands in for a path that is no script's.
 */
function annotateModule(context, workspace, { source, inputMap, name = context.resourcePath }) {
  const file = context.resourcePath;
  const earlier = typeof inputMap === 'object' && inputMap ? JSON.stringify(inputMap) : inputMap || false;
  const result = workspace.annotate(name, source, Boolean(context.sourceMap) && { inputMap: earlier, outputPath: file });
  for (const diagnostic of result.diagnostics) {
    context.emitWarning(warningOf(formatWithHelp(name === file ? diagnostic : { ...diagnostic, path: `${file} (compiled)` })));
  }

  /** Loaders name sources by full paths, not by URLs. @param {{ sources: string[] }} map */
  const withFullPaths = (map) => ({
    ...map,
    sources: earlier ? map.sources.map((each) => (/^\w{2,}:/.test(each) ? each : path.resolve(path.dirname(file), each))) : [file],
  });
  const { code, changed, map } = result;
  const finish = () =>
    (changed ? context.callback(null, code, map && withFullPaths(JSON.parse(map))) : context.callback(null, source, inputMap));
  return { result, finish };
}

module.exports = { annotateModule, optionsOf, warningOf };
