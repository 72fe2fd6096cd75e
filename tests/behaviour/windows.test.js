// What is different on Windows. On Linux, scripts/test-windows runs this under Wine.
'use strict';
const assert = require('node:assert/strict');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { describe, test } = require('node:test');
const { boot } = require('./support/boot');
const { readTree, repository, withFolder } = require('./support/files');
const { ANNOTATED, BARE, isUnix, run } = require('./support/runs');

const only = new RegExp(process.env.ONLY ?? '');
const service = 'export function Svc($http) {}\n';
const importing = (specifier) => `import { Svc } from "${specifier}";\nangular.module("a").service("svc", Svc);\n`;

/** A test in a folder that holds the files. */
function inFolder(name, files, check, options = {}) {
  if (!only.test(name)) return;
  test(name, options, () => withFolder(Object.entries(files), (root) => check({
    root,
    attempt: (...args) => run(root, args),
    ngwire(...args) {
      const result = run(root, args);
      assert.equal(result.status, 0, result.stderr);
      return result;
    },
    read: (file) => fs.readFileSync(path.join(root, file), 'utf8'),
    list: (folder = '.') => [...readTree(path.join(root, folder)).keys()],
  })));
}

describe('letter case', { skip: isUnix }, () => {
  const scripts = { 'Scripts/App.js': BARE, 'Scripts/Lib/old.js': BARE };

  inFolder('an import finds a file in another case', { 'src/main.js': importing('./Parts/Svc'), 'src/parts/svc.js': service }, (user) => {
    assert.equal(user.ngwire('annotate', 'SRC', '--write').stderr, '');
    assert.match(user.read('src/parts/svc.js'), /Svc\.\$inject = \["\$http"\]/);
  });

  for (const pattern of ['scripts\\lib', 'lib', 'LIB/*.js', '**\\OLD.*', '[k-m]ib']) {
    inFolder(`--exclude ${pattern}`, scripts, (user) => {
      user.ngwire('annotate', 'Scripts', '--exclude', pattern, '-o', 'dist');
      assert.deepEqual(user.list('dist'), ['App.js']);
    });
  }

  inFolder('a glob', scripts, (user) => {
    user.ngwire('annotate', 'scripts\\*\\O*.JS', '-o', 'dist');
    assert.deepEqual(user.list('dist'), ['Lib/old.js']);
  });

  inFolder('package folders are skipped', { ...scripts, 'Scripts/Node_Modules/x.js': BARE }, (user) => {
    user.ngwire('annotate', 'Scripts', '-o', 'dist');
    assert.deepEqual(user.list('dist'), ['App.js', 'Lib/old.js']);
  });

  inFolder('the output folder is not read again', scripts, (user) => {
    user.ngwire('annotate', 'Scripts', '-o', 'Scripts\\Dist');
    user.ngwire('annotate', 'Scripts', '-o', 'scripts\\dist');
    assert.deepEqual(user.list('Scripts/Dist'), ['App.js', 'Lib/old.js']);
  });

  inFolder('a result never lands on another input', { 'src/a.js': BARE, 'src/Sub/A.js': '// Mine\n' }, (user) => {
    const { status, stderr } = user.attempt('annotate', 'src\\a.js', 'src\\Sub\\A.js', '-o', 'SRC\\sub');
    assert.equal(status, 2);
    assert.match(stderr, /would overwrite the input/);
    assert.equal(user.read('src/Sub/A.js'), '// Mine\n');
  });

  inFolder('build does not overwrite an input', scripts, (user) => {
    assert.match(user.attempt('build', 'Scripts\\App.js', '-o', 'scripts\\app.js').stderr, /would overwrite the input/);
    assert.equal(user.read('Scripts/App.js'), BARE);
  });

  inFolder('build does not read its own bundle', scripts, (user) => {
    user.ngwire('build', 'Scripts', '-o', 'Scripts\\Bundle.js');
    user.ngwire('build', 'scripts', '-o', 'scripts\\bundle.js');
    assert.equal(user.read('Scripts/Bundle.js').match(/"\$log"/g).length, 2);
  });

  inFolder('two spellings are one input', scripts, (user) => {
    assert.equal(user.ngwire('annotate', 'Scripts\\App.js', 'scripts\\app.js', '--diff').stdout.match(/^\+\+\+/gm).length, 1);
    user.ngwire('build', 'Scripts\\App.js', 'scripts\\app.js', '-o', 'out.js');
    assert.equal(user.read('out.js').match(/"\$log"/g).length, 1);
  });

  inFolder('a file keeps its spelling when it is rewritten', scripts, (user) => {
    user.ngwire('annotate', 'scripts\\app.js', '--write');
    assert.deepEqual(user.list(), Object.keys(scripts));
    assert.equal(user.read('Scripts/App.js'), ANNOTATED);
  });
});

describe('paths and drives', { skip: isUnix }, () => {
  const files = { 'my src/a.js': BARE, 'my src/lib/b.js': BARE };

  inFolder('either slash, and a drive letter in either case', files, (user) => {
    const lower = user.root[0].toLowerCase() + user.root.slice(1);
    const args = ['annotate', `${user.root}/my src`, '--exclude', `${lower}\\my src\\lib`, '-o', `${lower}\\my src\\dist\\`];
    user.ngwire(...args);
    user.ngwire(...args);
    assert.deepEqual(user.list('my src/dist'), ['a.js']);
  });

  inFolder('a source map and a diff have forward slashes', files, (user) => {
    user.ngwire('annotate', 'my src', '-o', 'dist', '--sourcemap-file');
    assert.deepEqual(JSON.parse(user.read('dist/lib/b.js.map')).sources.map(decodeURI), ['../../my src/lib/b.js']);
    assert.match(user.ngwire('annotate', 'my src\\lib', '--diff').stdout, /^\+\+\+ .*my src\/lib\/b\.js/m);
  });

  const deep = `${'folder/'.repeat(45)}a.js`;
  inFolder('a path of more than 260 characters', { [`src/${deep}`]: BARE }, (user) => {
    user.ngwire('annotate', 'src', '-o', 'dist');
    assert.equal(user.read(`dist/${deep}`), ANNOTATED);
  });

  const oneDrive = path.parse(repository).root === path.parse(os.tmpdir()).root;
  inFolder('another drive', files, (user) => {
    const other = fs.mkdtempSync(path.join(repository, 'artifacts', 'drive-'));
    try {
      user.ngwire('annotate', 'my src', '-o', other, '--sourcemap-file');
      assert.deepEqual(JSON.parse(fs.readFileSync(`${other}\\a.js.map`, 'utf8')).sources.map((url) => new URL(url).protocol), ['file:']);
      user.ngwire('annotate', other, '--exclude', `${other}\\lib`, '-o', 'back');
      assert.deepEqual(user.list('back'), ['a.js']);
      assert.match(user.attempt('annotate', 'my src', other, '-o', 'both').stderr, /no folder in common/);
    } finally {
      fs.rmSync(other, { recursive: true });
    }
  }, { skip: oneDrive && 'The checkout and the temporary folder share a drive.' });
});

describe('text', { skip: isUnix }, () => {
  const lines = ['function A($q) {', '}', 'angular.module("a").service("a", A);', ''];

  inFolder('each file keeps its line ends', { 'crlf.js': lines.join('\r\n'), 'lf.js': lines.join('\n').replaceAll('A', 'B') }, (user) => {
    assert.doesNotMatch(user.ngwire('annotate', 'lf.js').stdout, /\r/);
    user.ngwire('annotate', '.', '--write');
    assert.match(user.read('crlf.js'), /^(.*\r\n){4}$/);
    assert.match(user.read('lf.js'), /^(.*\n){4}$/);
  });

  inFolder('redirected messages are UTF-8', { 'größe-日本.js': 'var ж = ;\n' }, (user) => {
    assert.match(user.attempt('annotate', '.', '--write').stderr, /^größe-日本\.js:1:9: error syntax-error[^]*var ж = ;/);
  });
});

describe('writing', { skip: isUnix }, () => {
  const files = { 'a.js': BARE, 'b.js': BARE };
  const EXCLUSIVE = 0x10000000;

  function whileOpen(file, flags, use) {
    const handle = fs.openSync(file, flags);
    try {
      return use();
    } finally {
      fs.closeSync(handle);
    }
  }

  inFolder('a read-only file is reported and kept', files, (user) => {
    fs.chmodSync(path.join(user.root, 'a.js'), 0o444);
    const { status, stderr } = user.attempt('annotate', '.', '--write');
    assert.equal(status, 1);
    assert.match(stderr, /^a\.js: error unwritable: .*read-only/);
    assert.deepEqual([...readTree(user.root)], [['a.js', BARE], ['b.js', ANNOTATED]]);
  });

  inFolder('the result of a read-only source can be replaced', { 'src/a.js': BARE }, (user) => {
    fs.chmodSync(path.join(user.root, 'src/a.js'), 0o444);
    user.ngwire('annotate', 'src', '-o', 'dist');
    user.ngwire('annotate', 'src', '-o', 'dist', '--single-quotes');
    assert.match(user.read('dist/a.js'), /'\$log'/);
  });

  inFolder('a source that an editor has open is read', files, (user) => {
    assert.equal(whileOpen(path.join(user.root, 'a.js'), 'r+', () => user.ngwire('annotate', 'a.js').stdout), ANNOTATED);
  });

  inFolder('an unchanged output that another program has open is no error', { 'a.js': BARE, 'out.js': ANNOTATED }, (user) => {
    assert.equal(whileOpen(path.join(user.root, 'out.js'), 'r+', () => user.ngwire('annotate', 'a.js', '-o', 'out.js').stderr), '');
  });

  const withOldOutput = { 'src/a.js': BARE, 'src/b.js': BARE, 'dist/a.js': 'old' };
  inFolder('a locked output is reported and kept, and the others are done', withOldOutput, (user) => {
    const { status, stderr } = whileOpen(path.join(user.root, 'dist/a.js'), EXCLUSIVE, () => user.attempt('annotate', 'src', '-o', 'dist'));
    assert.equal(status, 1);
    assert.match(stderr, /^dist.a\.js: error unwritable: .*another process/);
    assert.deepEqual([...readTree(path.join(user.root, 'dist'))], [['a.js', 'old'], ['b.js', ANNOTATED]]);
  });
});

describe('build', { skip: isUnix }, () => {
  const coffee = path.join(repository, 'node_modules/coffee-script/bin/coffee');
  const app = {
    'App/app.js': 'angular.module("app", []).value("who", "dich");\r\n',
    'App/Parts/greeter.coffee': 'angular.module("app").factory "greeting", (who) ->\r\n  "Grüß #{who}"\r\n',
    'App/Parts/home.html': '<p>Hello</p>\r\n',
  };

  async function assertBoots(code) {
    const found = await boot({ scripts: [code] }, ({ get }) => `${get('greeting')} ${get('$templateCache').get('Parts/home.html').trim()}`);
    assert.equal(found, 'Grüß dich <p>Hello</p>');
  }

  inFolder('--coffee names a Node script', app, (user) => {
    user.ngwire('build', 'App', '--coffee', coffee, '-o', 'app.js');
    return assertBoots(user.read('app.js'));
  });

  inFolder('a real library is annotated and minified', {}, (user) => {
    const sources = path.join(repository, 'node_modules/angular-strap/src');
    user.ngwire('build', sources, '--exclude', 'TEST', '--exclude', 'Docs', '-o', 'strap.js');
    assert.match(user.read('strap.js'), /\.directive\("bsModal",\["\$window",/);
    assert.doesNotMatch(user.read('strap.js'), /describe\(/);
  });

  // As npm installs it: a shell script, and a batch file beside it.
  const installed = { 'node_modules/.bin/coffee': '#!/bin/sh\n', 'node_modules/.bin/coffee.cmd': `@node "${coffee}" %*\r\n` };
  inFolder("the app's own compiler is found", { ...app, ...installed }, (user) => {
    user.ngwire('build', 'App', '-o', 'dist\\app.js');
    return assertBoots(user.read('dist/app.js'));
  });
});
