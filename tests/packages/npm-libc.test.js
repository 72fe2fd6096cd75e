// The npm package on a Linux whose C library does not suit its binaries.
'use strict';
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { core, install, succeeded } = require('./npm/install');

test('the C library', { skip: process.platform !== 'linux' }, async (t) => {
  const project = install({ dependencies: core() });

  /** Runs Node as if it had loaded this file as its C library. */
  function nodeOn(libc, ...args) {
    project.write({
      'libc.js': `const fs = require('node:fs');
        const { readFileSync } = fs;
        fs.readFileSync = (file, ...rest) => file === '/proc/self/maps' ? '7f00-7f01 r-xp 0 08:01 42 ${libc}\\n' : readFileSync(file, ...rest);`,
    });
    return project.run(process.execPath, ['--require', './libc.js', ...args]);
  }

  const uses = { command: ['node_modules/ngwire/lib/cli.js', '--version'], API: ['-e', 'require("ngwire").annotate("")'] };
  for (const [name, args] of Object.entries(uses)) {
    await t.test(`the ${name} names musl and too old a glibc, and takes one that is new enough`, () => {
      assert.match(nodeOn('/lib/ld-musl-x86_64.so.1', ...args).stderr, /no binary for Linux with musl/);
      assert.match(nodeOn('/lib64/libc-2.9.so', ...args).stderr, /needs glibc 2\.\d+ or later, and this system has 2\.9\./);
      succeeded(nodeOn('/lib64/libc-2.99.so', ...args));
    });
  }
});
