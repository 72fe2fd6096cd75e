// A "tree" is a Map from a relative path, with forward slashes, to the file's text.
'use strict';
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const repository = path.resolve(__dirname, '../../..');

function readTree(root) {
  const files = fs.readdirSync(root, { recursive: true }).filter((file) => fs.statSync(path.join(root, file)).isFile());
  return new Map(files.sort().map((file) => [file.replaceAll(path.sep, '/'), fs.readFileSync(path.join(root, file), 'utf8')]));
}

/** Calls `use` with a temporary folder that holds the tree. */
function withFolder(tree, use) {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'ngwire-test-'));
  try {
    for (const [file, text] of tree) {
      fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
      fs.writeFileSync(path.join(root, file), text);
    }
    return use(root);
  } finally {
    fs.rmSync(root, { recursive: true });
  }
}

module.exports = { repository, readTree, withFolder };
