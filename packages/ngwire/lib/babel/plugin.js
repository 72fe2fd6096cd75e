// Annotates the text that Babel is about to parse, so no other plugin can rename a parameter first.
'use strict';
const { lostEdits } = require('../bundlers/lost-edits');
const { digest, hasScriptExtension, withoutMark } = require('../bundlers/sources');
const { formatWithHelp } = require('../messages');
const { cacheKeyOf } = require('./cache-key');
const { restorePositions } = require('./positions');
const { workspaceFor } = require('./project');

/** @import { PluginOptions } from '../../types/index' */
/** @import { SharedWorkspace } from '../bundlers/shared-workspace' */

/**
 * @typedef {object} Api
 * @property {(version: string) => void} assertVersion
 * @property {<T>(read: (caller?: { name?: string }) => T) => T} caller
 * @property {{ invalidate(read: () => string): string }} cache
 * @property {(file: string) => void} addExternalDependency
 *
 * @typedef {import('./positions').Origin & { sourceFileName?: string, plugins?: (string | [string, object])[] }} ParserOptions
 * @typedef {{ program: { extra?: Record<string, unknown> } }} Tree
 * @typedef {(code: string, options: ParserOptions) => Tree} Parse
 */

const unseenByJest = "ngwire: Jest's cache cannot see this plugin's options, so a file may keep annotations that another file has outdated."
  + '\n  help: List the plugin once, under `plugins` in the Babel configuration of the folder that Jest runs in, and not in a preset.';

const unparsedHelp = 'Babel was given a tree, not text. Annotate the text first, or parse it with the same Babel configuration.';

/** Babel also compiles what has no name, or is cut out of a page or compiled from another language. @param {ParserOptions} options */
function nameOf({ sourceFileName: file = 'unknown', plugins = [] }) {
  if (hasScriptExtension(file)) return file;
  const syntax = plugins.map((plugin) => [plugin].flat()[0]);
  return `${file}.${syntax.includes('typescript') ? 'ts' : 'js'}${syntax.includes('jsx') ? 'x' : ''}`;
}

/** @param {SharedWorkspace} workspace @param {string} source @param {ParserOptions} options */
function annotate(workspace, source, options) {
  if (workspace.excludes(options.sourceFileName ?? '')) return undefined;
  const result = workspace.annotate(nameOf(options), source, false);
  [...workspace.takeWarnings(), ...result.diagnostics.map(formatWithHelp)].forEach((message) => console.warn(message));
  return result.changed ? result : undefined;
}

/** @param {SharedWorkspace} workspace @param {string} source @param {ParserOptions} options @param {Parse} parse */
function parseAnnotated(workspace, source, options, parse) {
  const result = annotate(workspace, source, options);

  // Nothing leaves the parse to Babel, or to another plugin.
  if (!result) return undefined;
  const markLength = source.length - withoutMark(source).length;
  const edits = result.edits.map((edit) => ({ ...edit, start: edit.start + markLength, end: edit.end + markLength }));
  let tree;
  try {
    tree = parse(source.slice(0, markLength) + result.code, options);
  } catch (error) {
    // If the fault is in the source, its error must show the source's own place.
    parse(source, options);
    throw error;
  }
  restorePositions(tree, source, edits, options);
  tree.program.extra = { ...tree.program.extra, isAnnotatedByNgwire: true };
  return tree;
}

/** @param {(given: object) => PluginOptions} optionsOf Picks ngwire's options from those in Babel's configuration. */
function babelPlugin(optionsOf) {
  /** @param {Api} api @param {object} given @param {string} dirname */
  function ngwire(api, given, dirname) {
    api.assertVersion('^7.17.0 || ^8.0.0-0');
    const caller = api.caller((each) => each?.name);

    // A linter must see the code as it was written.
    if (caller === '@babel/eslint-parser') return { name: 'ngwire' };

    const workspace = workspaceFor(optionsOf(given), dirname);
    if (caller === 'babel-jest' && !cacheKey.covers(workspace)) console.warn(unseenByJest);

    // Babel calls this before each file, and makes the plugin anew when a file has come or gone.
    api.cache.invalidate(() => {
      workspace.catchUp();
      return workspace.layout;
    });

    // Any file may come to register what another defines.
    workspace.dependencies.forEach((file) => api.addExternalDependency(file));

    /** The texts that Babel has parsed, and not yet transformed. @type {Set<string>} */
    const parsed = new Set();
    return {
      name: 'ngwire',
      /** @param {string} source @param {ParserOptions} options @param {Parse} parse */
      parserOverride(source, options, parse) {
        const tree = parseAnnotated(workspace, source, options, parse);
        if (!tree) parsed.add(digest(source));
        return tree;
      },
      /** @param {{ ast: Tree, code: string, opts: { parserOpts: ParserOptions } }} file */
      pre({ ast, code, opts: { parserOpts } }) {
        if (ast.program.extra?.isAnnotatedByNgwire || parsed.delete(digest(code)) || !annotate(workspace, code, parserOpts)) return;
        console.warn(formatWithHelp(lostEdits(parserOpts.sourceFileName ?? 'unknown', unparsedHelp)));
      },
    };
  }

  const cacheKey = cacheKeyOf(ngwire, optionsOf);
  return Object.assign(ngwire, { toJSON: cacheKey.toJSON });
}

module.exports = { babelPlugin };
