// Finds the native command and addon for this machine.
'use strict';
const fs = require('node:fs');
const path = require('node:path');

const platforms = ['darwin-arm64', 'darwin-x64', 'linux-arm64', 'linux-x64', 'win32-arm64', 'win32-x64'];

/** @param {string} problem */
function unavailable(problem) {
  const help = 'To build ngwire for this machine, install the .NET SDK and then install ngwire from its git repository.';
  return Object.assign(new Error(`${problem}\n${help}`), { code: 'NGWIRE_UNAVAILABLE' });
}

/** The files that this process has loaded, which is far quicker to learn than `process.report`. Empty where Linux does not tell. */
function loadedFiles() {
  try {
    return process.platform === 'linux' ? fs.readFileSync('/proc/self/maps', 'latin1') : '';
  } catch {
    return '';
  }
}

/**
 * Not every package manager heeds a package's `libc`, and the system's own message would name a file that exists as missing.
 * @param {string} [needed] The oldest glibc on which the binaries run.
 */
function checkLibc(needed) {
  const files = loadedFiles();
  if (files.includes('/ld-musl-')) throw unavailable('ngwire has no binary for Linux with musl, such as Alpine. Use a system with glibc.');

  // Up to 2.33, the file's name has the version.
  const found = /\/libc-(2\.\d+)\.so/.exec(files)?.[1];
  if (found && needed && Number(found.split('.')[1]) < Number(needed.split('.')[1])) {
    throw unavailable(`ngwire's binary needs glibc ${needed} or later, and this system has ${found}.`);
  }
}

function nativeFolder() {
  // An install from git builds in place.
  const built = path.join(__dirname, '../native');
  if (fs.existsSync(built)) return built;

  const platform = `${process.platform}-${process.arch}`;
  if (!platforms.includes(platform)) throw unavailable(`ngwire has no binary for ${platform}. It has them for ${platforms.join(', ')}.`);

  const name = `@ngwire/${platform}`;
  let manifest;
  try {
    manifest = require.resolve(`${name}/package.json`);
  } catch {
    checkLibc();
    throw unavailable(
      `The package ${name}, which holds ngwire's binary, is not installed. Install it, or reinstall ngwire without --omit=optional.`);
  }

  const [found, wanted] = [manifest, '../package.json'].map((file) => require(file).version);
  if (found !== wanted) throw unavailable(`ngwire ${wanted} needs ${name} ${wanted}, but ${found} is installed. Reinstall both.`);
  checkLibc(require(manifest).glibc);
  return path.dirname(manifest);
}

const commandPath = () => path.join(nativeFolder(), process.platform === 'win32' ? 'ngwire.exe' : 'ngwire');
const addonPath = () => path.join(nativeFolder(), 'ngwire.node');

module.exports = { addonPath, commandPath };
