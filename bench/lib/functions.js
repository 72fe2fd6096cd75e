// Tells which function an expression stands for, as far as one file shows. It shares nothing with the product that it helps to judge.
'use strict';
const ts = require('typescript');

const DEEPEST_ALIAS = 8;

/** @param {ts.Node} node */
const isFunction = (node) => ts.isClassLike(node) || ts.isFunctionExpression(node) || ts.isArrowFunction(node)
  || ((ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node)) && node.body !== undefined);

/**
 * @param {ts.Node} node
 * @returns {node is ts.AssignmentExpression<ts.EqualsToken>}
 */
const isAssignment = (node) => ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;

/** @param {ts.Node} node */
const scopeOf = (node) => ts.findAncestor(node.parent, (outer) => ts.isSourceFile(outer) || ts.isFunctionLike(outer) || ts.isModuleBlock(outer));

/** @param {ts.Node | undefined} node */
const textOf = (node) => node && 'text' in node ? String(node.text) : undefined;

/** @param {ts.Node} node */
const nameOf = (node) => textOf(ts.isElementAccessExpression(node) ? node.argumentExpression : /** @type {ts.NamedDeclaration} */ (node).name);

/** @param {ts.Node} node */
const initializerOf = (node) => /** @type {Partial<ts.HasExpressionInitializer>} */ (node).initializer;

/**
 * @param {ts.Node} node
 * @returns {ts.Node}
 */
const unwrap = (node) =>
  ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isTypeAssertionExpression(node) ? unwrap(node.expression) : node;

/** @param {ts.Node} node A function or a class. */
function parametersOf(node) {
  const signature = ts.isClassLike(node) ? node.members.find((member) => ts.isConstructorDeclaration(member) && member.body) : node;
  return signature && ts.isFunctionLike(signature) ? signature.parameters.map(nameOf).filter((name) => name !== 'this') : [];
}

/**
 * @param {ts.Node[]} nodes All of a file's nodes.
 * @returns {(expression: ts.Node | undefined) => ts.Node | undefined} Gives a function, a class or an object literal.
 */
function resolverFor(nodes) {
  /** @type {Map<ts.Node | undefined, Map<string, ts.Node | undefined>>} */
  const scopes = new Map();
  for (const node of nodes) {
    if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) bind(node, nameOf(node), node);
    else if (ts.isVariableDeclaration(node)) bind(node, nameOf(node), node.initializer);
    else if (ts.isParameter(node)) bind(node, nameOf(node), undefined);
    else if (isAssignment(node) && isFunction(unwrap(node.right))) bind(node, node.left.getText(), node.right);
  }
  return (expression) => valueOf(expression, 0);

  /**
   * @param {ts.Node} at
   * @param {string | undefined} name
   * @param {ts.Node | undefined} value
   */
  function bind(at, name, value) {
    const names = scopes.get(scopeOf(at)) ?? new Map();
    if (name && (value || !names.has(name))) scopes.set(scopeOf(at), names.set(name, value));
  }

  /**
   * @param {ts.Node | undefined} expression
   * @param {number} depth
   * @returns {ts.Node | undefined}
   */
  function valueOf(expression, depth) {
    if (!expression || depth > DEEPEST_ALIAS) return undefined;
    const node = unwrap(expression);
    if (isFunction(node) || ts.isObjectLiteralExpression(node)) return node;
    if (isAssignment(node)) return valueOf(node.right, depth + 1);
    if (ts.isCallExpression(node)) {
      const callee = unwrap(node.expression);
      const returns = ts.isFunctionExpression(callee) ? callee.body.statements.filter(ts.isReturnStatement) : [];
      return valueOf(returns.at(-1)?.expression, depth + 1);
    }
    if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return undefined;
    for (let scope = scopeOf(node); scope; scope = scopeOf(scope)) {
      const names = scopes.get(scope);
      if (names?.has(node.getText())) return valueOf(names.get(node.getText()), depth + 1);
    }
    return ts.isIdentifier(node) ? undefined : memberOf(node, depth + 1);
  }

  /**
   * @param {ts.PropertyAccessExpression} access
   * @param {number} depth
   */
  function memberOf({ expression, name }, depth) {
    const owner = valueOf(ts.isPropertyAccessExpression(expression) && expression.name.text === 'prototype' ? expression.expression : expression, depth);
    /** @type {readonly ts.Node[]} */
    const members = owner && ts.isClassLike(owner) ? owner.members : owner && ts.isObjectLiteralExpression(owner) ? owner.properties : [];
    const member = members.find((candidate) => nameOf(candidate) === name.text);
    return member && valueOf(initializerOf(member) ?? member, depth);
  }
}

module.exports = { initializerOf, isAssignment, isFunction, nameOf, parametersOf, resolverFor, unwrap };
