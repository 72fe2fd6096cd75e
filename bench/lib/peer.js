// A Node peer as a whole process: node peer.js NAME INPUT_FOLDER OUTPUT_FOLDER. It loads as little as it can, since that is timed.
'use strict';
const { createRequire } = require('node:module');
const path = require('node:path');
const { mapTree, readTree, writeTree } = require('./trees');

const load = createRequire(path.join(__dirname, '../../artifacts/bench/package.json'));

/** @type {Record<string, () => (text: string, file: string) => string | undefined>} */
const peers = {
  'ng-annotate'() {
    const annotate = load('ng-annotate-patched');
    return (text) => annotate(text, { add: true }).src;
  },
  'Babel plugin'() {
    const [babel, plugin] = [load('@babel/core'), load('babel-plugin-angularjs-annotate')];
    return (text, file) => babel.transformSync(text, {
      babelrc: false,
      configFile: false,
      compact: false,
      sourceType: 'unambiguous',
      parserOpts: { plugins: ['decorators-legacy', .../\.tsx?$/.test(file) ? ['typescript'] : [], ...file.endsWith('.ts') ? [] : ['jsx']] },
      plugins: [plugin],
    }).code;
  },
  'ng-classify'() {
    const classify = load('ng-classify');
    return (text) => classify(text);
  },
};

const [name, input, output] = process.argv.slice(2);
const transform = peers[name]();
writeTree(output, mapTree(readTree(input), (text, file) => {
  // As with ngwire, a file that cannot be read is copied.
  try {
    return transform(text, file) ?? text;
  } catch {
    return text;
  }
}));
