// ng-annotate plugins, through the command, and their host inside Node.
'use strict';
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { Linter } = require('eslint');
const { runPlugins } = require('../../src/Ngwire.Scripting/Plugins/plugin-host');
const { ngwire } = require('./support/ngwire');

/** Each plugin is the body of its `match`. */
function annotate(source, ...plugins) {
  const files = plugins.map((body, i) => [`p${i}.js`, `let ctx; module.exports = { init(given) { ctx = given; }, match(node) { ${body} } };`]);
  return ngwire(new Map([['a.js', source], ...files]), ['annotate', 'a.js', '--single_quotes', ...files.flatMap(([name]) => ['--plugin', name])]);
}

const firstArgumentOf = (name) => `return node.type === 'CallExpression' && node.callee.name === '${name}' && node.arguments[0];`;

test('a returned target counts inside AngularJS code only', () => {
  const code = (inner, nested) => `task(function (a) {}); angular.module('m').run(setUp); function setUp() { task(${inner}); other(${nested}); }`;
  assert.equal(
    annotate(code('function (b) {}', 'function (c) {}'), firstArgumentOf('task'), firstArgumentOf('other')).stdout,
    code("['b', function (b) {}]", "['c', function (c) {}]"));
});

test('a target that is a name is followed, and its function is AngularJS code too', () => {
  const source = "angular.module('m').run(function () { task(job); });\nfunction job(a) { task(function (b) {}); }\n";
  const { stdout } = annotate(source, firstArgumentOf('task'));
  assert.match(stdout, /job\.\$inject = \['a'\];/);
  assert.match(stdout, /task\(\['b', function/);
});

test('the helpers find options, and a plugin can mark a chain', () => {
  const code = (wrap) => `angular.module('m').config(function () { board.add({ 'controller': ${wrap('a')} }).add({ resolve: { x: ${wrap('b')} } }); });`;
  const plugin = `
    const receiver = node.callee && node.callee.object;
    if (!receiver || !(receiver.$chained === 7 || receiver.name === 'board')) return false;
    node.$chained = 7;
    const { properties } = ctx.last(node.arguments);
    return [ctx.matchProp('controller', properties), ...ctx.matchResolve(properties)];`;
  assert.equal(annotate(code((name) => `function (${name}) {}`), plugin).stdout, code((name) => `['${name}', function (${name}) {}]`));
});

test('a plugin can go from a comment to code, and block a function', () => {
  const source = "/* job */ var a = function (b) {};\nangular.module('m').run(function skip(c) {});\n";
  const { stdout } = annotate(source, `
    if (!node.$parent) ctx.addModuleContextIndependentSuspect(ctx.lut.findNodeFromPos(ctx.comments.find((c) => c.value === ' job ').range[1]), ctx);
    if (node.id && node.id.name === 'skip') ctx.blocked.push(node);`);
  assert.equal(stdout, source.replace('\n', "\na.$inject = ['b'];\n"));
});

test("a plugin's own edits give a warning", () => {
  assert.match(annotate('x;', "ctx.fragments.push({ start: 0, end: 0, str: 'y' });").stderr, /warning ignored-plugin-edit/);
});

test("the tree is the one that ESLint's parser gives", () => {
  const source = `'use strict';
    import d, * as n from 'n'; import { i, j as k } from 'i'; export { k, d as e }; export * as all from 'all'; export default class extends n {}
    export const { a, b: [c = 1, , ...r], ...o } = { a, ['k']: 1e999, get g() {}, async *m() { yield* await import('x'); }, ...d };
    class C { static #p = 1n; f; static { new.target; } constructor() { this.#p?.[0]?.(/a/g, null, true, '\\ud800😀'); } set s(v) {} }
    out: for (let x = 0; x < 1 && !x; x++) { if (x) break out; else continue; } for (const y in o); for await (const z of o);
    do switch (a) { case 1: default: } while (0); while (a ??= b ? -1 : (1, 2)) try { throw new C(\`t\${a}\`, n\`\`); } catch (e) {} finally { debugger; }
    function f(g = () => 1) { return; }`;
  const unshared = ['parent', 'tokens', 'comments', 'decorators', 'phase', 'start', 'end'];
  const canonical = (key, value) => {
    if (typeof value === 'bigint' || Object.prototype.toString.call(value) === '[object RegExp]') return String(value);
    if (!value || typeof value !== 'object' || Array.isArray(value)) return value;
    // ESLint widens these to include their delimiters.
    if (value.type === 'TemplateElement') return [value.value.raw, value.value.cooked, value.tail];
    const keys = Object.keys(value).filter((name) => !value.type || !unshared.includes(name));
    return Object.fromEntries([...new Set(value.type ? [...keys, 'loc'] : keys)].sort().map((name) => [name, value[name]]));
  };
  const linter = new Linter();
  assert.deepEqual(linter.verify(source, {}), []);
  const expected = JSON.stringify(linter.getSourceCode().ast.body, canonical);

  // A plugin has no output of its own, so it compares, and shows the first difference in its error.
  assert.equal(annotate(`${source}\n`, `
    if (node.$parent) return;
    const unshared = ${JSON.stringify(unshared)}, expected = ${JSON.stringify(expected)};
    const actual = JSON.stringify(node.body, ${canonical});
    let at = 0;
    while (at < expected.length && actual[at] === expected[at]) at++;
    if (actual !== expected) throw new Error(actual.substr(at - 60, 130) + ' instead of ' + expected.substr(at - 20, 100));
    ctx.addModuleContextIndependentSuspect(node.body.at(-1), ctx);`).stdout.includes("f.$inject = ['g'];"), true);
});

test('the host runs plugin objects in Node', () => {
  const nodes = [
    [{ type: 'Identifier', start: 0, end: 3, name: 'job' }],
    [{ type: 'ExpressionStatement', start: 0, end: 4 }, 'expression', 0],
    [{ type: 'Program', start: 0, end: 4 }, 'body', [1]],
  ];
  const request = { src: 'job;', mode: 'add', quot: '"', regexp: null, rename: {}, comments: [], nodes };
  const plugin = { init() {}, match: (node) => node.$parent?.type === 'Program' && node.expression };
  assert.deepEqual(JSON.parse(runPlugins([plugin], JSON.stringify(request))), {
    targets: [{ type: 'Identifier', range: [0, 3], counts: 'inside' }],
    edits: 0,
  });
});
