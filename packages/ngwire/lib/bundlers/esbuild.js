'use strict';
const path = require('node:path');
const { lostEdits } = require('./lost-edits');
const { readScript } = require('./sources');
const { Workspace } = require('./workspace');

/** @import { Diagnostic, PluginOptions } from '../../types/index' */

// esbuild's patterns are Go's, without flags.
const filter = /\.([cmCM]?[jtJT][sS]|[jtJT][sS][xX])$/;
const codeLoaders = ['default', 'js', 'jsx', 'ts', 'tsx'];

/** @param {Diagnostic} diagnostic @param {string} source @returns {import('esbuild').PartialMessage} */
function toMessage({ code, path: file, line, column, message, help }, source) {
  if (line === 0) return { text: `${code}: ${message}`, location: { file }, notes: [{ text: help }] };
  const lineText = source.split(/\r\n?|[\n\u2028\u2029]/)[line - 1] ?? '';
  const location = { file, line, lineText, column: Buffer.byteLength(lineText.slice(0, column - 1)) };
  return { text: `${code}: ${message}`, location, notes: [{ text: help }] };
}

/** @param {PluginOptions} [options] @returns {import('esbuild').Plugin} */
module.exports = (options = {}) => ({
  name: 'ngwire',
  setup(build) {
    const { absWorkingDir: root = process.cwd(), outdir, outfile, loader: loaders = {}, sourcemap, ...settings } = build.initialOptions;
    const workspace = new Workspace(options, {
      root,
      outputs: [outdir, outfile],
      aliases: Object.entries(settings.alias ?? {})
        .map(([name, target]) => ({ name, targets: [target.startsWith('.') ? path.resolve(root, target) : target] })),
      moduleFolders: ['node_modules', ...(settings.nodePaths ?? []).map((folder) => path.resolve(root, folder))],
      extensions: settings.resolveExtensions ?? ['.tsx', '.ts', '.jsx', '.js'],
      conditions: [settings.platform ?? 'browser', ...settings.conditions ?? ['module']],
      mainFields: settings.mainFields ?? (settings.platform === 'node' ? ['main', 'module'] : ['browser', 'module', 'main']),
    });
    /** @type {Map<string, { source: string, fingerprint: string, result: import('../addon').EditedResult }>} */
    const served = new Map();
    /** esbuild asks for every file again in each build. @param {string} file @param {string} source */
    function resultOf(file, source) {
      const last = served.get(file);
      const isSameText = last?.source === source && !workspace.differs(file, source);
      if (isSameText && last.fingerprint === workspace.fingerprint(file)) return last.result;
      const result = workspace.annotate(file, source, Boolean(sourcemap) && { inline: true, outputPath: file });
      served.set(file, { source, fingerprint: workspace.fingerprint(file), result });
      return result;
    }

    /** The files that esbuild has offered to ngwire in this build. @type {Set<string>} */
    const offered = new Set();
    build.onStart(() => {
      offered.clear();
      return { warnings: workspace.refresh().map((warning) => toMessage(warning, readScript(warning.path) ?? '')) };
    });

    // Only a plugin that comes earlier can take a file away, and only the metafile lists the files that were loaded.
    if (settings.plugins?.[0]?.name !== 'ngwire') {
      build.initialOptions.metafile = true;
      build.onEnd(({ metafile }) => {
        const taken = Object.keys(metafile?.inputs ?? {}).map((input) => path.resolve(root, input)).filter((file) => !offered.has(file));
        const lost = taken.filter((file) => workspace.handles(file) && workspace.annotate(file, readScript(file) ?? '', false).changed);
        return { warnings: lost.map((file) => toMessage(lostEdits(file, 'Put ngwire first in `plugins`.'), '')) };
      });
    }
    build.onLoad({ filter, namespace: 'file' }, ({ path: file, with: attributes }) => {
      offered.add(file);
      const loader = loaders[path.extname(file)] ?? 'default';
      const source = codeLoaders.includes(loader) && !attributes?.type && workspace.handles(file) ? readScript(file) : undefined;
      if (source === undefined) return undefined;
      const { code, changed, diagnostics } = resultOf(file, source);

      // Without contents, the file goes on to the next plugin.
      return {
        ...(changed && { contents: code, loader }),
        warnings: diagnostics.map((diagnostic) => toMessage(diagnostic, source)),
        watchFiles: workspace.settingsFile ? [workspace.settingsFile] : [],
      };
    });
  },
});
