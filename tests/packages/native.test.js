// What is built anew on each platform. The release workflow runs this on all of them.
'use strict';
const assert = require('node:assert/strict');
const path = require('node:path');
const { test } = require('node:test');
const { repository } = require('../behaviour/support/files');
const { app, assertGreets, consumer, packages, version } = require('./support/consumer');
const { assertToolWorks, installTool, installedFiles } = require('./support/tool');

const sysroot = process.env.NGWIRE_SYSROOT;

/** Unpacks this platform's npm package into the folder `package`. */
function unpackBinaries(user) {
  const name = `ngwire-${process.platform}-${process.arch}-${version}.tgz`;
  // A relative path, because GNU tar takes a drive letter for a host.
  user.copy(path.relative(repository, path.join(packages, name)), name);
  user.run('tar', ['-xzf', name]);
}

test("the tool is native on the packing platform, and has the runtime's licence", async (t) => {
  const user = consumer(t);
  installTool(user);
  assert.ok(!installedFiles(user).includes('ngwire.dll'));
  assert.ok(installedFiles(user).includes('dotnet-LICENSE.TXT'));
  await assertToolWorks(user);
});

test('the addon loads in Node', (t) => {
  const user = consumer(t);
  unpackBinaries(user);
  const { stdout } = user.run(process.execPath, ['-p', 'require("./package/ngwire.node").annotate("app.run(function ($q) {});").code']);
  assert.equal(stdout.trim(), 'app.run(["$q", function ($q) {}]);');
});

test("the binaries run on the sysroot's glibc", { skip: !sysroot && 'NGWIRE_SYSROOT is not set' }, async (t) => {
  const user = consumer(t);
  unpackBinaries(user);
  const needed = JSON.parse(user.read('package/package.json')).glibc;
  assert.ok(Number(/^2\.(\d+)/.exec(needed)[1]) <= 28, `They need glibc ${needed}.`);

  const libraries = path.join(sysroot, 'lib64');
  const load = (...args) => user.run(path.join(libraries, 'ld-2.28.so'), ['--inhibit-cache', '--library-path', libraries, ...args]);
  user.write('src', app);
  load('package/ngwire', 'build', 'src', '-o', 'app.js');
  await assertGreets(user.read('app.js'));

  // This machine's Node may need a newer glibc, so the addon is only linked.
  for (const file of ['package/ngwire', 'package/ngwire.node']) {
    const { printed } = load('--list', file);
    assert.doesNotMatch(printed, /not found/);
    assert.deepEqual(printed.split('\n').filter((line) => line.includes('=>') && !line.includes(libraries)), []);
  }
});
