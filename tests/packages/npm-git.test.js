// Installing from the repository's last commit, which builds the binaries.
'use strict';
const assert = require('node:assert/strict');
const { spawnSync } = require('node:child_process');
const { test } = require('node:test');
const { pathToFileURL } = require('node:url');
const { repository } = require('../behaviour/support/files');
const { install, succeeded, version } = require('./npm/install');
const root = require('../../package.json');
const published = require('../../packages/ngwire/package.json');

test('the root manifest offers what the package does', () => {
  const moved = (value) =>
    value && JSON.parse(JSON.stringify(value).replace(/(\.\/)?\b(lib\/|types\/|loader\.js)/g, '$1packages/ngwire/$2'));
  for (const key of ['name', 'bin', 'main', 'types', 'exports', 'dependencies']) {
    assert.deepEqual(root[key], moved(published[key]), key);
  }
  assert.equal(root.version, version);
});

test('the terminal is told of the build, though npm hides all output', { skip: process.platform !== 'linux' }, () => {
  const project = install({}, { dotnet: '#!/bin/sh\nexit 1\n' });
  const prepare = `node '${repository}/scripts/npm/prepare.js' > /dev/null 2>&1`;
  assert.match(project.run('script', ['--quiet', '--command', prepare, '/dev/null']).stdout, /ngwire: building .* a few minutes/);
});

// The addon is built for real. The command takes minutes, and packing has just built it in the same way, so that one stands in.
const dotnet = `#!/bin/sh
case "$*" in
  'publish src/Ngwire.Cli -c Release -o artifacts/native '*) mkdir -p artifacts/native && cp -R '${repository}/artifacts/native/.' artifacts/native ;;
  *) PATH='${process.env.PATH}' exec dotnet "$@" ;;
esac
`;

test('npm installs ngwire from a git URL', () => {
  const commit = succeeded(spawnSync('git', ['rev-parse', 'HEAD'], { cwd: repository, encoding: 'utf8' })).trim();
  const project = install({ dependencies: { ngwire: `git+${pathToFileURL(repository)}#${commit}` } }, { dotnet });
  const input = 'app.run(function ($q) {});';
  assert.equal(project.require('ngwire').annotate(input).code, 'app.run(["$q", function ($q) {}]);');
  assert.equal(succeeded(project.bin('ngwire', ['annotate', '-'], { input })), 'app.run(["$q", function ($q) {}]);');
  assert.equal(project.require('ngwire/vite')().name, 'ngwire');
});
