// Runs `annotate` and `check` on code that ngwire was not written for: each package in node_modules. ONLY picks packages by name.
'use strict';
const assert = require('node:assert/strict');
const { execFile } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { describe, test } = require('node:test');
const esbuild = require('esbuild');
const { repository } = require('./support/files');
const { binary } = require('./support/ngwire');

const root = fs.realpathSync(path.join(repository, 'node_modules'));
const only = new RegExp(process.env.ONLY ?? '');

/** The packages in a node_modules folder, with those that they hold in turn. */
function packagesIn(folder) {
  const entries = fs.existsSync(folder) ? fs.readdirSync(folder, { withFileTypes: true }) : [];
  return entries.filter((entry) => entry.isDirectory() && !entry.name.startsWith('.')).flatMap(({ name }) => {
    const child = path.join(folder, name);
    return name.startsWith('@') ? packagesIn(child) : [child, ...packagesIn(path.join(child, 'node_modules'))];
  });
}

/** What the reference parser, esbuild's, has against a file, if anything. */
function faultOf(file) {
  const loader = /\.[cm]?ts$/.test(file) ? 'ts' : file.endsWith('.tsx') ? 'tsx' : 'jsx';
  return esbuild.transform(fs.readFileSync(file), { loader }).then(() => undefined, (error) => error.message);
}

/** Runs a command on a package, and fails on a crash or on the refusal of a valid file. */
async function sweep(cwd, args) {
  // The timeout only ends a hang.
  const { status, said } = await new Promise((resolve) => {
    execFile(binary, args, { cwd, maxBuffer: 2 ** 28, timeout: 300_000 }, (error, stdout, stderr) => {
      resolve({ status: error ? error.code ?? error.signal : 0, said: stdout + stderr });
    });
  });
  assert.ok(status === 0 || status === 1, `ngwire ${args[0]} ended with ${status}:\n${said}`);
  assert.doesNotMatch(said, /^\S.*: error (internal-error|out-of-memory): /m);
  for (const [line, file] of said.matchAll(/^(\S.*?)(?::\d+:\d+)?: error (?:syntax-error|too-deep): .*/gm)) {
    assert.ok(await faultOf(path.join(cwd, file)), `A valid file was refused: ${line}`);
  }
}

async function assertOutputParses(folder, output) {
  const files = fs.readdirSync(output, { recursive: true }).filter((file) => fs.statSync(path.join(output, file)).isFile());
  for (const file of files) {
    const [before, after] = [path.join(folder, file), path.join(output, file)];
    if (!fs.readFileSync(before).equals(fs.readFileSync(after)) && !(await faultOf(before))) {
      assert.equal(await faultOf(after), undefined, `The output for ${file} does not parse.`);
    }
  }
}

const nameOf = (folder) => path.relative(root, folder).replaceAll(path.sep, '/');
const picked = packagesIn(root).filter((folder) => only.test(nameOf(folder)));
assert.notEqual(picked.length, 0, `No package's name matches ${only}.`);

describe('every installed package is read', { concurrency: os.availableParallelism() }, () => {
  for (const folder of picked) {
    test(nameOf(folder), async (context) => {
      const output = fs.mkdtempSync(path.join(os.tmpdir(), 'ngwire-test-'));
      context.after(() => fs.rmSync(output, { recursive: true }));
      await sweep(folder, ['annotate', '.', '-o', output]);
      await assertOutputParses(folder, output);
      await sweep(folder, ['check', '.']);
    });
  }
});
