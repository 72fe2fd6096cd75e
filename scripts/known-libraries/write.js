// Writes the names that `check` knows without a library's source. It downloads the packages of packages.js and runs their code.
// Usage: node scripts/known-libraries/write.js
'use strict';
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const globals = require('globals');
const packages = require('./packages');
const record = require('./record');

const target = path.join(__dirname, '../../src/Ngwire/Libraries/Names');
const header = '# Written by scripts/known-libraries/write.js.';

/** @param {string} scratch @param {string} tarball */
function unpack(scratch, tarball) {
  const folder = fs.mkdtempSync(path.join(scratch, 'package-'));
  execFileSync('tar', ['-xzf', path.join(scratch, tarball), '-C', folder, '--strip-components=1'], { stdio: 'pipe' });
  return folder;
}

/** @param {string} word @param {Iterable<string>} names */
const line = (word, names) => [word, ...[...names].filter((name) => /^\S+$/.test(name)).sort()].join(' ');

/** @param {string} spec @param {string[]} also @param {ReturnType<typeof record>} modules */
function* linesOf(spec, also, modules) {
  const at = spec.lastIndexOf('@');
  yield ['package', spec.slice(at + 1), spec.slice(0, at), ...also].join(' ');

  // Many libraries have a module for each template.
  const hasNames = (/** @type {string} */ name) => !/\.html$/.test(name) || Boolean(modules.get(name)?.names.size);
  for (const [name, { requires, names }] of [...modules].filter(([name]) => hasNames(name))) {
    if (requires) yield line(` module ${name}`, requires.filter(hasNames));
    else if (names.size > 0) yield ` extends ${name}`;
    for (const [kind, list] of names) yield line(`  ${kind}`, list);
  }
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'ngwire-libraries-'));
try {
  const packing = ['pack', '--silent', '--ignore-scripts', ...packages.map(([spec]) => spec)];
  const tarballs = execFileSync('npm', packing, { cwd: scratch, encoding: 'utf8' }).trim().split('\n');
  const lines = packages.flatMap(([spec, { files, also = [] }], index) => {
    console.warn(spec);
    const folder = unpack(scratch, tarballs[index]);
    const modules = record((files ?? ['.']).map((file) => require.resolve(path.join(folder, file))));
    if (![...modules.values()].some(({ names }) => names.size > 0)) throw new Error(`${spec} registers nothing. Name its files.`);
    return [...linesOf(spec, also, modules)];
  });
  fs.writeFileSync(path.join(target, 'libraries.txt'), [header, ...lines, ''].join('\n'));
  const browser = Object.keys({ ...globals.builtin, ...globals.browser }).sort();
  fs.writeFileSync(path.join(target, 'globals.txt'), [header, ...browser, ''].join('\n'));
} finally {
  fs.rmSync(scratch, { recursive: true });
}
