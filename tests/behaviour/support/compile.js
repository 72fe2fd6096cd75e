// Turns sources into the scripts that a page would load.
'use strict';
const esbuild = require('esbuild');
const { withFolder } = require('./files');

const tsconfig = { compilerOptions: { experimentalDecorators: true, useDefineForClassFields: false } };
const common = { logLevel: 'silent', target: 'es2022' };

const isScript = (file) => /\.([cm]?[jt]sx?|coffee)$/.test(file);

function withoutCoffee(file, text, version) {
  return file.endsWith('.coffee') ? require(version === '2' ? 'coffeescript' : 'coffee-script').compile(text) : text;
}

/** One script for each source, in the tree's order. */
function plainScripts(tree, { minify, coffee }) {
  return [...tree].filter(([file]) => isScript(file)).map(([file, source]) => {
    const text = withoutCoffee(file, source, coffee);
    const loader = /\.[cm]?(tsx?|jsx)$/.exec(file)?.[1] ?? 'js';
    return loader === 'js' && !minify ? text : esbuild.transformSync(text, { ...common, minify, loader, tsconfigRaw: tsconfig }).code;
  });
}

function bundle(tree, { minify, coffee, entry }) {
  const files = new Map([
    ['tsconfig.json', JSON.stringify(tsconfig)],
    ['node_modules/angular/index.js', 'module.exports = window.angular;'],
    ...[...tree].map(([file, text]) => [file, withoutCoffee(file, text, coffee)]),
  ]);
  const options = { ...common, minify, entryPoints: [entry], bundle: true, write: false, loader: { '.coffee': 'js', '.html': 'text' } };
  return withFolder(files, (absWorkingDir) => esbuild.buildSync({ ...options, absWorkingDir }).outputFiles[0].text);
}

/** Options: `minify`; `entry`, to bundle modules from that file; `coffee: '2'` for CoffeeScript 2. */
const compile = (tree, options) => (options.entry ? [bundle(tree, options)] : plainScripts(tree, options));

module.exports = { compile };
