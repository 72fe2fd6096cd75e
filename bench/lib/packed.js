// Installs the npm package from its packed files, as a user gets it.
'use strict';
const { execSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { version } = require('../../package.json');
const { cache } = require('./packages');

/**
 * Gives the folder whose `node_modules` has ngwire and the others. Run scripts/pack-npm first.
 * @param {string} name
 * @param {string[]} others As `name@version`.
 */
function installPacked(name, others) {
  const folder = path.join(cache, name);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, 'package.json'), '{}');
  const packed = ['ngwire', `ngwire-${process.platform}-${process.arch}`].map((each) => `../../packages/${each}-${version}.tgz`);
  const names = [...others, ...packed].join(' ');
  execSync(`npm install --no-save --no-audit --no-fund --ignore-scripts --loglevel error ${names}`, { cwd: folder });
  return folder;
}

module.exports = { installPacked };
