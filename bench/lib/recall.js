// Erases the annotations and markers that a package's authors wrote, and counts how many each tool brings back.
'use strict';
const { annotated, erase, syntaxErrors } = require('./annotations');
const { corpus, sourcesOf } = require('./corpus');
const { figure, table } = require('./table');
const { Job } = require('./tools');

/** @typedef {{ kind: string, tool: string, erased: number, restored: number, extra: number, broken: number }} Score */

const TOOLS = ['ngwire', 'ng-annotate', 'Babel plugin'];
const KINDS = new Map([['scripts', 'Scripts'], ['modules', 'ES and CommonJS modules'], ['typescript', 'TypeScript']]);
const UNRELATED = 'unrelated';

/**
 * One score for each file and tool.
 * @param {import('./corpus').Entry} entry
 * @returns {Score[]}
 */
function score(entry) {
  const files = [...sourcesOf(entry, /\.[cm]?[jt]sx?$/)].map(([file, text]) => ({ file, ...erase(file, text) }));
  const tree = new Map(files.map(({ file, text }) => [file, text]));
  if (entry.tsconfig) tree.set('tsconfig.json', JSON.stringify({ compilerOptions: entry.tsconfig }));
  return new Job({ tree }).once((job) => TOOLS.flatMap((tool) => {
    const output = job.result(tool);
    return files.map(({ file, text, erased, kept }) => {
      const result = output.get(file) ?? text;
      const found = annotated(file, result);
      return {
        kind: entry.kind,
        tool,
        erased: erased.size,
        restored: [...erased].filter(([id, names]) => String(found.get(id)) === String(names)).length,
        extra: [...found.keys()].filter((id) => !erased.has(id) && !kept.has(id)).length,
        broken: Number(result !== text && syntaxErrors(file, result) > syntaxErrors(file, text)),
      };
    });
  }));
}

/** @param {{ only: RegExp }} options */
function recall({ only }) {
  const scores = corpus.filter(({ kind, package: name }) => (KINDS.has(kind) || kind === UNRELATED) && only.test(`${kind} ${name}`)).flatMap(score);

  /**
   * Each tool's total.
   * @param {'erased' | 'restored' | 'extra' | 'broken'} field
   * @param {string[]} kinds
   */
  const totals = (field, kinds) => TOOLS.map((tool) =>
    scores.filter((one) => one.tool === tool && kinds.includes(one.kind)).reduce((sum, one) => sum + one[field], 0));

  /**
   * @param {string} label
   * @param {string[]} kinds
   */
  function restored(label, kinds) {
    const [erased] = totals('erased', kinds);
    return [`${label}: ${figure(erased)} erased`, ...totals('restored', kinds).map((count) => erased ? `${figure(100 * count / erased, 1)}%` : '')];
  }

  const angular = [...KINDS.keys()];
  return table(['Annotations restored', ...TOOLS], [
    ...[...KINDS].map(([kind, label]) => restored(label, [kind])),
    restored('All', angular),
    ['Extra annotations', ...totals('extra', angular).map(String)],
    ['Annotations in code that is not AngularJS', ...totals('extra', [UNRELATED]).map(String)],
    ['Files that no longer parse', ...totals('broken', [...angular, UNRELATED]).map(String)],
  ]);
}

module.exports = { recall };
