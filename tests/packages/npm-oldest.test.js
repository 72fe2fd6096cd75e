// Each host, under the oldest version that the docs name.
'use strict';
const assert = require('node:assert/strict');
const path = require('node:path');
const { test } = require('node:test');
const { annotation, appsIn, imported, inbox, inboxWorks, kanbanColumns, registered, until } = require('./npm/apps');
const { bundlers } = require('./npm/bundlers');
const { core, install } = require('./npm/install');

const project = install({
  dependencies: {
    ...core(),
    '@babel/core': '7.17.12', '@rspack/core': '1.0.14', 'babel-loader': '8.3.0', esbuild: '0.18.20', 'esbuild-loader': '3.2.0',
    rollup: '3.29.5', vite: '5.0.13', webpack: '4.47.0',
  },
});
const all = bundlers(project.require);
const { appOf, followsTheRegisteringFile, kanban } = appsIn(project);

// webpack 4 cannot read class fields. It also changes the rules that it is given.
const lowering = () => ({ test: /\.js$/, loader: 'esbuild-loader', options: { target: 'es2017' } });

for (const [name, { build, watch }] of Object.entries(all)) {
  test(`${name}: the module sample boots minified under strictDi`, async () => {
    const { code, warnings } = await build(kanban({ rules: [lowering()] }));
    assert.deepEqual(warnings, []);
    assert.equal(await kanbanColumns(code), 3);
  });

  test(`${name}: watch mode follows a change in the registering file`, () => followsTheRegisteringFile(watch));
}

test('vite: a page\'s own script is part of the project', async () => {
  const page = `<script type="module">${registered}</script>`;
  const app = appOf({ 'inbox.js': inbox, 'index.html': page }, { entry: 'index.html' });
  assert.equal(await inboxWorks((await all.vite.build(app)).code), true);

  const served = await all.vite.serve(app, '/inbox.js');
  try {
    assert.doesNotMatch(await served.read(), annotation);
    const [, script] = /src="(.*html-proxy.*?)"/.exec(await served.server.transformIndexHtml('/index.html', page));
    await served.server.transformRequest(script.replace('&amp;', '&'));
    await until(served, () => {}, (code) => annotation.test(code));
  } finally {
    await served.close();
  }
});

test('vite: the development server follows a change in the registering file', () =>
  followsTheRegisteringFile((app) => all.vite.serve(app, '/inbox.js')));

test('webpack: the loader alone boots the sample', async () => {
  const rules = [lowering(), { test: /\.js$/, loader: 'ngwire/loader', options: { singleQuotes: true } }];
  assert.equal(await kanbanColumns((await all.webpack.build(kanban({ options: false, rules }))).code), 3);
});

test('babel-loader: its cache follows a change in the registering file', () => {
  const { root } = appOf({
    'package.json': '{}',
    '.babelrc': '{ "plugins": ["module:ngwire/babel"] }',
    'build.js': `require('webpack')({
      mode: 'production', entry: './main.js', module: { rules: [{ loader: 'babel-loader', options: { cacheDirectory: '.cache' } }] },
    }).run(() => {});`,
    'inbox.js': inbox,
  });
  for (const main of [imported, registered]) {
    project.write({ 'main.js': main }, root);
    project.run(process.execPath, ['build.js'], { cwd: root });
    assert.equal(annotation.test(project.read(path.join(root, 'dist/main.js'))), main === registered);
  }
});
