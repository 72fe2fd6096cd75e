// Reads which functions of a file are annotated, and erases those annotations.
// A function is known by its ordinal in the file, which no annotator changes.
'use strict';
const ts = require('typescript');
const { initializerOf, isAssignment, isFunction, nameOf, parametersOf, resolverFor, unwrap } = require('./functions');

/**
 * @typedef {[start: number, end: number, replacement: string]} Cut
 * @typedef {{ target: ts.Node | undefined, names?: string[], cuts: Cut[] }} Mention An annotation or, without names, a marker.
 */

const MARKER = '@ngInject';

/** @param {readonly ts.Node[]} nodes */
const strings = (nodes) => nodes.every(ts.isStringLiteralLike) ? nodes.map((node) => node.text) : undefined;

/** @param {ts.Node} node */
const ownerOf = (node) => ts.isConstructorDeclaration(node) ? node.parent : node;

/** @param {ts.Node | undefined} expression */
function listOf(expression) {
  const node = expression && unwrap(expression);
  return node && ts.isArrayLiteralExpression(node) ? strings(node.elements) : undefined;
}

/** @param {ts.Node | undefined} node */
const expressionOf = (node) => node && /** @type {Partial<ts.ExpressionStatement>} */ (node).expression;

/**
 * @param {ts.Node} node
 * @returns {Mention | undefined}
 */
function mentionAt(node) {
  if (ts.isArrayLiteralExpression(node) && node.elements.length > 1) {
    const [names, last] = [strings(node.elements.slice(0, -1)), node.elements[node.elements.length - 1]];
    return names && { target: last, names, cuts: [[node.getStart(), last.getStart(), ''], [last.end, node.end, '']] };
  }
  if (isAssignment(node) && nameOf(node.left) === '$inject') {
    const [names, alone] = [listOf(node.right), ts.isExpressionStatement(node.parent)];
    return names && { target: expressionOf(node.left), names, cuts: [[node.getStart(), alone ? node.parent.end : node.end, alone ? ';' : '0']] };
  }
  if (ts.isClassElement(node) && ts.isClassLike(node.parent) && nameOf(node) === '$inject') {
    const names = listOf(ts.isGetAccessor(node) || ts.isMethodDeclaration(node) ? expressionOf(node.body?.statements[0]) : initializerOf(node));
    return names && { target: node.parent, names, cuts: [[node.getStart(), node.end, '']] };
  }
  if (ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression) && node.expression.text === 'ngInject' && node.parent.parent) {
    return { target: ownerOf(node.parent.parent), cuts: [[node.getStart(), node.end, '']] };
  }
  return undefined;
}

/**
 * Each marker comment, given to the outermost node that it stands before.
 * @param {ts.Node[]} nodes
 * @param {string} text
 */
function markerComments(nodes, text) {
  /** @type {Map<number, Mention>} */
  const markers = new Map();
  for (const node of nodes.filter((candidate) => !ts.isSourceFile(candidate))) {
    for (const { pos, end } of [...ts.getLeadingCommentRanges(text, node.pos) ?? [], ...ts.getTrailingCommentRanges(text, node.pos) ?? []]) {
      const at = text.slice(pos, end).search(/@ngInject\b/);
      if (at < 0 || markers.has(pos)) continue;
      const target = initializerOf(ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node)
        ?? (isFunction(ownerOf(node)) ? ownerOf(node) : expressionOf(node) ?? node);
      markers.set(pos, { target, cuts: [[pos + at, pos + at + MARKER.length, '']] });
    }
  }
  return [...markers.values()];
}

/**
 * The annotations and markers whose function the file shows.
 * @param {string} file
 * @param {string} text
 */
function read(file, text) {
  /** @type {ts.Node[]} */
  const nodes = [];
  (/** @param {ts.Node} node */ function visit(node) {
    nodes.push(node);
    ts.forEachChild(node, visit);
  })(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));

  const ids = new Map(nodes.filter(isFunction).map((node, id) => [node, id]));
  const resolve = resolverFor(nodes);
  return [...nodes.flatMap((node) => mentionAt(node) ?? []), ...markerComments(nodes, text)].flatMap(({ target, names, cuts }) => {
    const found = resolve(target);
    const id = found && ids.get(found);
    return found && id !== undefined ? [{ id, names, cuts, parameters: parametersOf(found) }] : [];
  });
}

/**
 * Erases each annotation that the parameters alone could bring back. Also gives the names of those, and the functions that keep theirs.
 * @param {string} file
 * @param {string} text
 */
function erase(file, text) {
  const all = read(file, text);
  const kept = new Set(all.filter(({ names, parameters }) => parameters.length === 0 || String(names ?? parameters) !== String(parameters))
    .map(({ id }) => id));
  const erased = all.filter(({ id }) => !kept.has(id));
  let [bare, position] = ['', 0];
  for (const [start, end, replacement] of erased.flatMap(({ cuts }) => cuts).sort((a, b) => a[0] - b[0])) {
    bare += text.slice(position, start) + replacement;
    position = end;
  }
  return { text: bare + text.slice(position), erased: new Map(erased.map(({ id, parameters }) => [id, parameters])), kept };
}

/**
 * The names in each function's annotation. A marker is none.
 * @param {string} file
 * @param {string} text
 */
const annotated = (file, text) => new Map(read(file, text).filter(({ names }) => names?.length).map(({ id, names }) => [id, names]));

/**
 * @param {string} file
 * @param {string} text
 */
function syntaxErrors(file, text) {
  const source = /** @type {ts.SourceFile & { parseDiagnostics: ts.Diagnostic[] }} */ (ts.createSourceFile(file, text, ts.ScriptTarget.Latest));
  return source.parseDiagnostics.length;
}

module.exports = { annotated, erase, syntaxErrors };
