// Runs tests/calls. ONLY is a regular expression that picks calls by name.
'use strict';
const assert = require('node:assert/strict');
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { readSections } = require('./support/case-file');
const { repository, withFolder } = require('./support/files');
const { binary, isUnix } = require('./support/runs');

const helpers = `set -eo pipefail
trap 'echo "failed: $BASH_COMMAND"' ERR
ngwire() { "$NGWIRE" "$@"; }
exits() { local wanted=$1 got=0; shift; "$@" >said.txt 2>&1 || got=$?; [ "$got" = "$wanted" ] || { echo "exit $got, not $wanted: $*"; cat said.txt; exit 1; }; }
has() { grep -qE -- "$2" "$1" || { echo "$1 lacks $2"; cat "$1"; exit 1; }; }
lacks() { ! grep -qE -- "$2" "$1" || { echo "$1 has $2"; cat "$1"; exit 1; }; }
`;

const only = new RegExp(process.env.ONLY ?? '');
const folder = path.join(repository, 'tests/calls');
const packages = path.join(repository, 'node_modules');
const env = { ...process.env, NGWIRE: binary, PACKAGES: packages, PATH: `${path.join(packages, '.bin')}${path.delimiter}${process.env.PATH}` };

const picked = fs.readdirSync(folder).filter((file) => file.endsWith('.call') && only.test(file)).sort();
assert.notEqual(picked.length, 0, `No call's name matches ${only}.`);
for (const file of picked) {
  test(path.basename(file, '.call'), { skip: !isUnix }, () => {
    const { tree } = readSections(path.join(folder, file));
    const script = helpers + tree.get('test');
    tree.delete('test');
    // The timeout only ends a hang.
    const run = withFolder(tree, (cwd) => spawnSync('bash', ['-c', script], { cwd, env, encoding: 'utf8', timeout: 120_000, maxBuffer: 2 ** 28 }));
    assert.equal(run.status, 0, run.stdout + run.stderr);
  });
}
