// A bundler in watch mode, as a whole process: node watch.js BUNDLER with|without EDITS. It runs in a folder with `src/main.js`, edits a
// file after each build, and prints each build's milliseconds and the resident megabytes after it.
'use strict';
const fs = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');

const [bundler, plugin, edits] = process.argv.slice(2);
const load = createRequire(path.resolve('package.json'));
const entry = path.resolve('src/main.js');
const plugins = () => (plugin === 'with' ? [load(`ngwire/${bundler}`)()] : []);

// A watcher misses an edit that comes before it has set its watches, which takes longest the first time.
const FIRST_PAUSE_MILLISECONDS = 2000;
const PAUSE_MILLISECONDS = 200;

/** @typedef {{ started(): void, ended(error?: unknown): void }} Clock */

/**
 * Each starts the first build. One without a watcher gives the function that builds again.
 * @type {Record<string, (clock: Clock) => Promise<(() => void) | void>>}
 */
const bundlers = {
  async webpack({ started, ended }) {
    const compiler = load('webpack')({ mode: 'development', devtool: false, entry, plugins: plugins() });
    compiler.hooks.watchRun.tap('bench', started);
    compiler.watch({ aggregateTimeout: 20 }, (/** @type {unknown} */ error, /** @type {{ hasErrors(): boolean }} */ stats) =>
      ended(error ?? (stats.hasErrors() ? stats : undefined)));
  },
  async esbuild({ started, ended }) {
    const context = await load('esbuild').context({ entryPoints: [entry], bundle: true, outfile: 'dist/main.js', plugins: plugins() });
    const build = () => {
      started();
      context.rebuild().then(() => ended(), ended);
    };
    build();
    return build;
  },
};

/** The two kinds of edit take turns, each in another file. @param {number} count */
function edit(count) {
  const file = `src/f${count}/panel0.js`;
  const text = fs.readFileSync(file, 'utf8');
  fs.writeFileSync(file, count % 2 === 1
    ? text.replace('    Object.assign', "    $log.debug('ready');\n$&")
    : text.replace('constructor($scope', 'constructor($timeout, $scope'));
}

/** @type {{ milliseconds: number, megabytes: number }[]} */
const builds = [];
let start = 0;
const rebuilder = bundlers[bundler]({
  started() {
    start = performance.now();
  },
  ended(error) {
    if (error) throw new Error(String(error));
    builds.push({ milliseconds: performance.now() - start, megabytes: process.memoryUsage.rss() / 1e6 });
    if (builds.length > Number(edits)) {
      console.log(JSON.stringify(builds));
      process.exit();
    }

    setTimeout(async () => {
      edit(builds.length);
      (await rebuilder)?.();
    }, builds.length === 1 ? FIRST_PAUSE_MILLISECONDS : PAUSE_MILLISECONDS);
  },
});
