// `ngwire classify` beside ng-classify, its source maps, and the CoffeeScript sample.
'use strict';
const assert = require('node:assert/strict');
const path = require('node:path');
const { test } = require('node:test');
const { TraceMap, originalPositionFor } = require('@jridgewell/trace-mapping');
const ngClassify = require('ng-classify');
const { boot } = require('./support/boot');
const { readCases, runCase } = require('./support/case-file');
const { compile } = require('./support/compile');
const { readTree, repository } = require('./support/files');
const { ngwire, transform } = require('./support/ngwire');

const classify = (texts, flags) => [...transform(new Map(texts.map((text, i) => [`${100 + i}.coffee`, text])), ['classify', ...flags]).values()];

test('where ng-classify works, the text is the same', () => {
  const texts = [
    ...['App', 'Animation', 'Config', 'Controller', 'Directive', 'Factory', 'Filter', 'Provider', 'Run', 'Service']
      .map((type) => `class MyPart extends ${type}\n  constructor: ($a, @b, c = 1) ->\n    return d\n`),
    'class A extends Service',
    'class A   extends   Service   # note\n  b: 1\n# end\n\n\n',
    "class A extends Service('x')\nclass B extends Run\nclass C extends App 'x'\nclass D extends Filter \"y\"\nclass E extends App\n",
    'class A extends Factory\n  constructor: (@b) ->\n    return {c: => @b}\n  unused: ->\n',
  ];
  assert.deepEqual(classify(texts, ['--provider-suffix', 'Provider']), texts.map((text) => ngClassify(text)));
});

test('every name format agrees with ng-classify', () => {
  const formats = {
    animation: '*', constant: 'camelCase', controller: 'lowerCamelCase', directive: 'lowerCase', factory: 'screamingSnakeCase',
    filter: 'snakeCase', provider: 'spinalCase', service: 'trainCase', value: 'upperCamelCase',
  };
  const names = ['MyHTTPClient', 'myThing', 'My_thing', '_Private', '$Foo', 'A2b3C', 'FOO_BAR', 'X', 'Éclair'];
  const namesIn = (text) => [...text.matchAll(/^\.\w+\('(.*?)'/gm)].map(([, name]) => name);
  for (const chosen of [formats, { service: 'upperCase' }]) {
    const rules = Object.entries(chosen).map(([type, format]) => [type, { format, prefix: 'x_', suffix: 'Z' }]);
    const flags = rules.flatMap(([type, rule]) => Object.entries(rule).flatMap(([key, value]) => [`--${type}-${key}`, value]));
    const texts = rules.map(([type]) => names.map((name) => `class ${name} extends ${type[0].toUpperCase()}${type.slice(1)}\n`).join(''));
    assert.deepEqual(classify(texts, flags).map(namesIn), texts.map((text) => namesIn(ngClassify(text, Object.fromEntries(rules)))));
  }
});

test('a source map leads past the removed `extends`', () => {
  const source = new Map([['a.coffee', 'class A extends Service then size: 1\n']]);
  const { tree } = ngwire(source, ['classify', 'a.coffee', '-o', 'b.coffee', '--sourcemap-file']);
  const place = originalPositionFor(new TraceMap(tree.get('b.coffee.map')), { line: 1, column: tree.get('b.coffee').indexOf('size') });
  assert.deepEqual(place, { source: 'a.coffee', line: 1, column: 29, name: null });
});

// cases.test.js compiles these with version 1.
for (const [name, testCase] of readCases(path.join(repository, 'tests/cases'))) {
  if (!name.startsWith('classify-') || testCase.coffee) continue;
  test(`${name} works under CoffeeScript 2`, async () => {
    const rewritten = transform(testCase.tree, testCase.run);
    assert.deepEqual(await runCase({ ...testCase, coffee: '2' }, { production: true, rewritten }), testCase.expect);
  });
}

for (const coffee of ['1', '2']) {
  test(`lending works minified under strictDi, compiled by CoffeeScript ${coffee}`, async () => {
    const tree = transform(readTree(path.join(repository, 'samples/lending')), ['classify', '--app-name', 'lending']);
    const html = tree.get('index.html').replace(' ng-app="lending" ng-strict-di', '');
    const files = [...html.matchAll(/<script src="(app\/.+?)\.js">/g)].map(([, name]) => [`${name}.coffee`, tree.get(`${name}.coffee`)]);
    const scripts = compile(new Map(files), { minify: true, coffee });
    const seen = await boot({ html, scripts, libs: ['animate'], module: 'lending', strictDi: true }, async ({ window, settle, get }) => {
      const all = (selector) => [...window.document.querySelectorAll(selector)];
      for (let i = 0; i < 3; i++) {
        await settle();
        all('button').at(-1).click();
      }
      await settle();
      return {
        texts: all('h1, em, [role=status]').map((element) => element.textContent),
        colours: all('li').map((element) => element.style.color),
        animates: typeof get('.tool-row-animation').addClass,
      };
    });
    assert.deepEqual(seen, {
      texts: ['3 tools to borrow', 'due in 2 weeks', 'due in 2 weeks', 'Bring something back first.'],
      colours: ['', 'gray', 'gray'],
      animates: 'function',
    });
  });
}
