// Builds the command and the addon for this machine.
'use strict';
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const repository = path.resolve(__dirname, '../..');
const command = process.platform === 'win32' ? 'ngwire.exe' : 'ngwire';
const library = `Ngwire.Node.${process.platform === 'win32' ? 'dll' : process.platform === 'darwin' ? 'dylib' : 'so'}`;

/** @param {string} project @param {string[]} flags */
function publish(project, ...flags) {
  const { error, status } = spawnSync('dotnet', ['publish', project, '-c', 'Release', ...flags], { cwd: repository, stdio: 'inherit' });
  if (error || status !== 0) {
    console.error(`Cannot build ${project}${error ? ` (${error.message})` : ''}. That needs the .NET 10 SDK, and a C toolchain such as clang or gcc.`);
    process.exit(1);
  }
}

/** @param {string[]} flags More flags for `dotnet publish`. */
function buildNative(...flags) {
  publish('src/Ngwire.Cli', '-o', 'artifacts/native', ...flags);
  publish('src/Ngwire.Node', '-o', 'artifacts/addon', '--use-current-runtime', ...flags);
}

/** @param {string} folder */
function copyNative(folder) {
  fs.mkdirSync(folder, { recursive: true });
  fs.copyFileSync(path.join(repository, 'artifacts/native', command), path.join(folder, command));
  fs.copyFileSync(path.join(repository, 'artifacts/addon', library), path.join(folder, 'ngwire.node'));
  fs.cpSync(path.join(repository, 'artifacts/native/licences'), path.join(folder, 'licences'), { recursive: true });
}

module.exports = { buildNative, copyNative, repository };
