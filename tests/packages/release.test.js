// The steps of the release workflow that .ci/run does not take by itself.
'use strict';
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { repository } = require('../behaviour/support/files');
const { consumer, packages, version } = require('./support/consumer');

const script = (name) => path.join(repository, 'scripts', name);

test('a tag must name the version', (t) => {
  const user = consumer(t);
  user.run(script('release/check-tag'), [`v${version}`]);
  const { status, printed } = user.attempt(script('release/check-tag'), [`v${version}1`]);
  assert.equal(status, 1);
  assert.match(printed, /has the version/);
});

test("gathering takes each platform's binaries, and the portable packages from Linux", { skip: process.arch !== 'x64' }, (t) => {
  const user = consumer(t);
  const [portable, tool, npm] = [`ngwire.any.${version}.nupkg`, `ngwire.win-x64.${version}.nupkg`, `ngwire-win32-x64-${version}.tgz`];
  user.env.NGWIRE_PLATFORMS = 'linux-x64 win-x64';
  user.copy('artifacts/packages', 'from/linux-x64');
  user.write('from/win-x64', { [portable]: 'Windows', [tool]: 'Windows' });
  assert.match(user.attempt(script('release/gather'), ['from', 'to']).printed, /win-x64 has no ngwire-win32-x64/);
  assert.ok(!user.has('to'));

  user.write('from/win-x64', { [npm]: 'Windows' });
  user.run(script('release/gather'), ['from', 'to']);
  assert.deepEqual(fs.readdirSync(user.at('to')).sort(), [...fs.readdirSync(packages), tool, npm].sort());
  assert.notEqual(user.read(`to/${portable}`), 'Windows');
});

test('packing refuses a folder that is no sysroot', (t) => {
  const { status, printed } = consumer(t).attempt(script('pack'), ['--sysroot', '.']);
  assert.equal(status, 2);
  assert.match(printed, /is no sysroot/);
});
