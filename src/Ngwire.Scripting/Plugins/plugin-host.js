// Runs ng-annotate plugins on one file. It uses the language alone, so that it works both in Jint and in Node.
'use strict';

/**
 * @typedef {{ type: string, start: number, end: number, range: [number, number], $parent?: Node | null, [field: string]: any }} Node
 * @typedef {{ init(ctx: object): void, match(node: Node): unknown }} Plugin
 *
 * @typedef {object} Request Offsets count UTF-16 units.
 * @property {string} src
 * @property {string} mode
 * @property {string} quot
 * @property {string | null} regexp
 * @property {Record<string, string>} rename
 * @property {[number, number][]} comments
 * @property {[Node, ...any[]][]} nodes Children before parents. Each is its plain fields, then pairs of a key and a link: a position
 *   in this list, -1 for null, or a list of those.
 *
 * @typedef {object} Response
 * @property {{ type: string, range: [number, number], counts: 'always' | 'inside' | 'never' }[]} targets
 *   `inside`: only if a function around it turns out to be injected. `never`: a plugin blocked it.
 * @property {number} edits How many edits the plugins tried to make themselves.
 */

// The value of `$chained` on a node of AngularJS code.
const ANGULAR_CODE = 4;

/**
 * @param {Plugin[]} plugins
 * @param {string} requestJson A {@link Request}.
 * @returns {string} A {@link Response}. A plugin's error passes through.
 */
function runPlugins(plugins, requestJson) {
  /** @type {Request} */
  const request = JSON.parse(requestJson);
  const located = locator(request.src);
  const nodes = buildTree(request, located);
  const ctx = createContext(request, nodes, located);
  for (const plugin of plugins) plugin.init(ctx);
  for (const node of nodes) {
    for (const plugin of plugins) {
      const targets = plugin.match(node);
      if (targets) {
        ctx.suspects.push(...(Array.isArray(targets) ? targets : [targets]));
        break;
      }
    }
  }

  const suspects = ctx.suspects.filter((node) => isNode(node) && isInWantedMethod(node));
  /** @type {Response} */
  const response = {
    targets: [
      ...suspects.map((node) => describe(node, closest(node, (outer) => outer.$chained === ANGULAR_CODE) ? 'always' : 'inside')),
      ...ctx.blocked.filter(isNode).map((node) => describe(node, 'never')),
    ],
    edits: ctx.fragments.length,
  };
  return JSON.stringify(response);
}

/** @type {(node: Node, counts: Response['targets'][0]['counts']) => Response['targets'][0]} */
const describe = ({ type, start, end }, counts) => ({ type, range: [start, end], counts });

/** @type {(value: any) => boolean} */
const isNode = (value) => typeof value?.type === 'string' && Number.isInteger(value.start) && Number.isInteger(value.end);

/** @param {Node | null | undefined} node @param {(node: Node) => unknown} test */
function closest(node, test) {
  while (node && !test(node)) node = node.$parent;
  return node;
}

/** @param {Node} node */
function isInWantedMethod(node) {
  const wanted = node.$limitToMethodName;
  return !wanted || wanted === '*never*' || closest(node, (outer) => outer.$methodName)?.$methodName === wanted;
}

/**
 * A prototype that gives `loc` on demand, because few plugins read it.
 * @param {string} src
 */
function locator(src) {
  /** @type {number[] | undefined} */
  let lineStarts;
  const positionOf = (/** @type {number} */ offset) => {
    lineStarts ??= [0, ...[...src.matchAll(/\r\n|[\n\r\u2028\u2029]/g)].map((found) => found.index + found[0].length)];
    const line = countWhile(lineStarts, (start) => start <= offset);
    return { line, column: offset - lineStarts[line - 1] };
  };
  return Object.defineProperty({}, 'loc', {
    get() {
      return { start: positionOf(this.start), end: positionOf(this.end) };
    },
  });
}

/** @template T @param {T[]} sorted @param {(item: T) => boolean} test */
function countWhile(sorted, test) {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(sorted[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** @param {Request} request @param {object} located */
function buildTree(request, located) {
  /** @type {Node[]} */
  const nodes = [];
  /** @type {(node: Node, parent: Node | null) => Node} */
  const adopt = (node, parent) => Object.defineProperty(node, '$parent', { value: parent, writable: true });
  for (const record of request.nodes) {
    /** @type {Node} */
    const node = Object.setPrototypeOf(record[0], located);
    const child = (/** @type {number} */ link) => (link < 0 ? null : adopt(nodes[link], node));
    node.range = [node.start, node.end];
    for (let i = 1; i < record.length; i += 2) {
      const link = record[i + 1];
      node[record[i]] = typeof link === 'number' ? child(link) : link.map(child);
    }
    if (node.type === 'Literal' && !('value' in node)) completeLiteral(node);
    nodes.push(node);
  }
  adopt(nodes[nodes.length - 1], null);
  return nodes;
}

/** @param {Node} node A literal whose value JSON cannot hold. */
function completeLiteral(node) {
  const digits = node.raw.replaceAll('_', '');
  if (node.raw[0] === '/') {
    const end = node.raw.lastIndexOf('/');
    node.regex = { pattern: node.raw.slice(1, end), flags: node.raw.slice(end + 1) };
    try {
      node.value = new RegExp(node.regex.pattern, node.regex.flags);
    } catch {
      node.value = null;
    }
  } else if (digits.endsWith('n')) {
    node.value = BigInt(digits.slice(0, -1));
    node.bigint = String(node.value);
  } else {
    node.value = Number(digits);
  }
}

/** @type {(name: string, properties: Node[]) => Node | null} */
const matchProp = (name, properties) =>
  properties.find(({ key, computed }) => key && (key.type === 'Literal' ? key.value : !computed && key.name) === name)?.value ?? null;

/** @param {Request} request @param {Node[]} nodes @param {object} located */
function createContext({ src, mode, quot, regexp, rename, comments }, nodes, located) {
  const newNames = new Map(Object.entries(rename));
  const suspects = /** @type {Node[]} */ ([]);
  const hasArguments = (/** @type {string} */ type) => (/** @type {Node} */ node) => node.type === type && node.params.length > 0;
  return {
    src,
    mode,
    quot,
    re: new RegExp(regexp ?? '^[\\w$.\\s]+$'),
    rename: newNames,
    comments: comments.map(([start, end]) => {
      const isBlock = src[start + 1] === '*';
      const value = src.slice(start + 2, isBlock ? end - 2 : end);
      return Object.setPrototypeOf({ type: isBlock ? 'Block' : 'Line', value, start, end, range: [start, end] }, located);
    }),
    suspects,
    blocked: /** @type {Node[]} */ ([]),
    fragments: [],
    nodePositions: [],
    lut: createLookup(nodes),
    matchProp,
    isFunctionExpressionWithArgs: hasArguments('FunctionExpression'),
    isFunctionDeclarationWithArgs: hasArguments('FunctionDeclaration'),
    /** @param {Node} node */
    isAnnotatedArray: (node) =>
      node.type === 'ArrayExpression' &&
      node.elements.at(-1)?.type === 'FunctionExpression' &&
      node.elements.slice(0, -1).every((/** @type {Node | null} */ name) => typeof name?.value === 'string'),
    /** @param {Node[]} properties */
    matchResolve(properties) {
      const resolve = matchProp('resolve', properties);
      return resolve?.type === 'ObjectExpression' ? resolve.properties.flatMap((/** @type {Node} */ entry) => entry.value ?? []) : [];
    },
    /** @param {unknown[]} list */
    last: (list) => list[list.length - 1],
    /** @param {[number, number]} range */
    srcForRange: (range) => src.slice(range[0], range[1]),
    /** @param {unknown} _ctx @param {Node[]} parameters @param {string} quote */
    stringify: (_ctx, parameters, quote) => `[${parameters.map(({ name }) => quote + (newNames.get(name) ?? name) + quote).join(', ')}]`,
    /** @param {Node} target */
    addModuleContextDependentSuspect(target) {
      suspects.push(target);
    },
    /** @param {Node} target */
    addModuleContextIndependentSuspect(target) {
      target.$chained = ANGULAR_CODE;
      suspects.push(target);
    },
  };
}

/**
 * Finds the outermost node that starts at or after an offset, or ends at or before it: how a plugin gets from a comment to code.
 * @param {Node[]} nodes
 */
function createLookup(nodes) {
  /** @type {Node[] | undefined} */
  let byStart;
  /** @type {Node[] | undefined} */
  let byEnd;
  return {
    /** @param {number} offset */
    findNodeFromPos(offset) {
      byStart ??= nodes.slice(0, -1).reverse().sort((a, b) => a.start - b.start);
      return byStart[countWhile(byStart, (node) => node.start < offset)] ?? null;
    },
    /** @param {number} offset */
    findNodeBeforePos(offset) {
      byEnd ??= nodes.slice(0, -1).sort((a, b) => a.end - b.end);
      return byEnd[countWhile(byEnd, (node) => node.end <= offset) - 1] ?? null;
    },
  };
}

module.exports = { runPlugins };
