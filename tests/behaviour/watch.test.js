// `ngwire build --watch`, through a series of saves.
'use strict';
const assert = require('node:assert/strict');
const { spawn } = require('node:child_process');
const { on, once } = require('node:events');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const readline = require('node:readline');
const { test } = require('node:test');
const { binary } = require('./support/ngwire');

/** Starts a watch in a new folder that holds the files. */
function watch(t, files, args) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'ngwire-test-'));

  // Through a rename, so that no build sees half a file.
  function save(name, text) {
    fs.writeFileSync(path.join(cwd, 'draft'), text);
    fs.renameSync(path.join(cwd, 'draft'), path.join(cwd, name));
  }

  for (const [name, text] of Object.entries(files)) save(name, text);
  const child = spawn(binary, ['build', ...args, '--watch'], { cwd, stdio: ['ignore', 'ignore', 'pipe'] });
  const ended = once(child, 'exit');
  t.after(async () => {
    child.kill();
    await ended;
    fs.rmSync(cwd, { recursive: true });
  });

  const lines = on(readline.createInterface({ input: child.stderr }), 'line', { close: ['close'] });
  async function hear(pattern) {
    for (let next = await lines.next(); !next.done; next = await lines.next()) {
      if (pattern.test(next.value[0])) return;
    }
    assert.fail(`The command ended without saying ${pattern}.`);
  }

  return { cwd, save, hear };
}

const app = "angular.module('app', []).run(function ($log) {});";

test('--watch follows edits, new files and deletions, and survives a broken save', { timeout: 120_000 }, async (t) => {
  const { cwd, save, hear } = watch(t, { 'app.js': app }, ['.', '-o', 'dist/app.js']);
  const bundle = () => fs.readFileSync(path.join(cwd, 'dist/app.js'), 'utf8');
  await hear(/^Watching/);
  const first = bundle();
  assert.match(first, /"\$log"/);

  save('app.js', "angular.module('app', []).run(function ($http {});");
  await hear(/^app\.js:1:\d+: error syntax-error/);
  await hear(/^The build failed/);
  assert.equal(bundle(), first);

  save('app.js', "angular.module('app', []).run(function ($http) {});");
  await hear(/^Built/);
  assert.match(bundle(), /"\$http"/);

  save('view.html', '<p></p>');
  await hear(/^Built/);
  assert.match(bundle(), /view\.html/);

  fs.rmSync(path.join(cwd, 'view.html'));
  await hear(/^Built/);
  assert.doesNotMatch(bundle(), /view\.html/);
});

test('--watch follows a page, its scripts and its other files', { timeout: 120_000 }, async (t) => {
  const page = '<!doctype html>\n<script src="app.js"></script>\n';
  const { cwd, save, hear } = watch(t, { 'index.html': page, 'app.js': app }, ['index.html', '-o', 'dist']);
  const built = (name) => fs.readFileSync(path.join(cwd, 'dist', name), 'utf8');
  const bundleName = () => built('index.html').match(/src="(.*?)"/)[1];
  await hear(/^Watching/);

  save('index.html', `${page}<script src="more.js"></script>\n`);
  await hear(/^index\.html:3:14: error missing-file/);
  save('more.js', "window.more = 'MORE';");
  await hear(/^Built/);
  assert.match(built(bundleName()), /MORE/);

  save('style.css', 'p {}');
  await hear(/^Built/);
  assert.deepEqual(fs.readdirSync(path.join(cwd, 'dist')).sort(), [bundleName(), `${bundleName()}.map`, 'index.html', 'style.css']);
});
