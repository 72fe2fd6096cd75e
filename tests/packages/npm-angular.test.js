// The webpack plugin beside Angular's compiler, as in an ngUpgrade hybrid.
'use strict';
const assert = require('node:assert/strict');
const path = require('node:path');
const { test } = require('node:test');
const { annotation, appsIn, inboxWorks, kanbanColumns, until } = require('./npm/apps');
const { bundlers } = require('./npm/bundlers');
const { core, install } = require('./npm/install');

const angular = '19.2.25';
const project = install({
  dependencies: {
    ...core(),
    '@angular/compiler': angular, '@angular/compiler-cli': angular, '@angular/core': angular, '@ngtools/webpack': '19.2.27',
    '@types/angular': '1.8.9', tslib: '2.8.1', typescript: '5.7.3', webpack: '5.113.0',
  },
});
const { webpack } = bundlers(project.require);
const { appOf, kanban } = appsIn(project);

function hybrid(app, options) {
  const compilerOptions = { module: 'es2022', target: 'es2022', moduleResolution: 'bundler', skipLibCheck: true, ...options };
  const tsconfig = path.join(app.root, 'tsconfig.json');
  project.write({ [tsconfig]: JSON.stringify({ compilerOptions, files: [app.entry] }) });
  return {
    ...app,
    resolve: { extensions: ['.ts', '.js'] },
    rules: [{ test: /\.[jt]s$/, loader: '@ngtools/webpack' }],
    plugins: [new (project.require('@ngtools/webpack').AngularWebpackPlugin)({ tsconfig })],
  };
}

const inbox = 'export class Inbox {\n  get: unknown;\n'
  + '  constructor(web: ng.IHttpService, readonly folder: number) { this.get = web.get; }\n}\n';
const imported = 'import { Inbox } from "./inbox"; declare const angular: ng.IAngularStatic; Object.assign(window, { Inbox });\n';
const registered = `${imported}angular.module("app", []).value("folder", 1).factory("web", ($http: ng.IHttpService) => $http)
  .run(($q: ng.IQService) => $q.when()).service("inbox", Inbox);\n`;

test('the module sample boots minified under strictDi', async () => {
  const { code, warnings } = await webpack.build(hybrid(kanban(), { allowJs: true, outDir: 'out' }));
  assert.deepEqual(warnings, []);
  assert.equal(await kanbanColumns(code), 3);
});

test('strict TypeScript boots, and watch mode follows a change in the registering file', async (t) => {
  const app = appOf({ 'inbox.ts': inbox, 'main.ts': imported }, { entry: 'main.ts' });
  const watcher = webpack.watch(hybrid(app, { strict: true, sourceMap: true }));
  t.after(watcher.close);
  await until(watcher, () => {}, (code) => code.includes('.get') && !annotation.test(code));
  await until(watcher, () => project.write({ 'main.ts': registered }, app.root), (code) => annotation.test(code));
  assert.equal(await inboxWorks(watcher.read()), true);
});
