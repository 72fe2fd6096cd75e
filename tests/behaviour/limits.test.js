// Large ordinary input works within 1 GiB, and absurd input gets a short refusal. docs/reference/limits.md states the limits.
'use strict';
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { describe, test } = require('node:test');
const { BARE, isUnix, run } = require('./support/runs');
const { withFolder } = require('./support/files');

const DEPTH = 500_000;
const env = { ...process.env, DOTNET_GCHeapHardLimit: (2 ** 30).toString(16) };

const lines = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('\n');
const nest = (open, inside, close, depth = DEPTH) => open.repeat(depth) + inside + close.repeat(depth);
const count = (text, part) => text.split(part).length - 1;
const runIn = (cwd, args) => run(cwd, args[0] === 'build' ? [...args, '-o', 'dist/app.js'] : args, { env });
const runOn = (file, content, args) => withFolder(new Map([[file, content]]), (cwd) => runIn(cwd, [...args, file]));

function succeed(file, content, ...args) {
  const { status, stdout, stderr } = runOn(file, content, args);
  assert.deepEqual({ status, stderr: stderr.slice(0, 500) }, { status: 0, stderr: '' });
  return stdout;
}

function assertRefused({ status, stderr }, file, message) {
  assert.equal(status, 1, stderr.slice(0, 500));
  assert.ok(stderr.length < 800, `The message has ${stderr.length} characters.`);
  assert.ok(stderr.startsWith(`${file}:`), stderr);
  assert.match(stderr, message);
}

describe('large ordinary input', () => {
  const chain = `angular.module("app", [])\n${lines(10_000, (i) => `.factory("s${i}", function ($log) { return 1; })`)};\n`;
  const template = lines(50_000, (i) => `  "<p>${i}</p>" +`);
  const joined = `angular.module("app", []).component("c", { template:\n${template} "", controller: function ($log) {} });\n`;

  for (const file of ['app.js', 'app.ts']) {
    test(`${file}: 10,000 chained registrations`, () => assert.equal(count(succeed(file, chain, 'annotate'), '["$log", '), 10_000));
    test(`${file}: 50,000 joined strings`, () => assert.equal(count(succeed(file, joined, 'annotate', '--sourcemap'), '["$log", '), 1));
  }

  for (const [name, text, last] of [['the chain', chain, 's9999'], ['the strings', joined, '$log']]) {
    test(`check, graph, register and build read ${name}`, () => {
      succeed('app.js', succeed('app.js', text, 'annotate'), 'check');
      assert.ok(succeed('app.js', text, 'graph', '--format', 'json').includes(`"${last}"`));
      assert.equal(succeed('app.js', text, 'register'), text);
      const { status, stderr } = runOn('app.js', text, ['build']);
      assert.equal(status, 0, stderr.slice(0, 500));
      assert.match(stderr, new RegExp(`\\b${count(text, '($log)')} annotations?\n`));
    });
  }

  test('a bundle of 20 MB', () => {
    const method = (i) => `    this.m${i} = function (item, done) { if (item.count > ${i}) { return done($log, [item.name, 'text']); } return null; };`;
    const part = (i) => `(function () {\n  function S($log) {\n${lines(20, method)}\n  }\n  angular.module('app').service('s${i}', S);\n})();`;
    const bundle = lines(8_500, part);
    assert.ok(bundle.length > 20e6);
    assert.equal(count(succeed('app.js', bundle, 'annotate'), 'S.$inject = ["$log"]'), 8_500);
  });

  test('20,000 files', () => withFolder(new Map(Array.from({ length: 20_000 }, (_, i) => [`${i % 100}/${i}.js`, BARE])), (cwd) => {
    const { status, stdout } = runIn(cwd, ['annotate', '.', '--diff']);
    assert.deepEqual([status, count(stdout, '["$log", ')], [0, 20_000]);
  }));

  test('a search that uses up the memory set aside before it', () => {
    const others = Array.from({ length: 20_000 }, (_, i) => [`${i % 20}/${'long'.repeat(25)}${i}.txt`, '']);
    withFolder(new Map([...others, ['app.js', BARE.repeat(2_000)]]), (cwd) => {
      const { status, stdout, stderr } = run(cwd, ['annotate', '.', '--diff'], { env: { ...env, DOTNET_GCHeapHardLimit: (2 ** 26).toString(16) } });
      assert.deepEqual([status, stderr, count(stdout, '["$log", ')], [0, '', 2_000]);
    });
  });

  test('CoffeeScript: 10,000 classes', () => {
    const classes = lines(10_000, (i) => `class S${i} extends Service\n  constructor: ($log) ->`);
    assert.equal(count(succeed('app.coffee', classes, 'classify'), '$log\','), 10_000);
  });

  test('CoffeeScript: 10,000 chained calls and 50,000 joined strings', () => {
    const text = `app\n${lines(10_000, (i) => `  .value('v${i}', ${i})`)}\nhtml =\n${template} ""\nclass Last extends Service\n`;
    assert.match(succeed('app.coffee', text, 'classify'), /lastService/);
  });

  test('HTML: 50,000 lines, and elements nested 500,000 deep', () => {
    assert.equal(count(succeed('a.html', lines(50_000, () => '<p>x</p>') + nest('<b>', '', '</b>'), 'templates'), '<b>'), DEPTH);
  });
});

describe('absurd nesting', () => {
  const scripts = {
    arrays: nest('[', '', ']'),
    parentheses: nest('(', '1', ')'),
    blocks: nest('{', '', '}'),
    objects: `x = ${nest('{a:', '1', '}')}`,
    calls: nest('f(', '', ')'),
    functions: nest('function f() {', '', '}'),
    arrows: `${'a => '.repeat(DEPTH)}1`,
    templates: nest('`${', '1', '}`'),
    patterns: `var ${nest('[', 'a', ']')} = b`,
    'unclosed brackets': '['.repeat(DEPTH),
    'prefix operators': `${'!'.repeat(DEPTH)}a`,
    conditions: `${'if (a) '.repeat(DEPTH)};`,
  };
  const elements = { elements: `x = ${nest('<a>', '', '</a>')}` };
  const inputs = {
    'deep.js': { ...scripts, ...elements },
    'deep.tsx': elements,
    'deep.ts': {
      ...scripts,
      generics: `let a: ${nest('A<', 'B', '>')};`,
      'type arguments': `f${nest('<A', '', '>')}();`,
      'object types': `type A = ${nest('{a:', 'B', '}')};`,
      namespaces: nest('namespace a {', '', '}'),
    },
    'deep.coffee': {
      arrays: scripts.arrays,
      parentheses: scripts.parentheses,
      objects: scripts.objects,
      'implicit calls': `${'f '.repeat(DEPTH)}1`,
      functions: `${'-> '.repeat(DEPTH)}1`,
      interpolations: nest('"#{', '1', '}"'),
      indentation: lines(5_000, (i) => `${' '.repeat(i)}f ->`),
      ...elements,
    },
  };
  const tooDeep = /error too-deep: .*\b500 levels/;

  for (const [file, texts] of Object.entries(inputs)) {
    const [first, ...others] = file.endsWith('.coffee') ? ['classify', 'ast'] : ['annotate', 'register', 'check', 'graph'];
    if (!file.includes('.ts')) others.push('build');
    for (const [name, text] of Object.entries(texts)) {
      test(`${first} ${file}: ${name}`, () => assertRefused(runOn(file, text, [first]), file, tooDeep));
    }
    for (const command of others) {
      test(`${command} ${file}`, () => assertRefused(runOn(file, scripts.arrays, [command]), file, tooDeep));
    }
  }

  test('the limit itself is allowed', () => {
    assert.equal(succeed('deep.js', nest('[', '', ']', 500), 'annotate').length, 1000);
    assertRefused(runOn('deep.js', nest('[', '', ']', 501), ['annotate']), 'deep.js', tooDeep);
  });

  test('ngwire.json', () => withFolder(new Map([['ngwire.json', `{"annotate":${scripts.arrays}}`], ['app.js', BARE]]), (cwd) => {
    const { status, stderr } = run(cwd, ['annotate', 'app.js']);
    assert.equal(status, 2);
    assert.match(stderr, /^ngwire\.json:1:\d+: error invalid-settings: .*\b64\b[^]{0,500}$/);
  }));
});

describe('files that are no source', () => {
  const commands = {
    annotate: 'a.js', register: 'a.js', check: 'a.js', graph: 'a.js', build: 'a.js', classify: 'a.coffee', ast: 'a.coffee', templates: 'a.html',
  };
  const image = Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR'.padEnd(4096, '\xff\xd8'), 'latin1');

  for (const [command, file] of Object.entries(commands)) {
    test(`${command}: an oversized file`, () => withFolder(new Map([[file, '']]), (cwd) => {
      fs.truncateSync(path.join(cwd, file), 128 * 2 ** 20 + 1);
      assertRefused(runIn(cwd, [command, file]), file, /error too-large: .*128 MB/);
    }));

    test(`${command}: a binary file`, () => assertRefused(runOn(file, image, [command]), file, /error binary-file: /));

    test(`${command}: loops of symbolic links`, { skip: !isUnix }, () => withFolder(new Map([[`src/${file}`, 'a = 1\n']]), (cwd) => {
      fs.symlinkSync('.', path.join(cwd, 'src/here'));
      fs.symlinkSync(`loop-${file}`, path.join(cwd, `src/loop-${file}`));
      const output = ['annotate', 'register', 'classify'].includes(command) ? ['--diff'] : [];
      assert.equal(runIn(cwd, [command, 'src', ...output]).status, 0);

      const named = runIn(cwd, [command, `src/loop-${file}`]);
      assert.ok([1, 2].includes(named.status));
      assert.match(named.stderr, /src\/loop-a\./);
    }));
  }
});

describe('a message about a line of a megabyte is short', () => {
  const long = 'a'.repeat(2 ** 20);
  const inputs = [
    ['annotate', 'a.js', `${long} ${long}`],
    ['annotate', 'a.js', `let ${long}; let ${long};`],
    ['annotate', 'a.ts', `${long} ${long}`],
    ['annotate', 'a.tsx', `<${long}></b>`],
    ['classify', 'a.coffee', `1 ${long}`],
    ['check', 'a.js', `angular.module("app", []).run(["${long}", function (a) {}]);`],
  ];
  for (const [command, file, text] of inputs) {
    test(`${command} ${file}: ${text.replaceAll(long, 'aaa')}`, () => assertRefused(runOn(file, text, [command]), file, /: error /));
  }
});
