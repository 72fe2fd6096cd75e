// Ngwire.MSBuild on a disk that ignores letter case, as Windows and macOS have.
'use strict';
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { readTree } = require('../behaviour/support/files');
const { app, assertGreets, dotnetConsumer, project } = require('./support/consumer');

// The mount is seen by this script alone. What the disk holds afterwards is copied out.
const onDisk = (commands) => `set -e
  truncate --size 64M disk.img && mkfs.exfat disk.img > /dev/null && mkdir -p site
  mount -t exfat-fuse -o loop disk.img site
  top=$PWD
  trap 'cd "$top"; rm -rf after; cp -R site after; umount site; rm disk.img' EXIT
  cp -R before/. site && cd site
  ${commands}`;

test('Ngwire.MSBuild where letter case is ignored', async (t) => {
  const user = dotnetConsumer(t);
  const attempt = (commands) => user.attempt('unshare', ['--mount', 'sh', '-c', onDisk(commands)]);
  const setItems = (items) => user.write('before', { 'site.csproj': project('Microsoft.NET.Sdk', 'Ngwire.MSBuild', items) });
  const build = 'dotnet msbuild -restore -t:Ngwire -v:normal -tl:off';
  const sources = () => Object.fromEntries(readTree(user.at('after/Scripts')));
  user.write('before/Scripts', app);
  if (process.platform !== 'linux' || attempt('true').status !== 0) return t.skip('This needs root, exfat-fuse and exfatprogs.');

  await t.test('the sources are no destination, and cleaning spares them even if they are listed as outputs', () => {
    setItems('<Ngwire Include="Scripts" Destination="scripts" />');
    const { printed } = attempt(`${build} || true; echo scripts/main.js > obj/ngwire-outputs.txt; dotnet clean`);
    assert.match(printed, /is also a source[^]*Build succeeded/);
    assert.deepEqual(sources(), app);
  });

  await t.test('nor are single files', () => {
    setItems('<Ngwire Include="Scripts/*.js" Destination="SCRIPTS" />');
    assert.match(attempt(build).printed, /is among the sources/);
    assert.deepEqual(sources(), app);
  });

  await t.test('a destination inside the sources is not read again', async () => {
    setItems('<Ngwire Include="Scripts" Destination="scripts/dist" />');
    const { status, printed } = attempt(`mkdir Scripts/Dist && ${build} && echo 'var more;' > Scripts/more.js && ${build}`);
    assert.equal(status, 0, printed);
    assert.deepEqual([...readTree(user.at('after/Scripts/Dist')).keys()], [...Object.keys(app), 'more.js']);
    await assertGreets(user.read('after/Scripts/Dist/greeter.js'), user.read('after/Scripts/Dist/main.js'));
  });
});
