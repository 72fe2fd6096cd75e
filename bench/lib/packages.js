// Peers and corpora come from npm, into a folder that git ignores.
'use strict';
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const cache = path.join(__dirname, '../../artifacts/bench');

/**
 * @param {string} cwd
 * @param {string[]} args
 */
const npm = (cwd, ...args) => execFileSync('npm', [...args, '--ignore-scripts', '--loglevel=error'], { cwd, encoding: 'utf8' });

function installPeers() {
  const wanted = `{ "private": true, "dependencies": ${fs.readFileSync(path.join(__dirname, '../peers.json'), 'utf8')} }`;
  const stamp = path.join(cache, 'installed');
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === wanted) return;
  console.error('Installing the peers');
  fs.mkdirSync(cache, { recursive: true });
  fs.writeFileSync(path.join(cache, 'package.json'), wanted);
  npm(cache, 'install', '--legacy-peer-deps', '--no-audit', '--no-fund');
  fs.writeFileSync(stamp, wanted);
}

/**
 * The folder of a package, unpacked without its dependencies.
 * @param {string} spec `name@version`
 */
function unpack(spec) {
  const folder = path.join(cache, 'corpus', spec.replace('/', '+'));
  if (fs.existsSync(folder)) return folder;
  console.error(`Fetching ${spec}`);
  const partial = `${folder}.partial`;
  fs.mkdirSync(partial, { recursive: true });
  const tarball = npm(partial, 'pack', spec).trim().split('\n').slice(-1)[0];
  execFileSync('tar', ['xzf', tarball, '--strip-components=1', '--no-same-permissions'], { cwd: partial, stdio: 'pipe' });
  fs.rmSync(path.join(partial, tarball));
  fs.renameSync(partial, folder);
  return folder;
}

module.exports = { cache, installPeers, unpack };
