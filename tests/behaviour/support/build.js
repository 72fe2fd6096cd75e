// Runs `ngwire build` on a set of files.
'use strict';
const path = require('node:path');
const { repository } = require('./files');
const { ngwire } = require('./ngwire');

// The temporary folders have no node_modules, so ngwire finds esbuild and terser here.
process.env.PATH = path.join(repository, 'node_modules/.bin') + path.delimiter + process.env.PATH;

/** The flags that choose a CoffeeScript compiler, by version. */
const coffee = Object.fromEntries([[1, 'coffee-script'], [2, 'coffeescript']]
  .map(([version, name]) => [version, ['--coffee', path.join(repository, 'node_modules', name, 'bin/coffee')]]));

/** `args` has the inputs and flags. */
function build(files, ...args) {
  const { tree, stderr } = ngwire(new Map(Object.entries(files)), ['build', ...args, '-o', 'dist/app.js']);
  return { code: tree.get('dist/app.js'), map: tree.get('dist/app.js.map'), stderr };
}

module.exports = { build, coffee };
