// Looks positions up in the maps that the command writes, with an independent reader.
'use strict';
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { TraceMap, eachMapping, originalPositionFor, sourceContentFor } = require('@jridgewell/trace-mapping');
const ts = require('typescript');
const { ngwire } = require('./support/ngwire');

// Each `atN` is a landmark: it stands once in the source, and once in the output.
const source = `angular.module('app', []).factory('a', function ($http) { return at1; }).run(($q) => at2('😀 é', at3));

class Cart {
\tconstructor($log) { at4(); }
}
at5(); angular.module('app').service('cart', Cart).config(routes); at6();

function routes($provide) {
  return at7;
}
at8();
`;
const typeScript = `interface Unused {\n  size: number;\n}\n${source.replace('($http)', '($http: unknown)')}`;

function positionOf(text, word) {
  assert.ok(text.includes(word), `${word} is missing from:\n${text}`);
  const lines = text.slice(0, text.indexOf(word)).split(/\r?\n/);
  return { line: lines.length, column: lines.at(-1).length };
}

function assertLeadsBack(code, map, original, url) {
  for (const landmark of original.match(/at\d/g)) {
    const { source, line, column } = originalPositionFor(map, positionOf(code, landmark));
    assert.deepEqual({ landmark, source, line, column }, { landmark, source: url, ...positionOf(original, landmark) });
  }
}

function mapUrl(code) {
  const comments = [...code.matchAll(/^\/\/# sourceMappingURL=(\S+)/gm)];
  assert.equal(comments.length, 1);
  return comments[0][1];
}

const inlineMap = (code) => new TraceMap(Buffer.from(mapUrl(code).split(';base64,')[1], 'base64').toString());
const annotate = (files, ...args) => ngwire(new Map(Object.entries(files)), ['annotate', ...args]);
const compiled = (options) => ts.transpileModule(typeScript, {
  fileName: 'app.ts',
  compilerOptions: { target: 'es2020', inlineSources: true, ...options },
});

for (const [name, text] of Object.entries({ LF: source, CRLF: source.replaceAll('\n', '\r\n') })) {
  test(`an inline map leads back to a source with ${name}`, () => {
    const { stdout } = annotate({ 'app.js': text }, 'app.js', '--sourcemap');
    assertLeadsBack(stdout, inlineMap(stdout), text, 'app.js');
    assert.equal(sourceContentFor(inlineMap(stdout), 'app.js'), text);
  });
}

test('an inserted array maps to the function that it wraps', () => {
  const { stdout } = annotate({ 'app.js': source }, 'app.js', '--sourcemap');
  const { line, column } = originalPositionFor(inlineMap(stdout), positionOf(stdout, '"$http"'));
  assert.deepEqual({ line, column }, positionOf(source, 'function ($http)'));
});

test('a map file lies beside its output, and names the source from there', () => {
  const { tree } = annotate({ 'src/shop/app.js': source }, 'src', '-o', 'dist', '--sourcemap-file');
  const code = tree.get('dist/shop/app.js');
  assert.equal(mapUrl(code), 'app.js.map');
  assertLeadsBack(code, new TraceMap(tree.get('dist/shop/app.js.map'), 'dist/shop/app.js.map'), source, 'src/shop/app.js');
});

test('a source root stands for the current folder', () => {
  const { tree } = annotate({ 'src/app.js': source }, 'src/app.js', '-o', 'dist/app.js', '--sourcemap', '--sourceroot', '/code');
  assertLeadsBack(tree.get('dist/app.js'), inlineMap(tree.get('dist/app.js')), source, '/code/src/app.js');
});

test('a map leads back after annotations are removed', () => {
  const annotated = annotate({ 'app.js': source }, 'app.js').stdout;
  assert.notEqual(annotated, source);
  const { stdout } = annotate({ 'app.js': annotated }, 'app.js', '--remove', '--sourcemap');
  assertLeadsBack(stdout, inlineMap(stdout), annotated, 'app.js');
});

test("a compiler's inline map is composed with the new one", () => {
  const { stdout } = annotate({ 'app.js': compiled({ inlineSourceMap: true }).outputText }, 'app.js', '--sourcemap');
  assertLeadsBack(stdout, inlineMap(stdout), typeScript, 'app.ts');
  assert.equal(sourceContentFor(inlineMap(stdout), 'app.ts'), typeScript);
});

for (const [folder, ...output] of [['dist', '-o', 'dist'], ['build', '--write']]) {
  test(`a compiler's map file is composed with the new one, with ${output[0]}`, () => {
    const { outputText, sourceMapText } = compiled({ sourceMap: true });
    const { tree } = annotate({ 'build/app.js': outputText, 'build/app.js.map': sourceMapText }, 'build', ...output, '--sourcemap-file');
    const map = new TraceMap(tree.get(`${folder}/app.js.map`), `${folder}/app.js.map`);
    assertLeadsBack(tree.get(`${folder}/app.js`), map, typeScript, 'build/app.ts');
    eachMapping(map, ({ source }) => assert.ok([null, 'build/app.ts'].includes(source)));
  });
}

test('a missing incoming map gives a warning, and a map to the input', () => {
  const { stdout, stderr } = annotate({ 'app.js': `${source}//# sourceMappingURL=gone.map\n` }, 'app.js', '--sourcemap');
  assert.match(stderr, /app\.js:12:1: warning unusable-source-map/);
  assertLeadsBack(stdout, inlineMap(stdout), source, 'app.js');
});
