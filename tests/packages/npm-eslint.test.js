// ngwire/eslint, under ESLint.
'use strict';
const assert = require('node:assert/strict');
const path = require('node:path');
const { test } = require('node:test');
const { appsIn } = require('./npm/apps');
const { core, install } = require('./npm/install');

const project = install({ dependencies: { ...core(), eslint: '10.17.0', 'oldest-eslint': 'npm:eslint@8.57.1' } });
const { appOf, kanban } = appsIn(project);

const files = {
  'mail.js': 'angular.module("app", []).value("mail", 1);\n',
  'run.js': '\nangular.module("app").run(["mail", "male", function (a, b) {}]);\n',
};
const configWith = (ngwire) => [project.require('ngwire/eslint').configs.recommended, { settings: { ngwire } }];
const linterIn = ({ root }, options = {}, Linter = project.require('eslint').ESLint) =>
  new Linter({ cwd: root, overrideConfigFile: true, overrideConfig: configWith(options) });
const brief = (results) => results.flatMap(({ filePath, messages }) => messages.map(({ ruleId, line, column, endColumn, message }) =>
  `${path.basename(filePath)}:${line}:${column}-${endColumn} ${ruleId} ${message.split(':')[0]}`));
const unknown = ['run.js:2:36-42 ngwire/errors unknown-dependency'];

test('a finding shows in its file, at its place, under the newest and the oldest ESLint', async () => {
  assert.deepEqual(brief(await linterIn(appOf(files)).lintFiles('.')), unknown);
  const { FlatESLint } = project.require('oldest-eslint/use-at-your-own-risk');
  assert.deepEqual(brief(await linterIn(appOf(files), {}, FlatESLint).lintFiles('.')), unknown);
});

test('an editor\'s unsaved text counts only while it is linted, and a saved file at once', async () => {
  const app = appOf(files);
  const linter = linterIn(app);
  assert.deepEqual(brief(await linter.lintText(files['run.js'].replace('male', 'mail'), { filePath: 'run.js' })), []);
  await linter.lintText(`${files['mail.js']}angular.module("app").value("male", 2);`, { filePath: 'mail.js' });
  assert.deepEqual(brief(await linter.lintFiles('run.js')), unknown);
  project.write({ 'more.js': 'angular.module("app").value("male", 2);' }, app.root);
  assert.deepEqual(brief(await linter.lintFiles('run.js')), []);
});

test('ngwire.json counts, and settings win', async () => {
  const app = appOf({ ...files, 'ngwire.json': '{ "check": { "severity": { "unknown-dependency": "warning" } } }' });
  assert.deepEqual(brief(await linterIn(app).lintFiles('.')), [unknown[0].replace('errors', 'warnings')]);
  assert.deepEqual(brief(await linterIn(app, { config: false }).lintFiles('.')), unknown);
  assert.deepEqual(brief(await linterIn(app, { ignore: 'unknown-dependency' }).lintFiles('.')), []);
  project.write({ 'ngwire.json': '{ "check": { "lib": "lib.min.js" } }', 'lib.min.js': 'angular.module("app").value("male",2)' }, app.root);
  assert.deepEqual(brief(await linterIn(app).lintFiles('run.js')), []);
});

test('it shows what the command finds in the sample', async () => {
  const app = kanban();
  project.write({ 'app/extra.js': 'window.angular.module("kanban").run(function (taks) {});' }, app.root);
  const { stderr } = project.bin('ngwire', ['check', '.'], { cwd: app.root });
  const expected = [...stderr.matchAll(/([\w-]+\.js:\d+:\d+): (?:error|warning) ([\w-]+)/g)].map(([, place, code]) => `${place} ${code}`);
  assert.ok(expected.length > 0);
  assert.deepEqual(brief(await linterIn(app).lintFiles('.')).map((line) => line.replace(/-\d+ \S+/, '')).sort(), expected.sort());
});
