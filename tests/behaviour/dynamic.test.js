// Dynamic mode. With --explicit-only the static analysis finds nothing, so each annotation here comes from running the code.
'use strict';
const assert = require('node:assert/strict');
const fs = require('node:fs');
const { test } = require('node:test');
const { boot } = require('./support/boot');
const { compile } = require('./support/compile');
const { ngwire, transform } = require('./support/ngwire');

const dynamic = ['annotate', '--dynamic', '--explicit-only'];
const run = (files, inputs = ['.']) => ngwire(new Map(Object.entries(files)), [...dynamic, ...inputs, '--write']);

test("UI Bootstrap's bundle, without its annotations, gets them back and works minified", async () => {
  const published = new Map([['lib.js', fs.readFileSync(require.resolve('angular-ui-bootstrap/dist/ui-bootstrap-tpls.js'), 'utf8')]]);
  const erased = transform(published, ['annotate', '--remove']);
  const show = (tree) => boot({ scripts: compile(tree, { minify: true }), module: 'ui.bootstrap' }, async ({ get, render, settle, window }) => {
    get('$uibModal').open({ template: '<p id="modal">open</p>', animation: false });
    const page = render('<uib-tabset><uib-tab heading="one">first</uib-tab></uib-tabset><span uib-rating ng-model="stars" max="3"></span>');
    await settle();
    return [page[0].querySelector('.tab-pane').textContent.trim(), page.find('i').length, window.document.getElementById('modal').textContent];
  });

  await assert.rejects(show(erased), /strictdi/);
  assert.deepEqual(await show(transform(erased, dynamic)), ['first', 3, 'open']);
});

test('scripts run in the order given', () => {
  const files = { 'a.js': 'function job(a) {}\nregister(job);\n', 'z/base.js': "var register = angular.module('m', []).run;\n" };
  for (const first of ['z', 'z/base.js', 'z/*.js']) {
    const { tree, stderr } = run(files, [first, 'a.js']);
    assert.deepEqual([stderr, tree.get('a.js')], ['', `job.$inject = ["a"];\n${files['a.js']}`]);
  }
  assert.match(run(files).stderr, /^a\.js:2:1: warning script-error: .*register is not defined/);
});

test('after a throw, what was found is kept and the rest still runs', () => {
  const { tree, stderr } = run({
    'a.js': "function early(a) {\n  throw new Error('in config');\n}\nangular.module('m', []).config(early);\nnull.boom;\n",
    'b.js': "function later(b) { throw new Error('unheard'); }\nangular.module('m').controller('c', later);\n",
    'c.js': "import './a.js';\n",
  });
  assert.deepEqual(stderr.match(/^\S+:\d+(?=:\d+: warning script-error)/gm), ['a.js:2', 'a.js:5', 'c.js:1']);
  assert.match(tree.get('a.js'), /early\.\$inject = \["a"\]/);
  assert.match(tree.get('b.js'), /later\.\$inject = \["b"\]/);
});

test('stand-ins put up with what scripts do to a page', () => {
  const { tree, stderr } = run({
    'a.js': `
      for (var node = document.body; node; node = node.parentNode) node.className += ' ready';
      angular.forEach(document.querySelectorAll('a'), function () {});
      var isOld = /MSIE/.test(navigator.userAgent) || window.innerWidth < 400 || [...document.forms].length;
      function first($window) { $window.setTimeout(function poll() { setTimeout(poll); }); }
      function second($q) {}
      function third($http) {}
      $(function () { angular.module('m').run(first); });
      angular.element(document).ready(function () { angular.bootstrap(document, [second]); });
      document.addEventListener('DOMContentLoaded', function () { angular.module('m').value('v', 1).run(third); });`,
  });
  assert.deepEqual([stderr, tree.get('a.js').match(/\w+(?=\.\$inject)/g)], ['', ['first', 'second', 'third']]);
});

test('what dynamic mode adds, it can remove', () => {
  const source = new Map([['a.js', "function job(a) {}\nangular.module('m').run(job).run(function (b) {});\n"]]);
  const added = transform(source, dynamic);
  assert.equal(added.get('a.js').match(/\$inject/g).length, 2);
  assert.deepEqual(transform(added, [...dynamic, '--remove']), source);
});
