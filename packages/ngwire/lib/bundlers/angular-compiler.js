// Angular's webpack plugin compiles a TypeScript program of its own, and its loader ignores what earlier loaders give it.
'use strict';

/** @typedef {{ readFileSync(file: string, options?: unknown): string | Buffer }} FileSystem */

/** @param {unknown[]} plugins */
const hasAngularCompiler = (plugins) => plugins.some((plugin) => /^Angular(Webpack|Compiler)Plugin$/.test(plugin?.constructor?.name ?? ''));

/**
 * The program gets its files from `readFileSync`, so that is where they are annotated. Loaders get theirs from `readFile`.
 * @param {FileSystem} fileSystem
 * @param {import('./workspace').Workspace} workspace
 */
function annotateWhatAngularReads(fileSystem, workspace) {
  const read = fileSystem.readFileSync.bind(fileSystem);
  fileSystem.readFileSync = (file, options) => {
    const content = read(file, options);
    if (typeof file !== 'string' || !workspace.handles(file)) return content;
    const { code, changed } = workspace.annotate(file, content.toString(), false);
    if (!changed) return content;
    return typeof content === 'string' ? code : Buffer.from(code);
  };
}

module.exports = { annotateWhatAngularReads, hasAngularCompiler };
