// Unit tests under strictDi, in Vitest and Karma. Jest is in npm-babel.test.js.
'use strict';
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { appsIn, inbox, registered } = require('./npm/apps');
const { core, install, succeeded } = require('./npm/install');

const project = install({
  dependencies: {
    ...core(),
    angular: '1.8.3', 'angular-mocks': '1.8.3', jsdom: '24.1.3', karma: '6.4.4', 'karma-jasmine': '5.1.0', 'karma-jsdom-launcher': '22.0.0',
    'karma-webpack': '5.0.1', vite: '8.4.2', vitest: '4.1.12', webpack: '5.113.0',
  },
});
const { appOf } = appsIn(project);

const app = {
  'inbox.js': inbox,
  'main.js': registered,
  'inbox.spec.js': `
    import 'angular';
    import './main.js';
    it('has an inbox', () => expect(window.angular.injector(['ng', 'app'], true).get('inbox').folder).toBe(1));`,
};

/** `config` gives the configuration's file for a list of plugins. */
function assertPassesOnlyWith(plugin, config, command, args) {
  const run = (plugins) => project.bin(command, args, { cwd: appOf({ ...app, ...config(plugins) }).root });
  const { stdout, stderr } = run('');
  assert.match(stdout + stderr, /strictdi/);
  succeeded(run(plugin));
}

test('Vitest, with ngwire/vite', () => assertPassesOnlyWith('ngwire()', (plugins) => ({
  'vitest.config.mjs': `import ngwire from 'ngwire/vite';
    export default { plugins: [${plugins}], test: { environment: 'jsdom', globals: true } };`,
}), 'vitest', ['run']));

test('Karma, with ngwire/webpack', () => assertPassesOnlyWith("require('ngwire/webpack')()", (plugins) => ({
  'karma.conf.js': `module.exports = (config) => config.set({
    frameworks: ['jasmine', 'webpack'], browsers: ['jsdom'], singleRun: true, listenAddress: '127.0.0.1', hostname: '127.0.0.1',
    files: ['inbox.spec.js'], preprocessors: { 'inbox.spec.js': ['webpack'] }, webpack: { plugins: [${plugins}] },
  });`,
}), 'karma', ['start']));
