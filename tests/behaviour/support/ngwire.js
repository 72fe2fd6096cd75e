// Runs the binary under test.
'use strict';
const { spawnSync } = require('node:child_process');
const path = require('node:path');
const { readTree, repository, withFolder } = require('./files');

const binary = path.resolve(process.env.NGWIRE || path.join(repository, 'artifacts/native', process.platform === 'win32' ? 'ngwire.exe' : 'ngwire'));

/** Runs ngwire in a folder that holds the tree. Gives the folder's files afterwards, and throws unless the exit status is an expected one. */
function ngwire(tree, args, { statuses = [0] } = {}) {
  return withFolder(tree, (cwd) => {
    const { error, status, signal, stdout, stderr } = spawnSync(binary, args, { cwd, encoding: 'utf8', timeout: 60_000 });
    if (error) throw new Error(`Cannot run ${binary} (${error.code}). Run scripts/test, or set NGWIRE.`);
    if (!statuses.includes(status)) throw new Error(`ngwire ${args.join(' ')} ended with ${status ?? signal}:\n${stderr}`);
    return { tree: readTree(cwd), stdout, stderr };
  });
}

/** The tree after a command has rewritten it in place. */
const transform = (tree, command = ['annotate']) => ngwire(tree, [...command, '.', '--write']).tree;

module.exports = { binary, ngwire, transform };
