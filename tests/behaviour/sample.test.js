// The apps in samples, loaded as their own pages say.
'use strict';
const assert = require('node:assert/strict');
const path = require('node:path');
const { test } = require('node:test');
const { boot } = require('./support/boot');
const { compile } = require('./support/compile');
const { readTree, repository } = require('./support/files');
const { transform } = require('./support/ngwire');

function userOf({ window, settle }) {
  const all = (selector) => [...window.document.querySelectorAll(selector)];
  return {
    texts: (selector) => all(selector).map((element) => element.textContent.trim().replace(/\s+/g, ' ')),
    click: (selector) => (all(selector)[0].click(), settle()),
    type: (selector, text) => window.angular.element(all(selector)).val(text).triggerHandler('change'),
  };
}

const recipes = {
  libs: ['route'],
  scripts(tree, minify) {
    const files = [...tree.get('index.html').matchAll(/<script src="(app\/.+?)">/g)].map(([, file]) => [file, tree.get(file)]);
    return compile(new Map(files), { minify });
  },
  async visit(page) {
    const { texts, click, type } = userOf(page);
    await page.settle();
    const count = texts('recipe-card h2').length;
    type('input[type=search]', 'lentil');
    const found = texts('recipe-card h2');
    await click('recipe-card a');
    await click('[aria-label="More servings"]');
    await click('button.primary');
    await click('nav a[href$=shopping]');
    return { count, found, title: page.window.document.title, toBuy: texts('.ingredients li').slice(0, 2) };
  },
  seen: { count: 6, found: ['Red lentil dal'], title: 'Shopping list · Weeknight', toBuy: ['375 g red lentils', '2½ onions'] },
};

const kanban = {
  libs: ['ui-router'],
  scripts: (tree, minify) => compile(tree, { minify, entry: 'app/main.js' }),
  async visit(page) {
    const { texts, click, type } = userOf(page);
    await page.settle();
    type('input', 'Fix the gate');
    await click('button.add');
    await click('button.advance');
    const columns = [1, 2, 3].map((column) => texts(`task-column:nth-of-type(${column}) a`));
    await click('task-column:nth-of-type(2) a');
    return { columns, task: texts('h1, li') };
  },
  seen: { columns: [['Fix the gate'], ['Water the plants'], []], task: ['Water the plants', 'Created', 'Moved to Doing'] },
};

for (const [name, { libs, scripts, visit, seen }] of Object.entries({ recipes, kanban })) {
  const source = readTree(path.join(repository, 'samples', name));

  // The test bootstraps the page itself, to choose strictDi.
  const html = source.get('index.html').replace(` ng-app="${name}" ng-strict-di`, '');
  const run = (tree, { minify, strictDi }) => boot({ html, scripts: scripts(tree, minify), libs, module: name, strictDi }, visit);

  test(`${name} has no annotation and no marker`, () => assert.doesNotMatch([...source.values()].join(), /ngInject|\$inject\b/));

  test(`${name} works as it is written`, async () => assert.deepEqual(await run(source, { minify: false, strictDi: false }), seen));

  test(`without ngwire, ${name} fails under strictDi`, () =>
    assert.rejects(run(source, { minify: true, strictDi: true }), /\$injector:strictdi/));

  test(`without ngwire, ${name} fails once minified`, () =>
    assert.rejects(run(source, { minify: true, strictDi: false }), /\$injector:unpr/));

  test(`with ngwire, ${name} works minified under strictDi`, async () =>
    assert.deepEqual(await run(transform(source), { minify: true, strictDi: true }), seen));
}
