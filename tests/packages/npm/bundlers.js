// Drives each bundler in the same way. An app has a root folder and an entry, and perhaps aliases or module folders; the bundle is minified.
'use strict';
const fs = require('node:fs');
const path = require('node:path');
const { promisify } = require('node:util');

const output = ({ root }) => path.join(root, 'dist/bundle.js');
const written = (app, warnings) => ({ code: fs.readFileSync(output(app), 'utf8'), map: fs.readFileSync(`${output(app)}.map`, 'utf8'), warnings });

/** Each has `build(app)`, and `watch(app)`, whose `read()` gives the latest code. */
function bundlers(load) {
  const plugins = (name, app) => [...app.plugins ?? [], ...app.options === false ? [] : [load(`ngwire/${name}`)(app.options)]];
  const reader = (app) => () => (fs.existsSync(output(app)) ? fs.readFileSync(output(app), 'utf8') : '');

  const esbuild = (app) => ({
    absWorkingDir: app.root, entryPoints: [app.entry], alias: app.alias, nodePaths: app.folders, outfile: output(app), plugins: plugins('esbuild', app),
    bundle: true, minify: true, sourcemap: true, logLevel: 'silent',
  });

  function rollup(app, warnings = []) {
    process.chdir(app.root);
    const compile = (code, options) => load('esbuild').transformSync(code, { ...options, sourcemap: true });
    const compiler = {
      name: 'compiler',
      resolveId: (id) => (id.startsWith('@app/') ? path.join(app.alias['@app'], id.slice('@app/'.length)) : null),
      transform: (code, id) => (id.endsWith('.ts') ? compile(code, { loader: 'ts' }) : null),
      renderChunk: (code) => compile(code, { minify: true }),
    };
    return {
      input: app.entry,
      output: { file: output(app), format: 'iife', sourcemap: true },
      plugins: [compiler, ...plugins('rollup', app.alias ? { options: { alias: app.alias } } : app)],
      onwarn: ({ message }) => warnings.push(message),
    };
  }

  const viteOptions = () => (load('vite/package.json').dependencies.rolldown ? 'rolldownOptions' : 'rollupOptions');
  const vite = (app, warnings = []) => ({
    root: app.root, configFile: false, logLevel: 'silent', resolve: { alias: app.alias }, plugins: plugins('vite', app),
    build: {
      sourcemap: true,
      modulePreload: false,
      [viteOptions()]: {
        input: path.join(app.root, app.entry), output: { entryFileNames: 'bundle.js' }, onwarn: ({ message }) => warnings.push(message),
      },
    },
  });

  /** webpack and Rspack. */
  function webpackLike(name) {
    const compilerOf = (app) => (load(name).rspack ?? load(name))({
      mode: 'production', context: app.root, entry: `./${app.entry}`, devtool: 'source-map', cache: app.cache,
      plugins: plugins('webpack', app),
      resolve: { ...app.alias && { alias: app.alias }, ...app.folders && { modules: app.folders }, ...app.resolve },
      output: { path: path.dirname(output(app)), filename: 'bundle.js' },
      module: { rules: app.rules ?? [{ test: /\.ts$/, use: [...app.loaders ?? [], 'esbuild-loader'] }] },
    });
    return {
      async build(app) {
        const compiler = compilerOf(app);
        const stats = await promisify(compiler.run).call(compiler);
        const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
        if (compiler.close) await promisify(compiler.close).call(compiler);
        if (errors.length > 0) throw new Error(errors[0].message ?? errors[0]);
        return written(app, warnings.map((warning) => warning.message ?? warning));
      },
      watch(app) {
        let errors = '';
        const watcher = compilerOf({ cache: true, ...app }).watch({}, (error, stats) => {
          errors = String(error ?? stats.compilation.errors);
        });
        return { read: reader(app), errors: () => errors, close: () => promisify(watcher.close).call(watcher) };
      },
    };
  }

  return {
    esbuild: {
      build: async (app) => written(app, (await load('esbuild').build(esbuild(app))).warnings.map(({ text, location }) => `${location.file}:${location.line} ${text}`)),
      async watch(app) {
        const context = await load('esbuild').context(esbuild(app));
        await context.watch();
        return { read: reader(app), close: () => context.dispose() };
      },
    },
    rollup: {
      async build(app) {
        const warnings = [];
        const config = rollup(app, warnings);
        await (await load('rollup').rollup(config)).write(config.output);
        return written(app, warnings);
      },
      watch(app) {
        const watcher = load('rollup').watch(rollup(app));
        return { read: reader(app), close: () => watcher.close() };
      },
    },
    vite: {
      async build(app) {
        const warnings = [];
        await load('vite').build(vite(app, warnings));
        return written(app, warnings);
      },
      async watch(app) {
        const config = vite(app);
        const watcher = await load('vite').build({ ...config, build: { ...config.build, watch: {} } });
        return { read: reader(app), close: () => watcher.close() };
      },
      async serve(app, url) {
        const settings = { server: { middlewareMode: true, ws: false, hmr: app.hmr }, optimizeDeps: { noDiscovery: true } };
        const server = await load('vite').createServer({ ...vite(app), ...settings });
        if (app.entry.endsWith('.js')) await server.transformRequest(`/${app.entry}`);
        return { server, read: async () => (await server.transformRequest(url)).code, close: () => server.close() };
      },
    },
    webpack: webpackLike('webpack'),
    rspack: webpackLike('@rspack/core'),
  };
}

module.exports = { bundlers };
