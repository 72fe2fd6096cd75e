// The app in samples/recipes, loaded as its own index.html says.
'use strict';
const assert = require('node:assert/strict');
const path = require('node:path');
const { test } = require('node:test');
const { boot } = require('./support/boot');
const { compile } = require('./support/compile');
const { readTree, repository } = require('./support/files');
const { transform } = require('./support/ngwire');

const sample = readTree(path.join(repository, 'samples/recipes'));

async function planDinner({ window, settle }) {
  const all = (selector) => [...window.document.querySelectorAll(selector)];
  const texts = (selector) => all(selector).map((element) => element.textContent.trim().replace(/\s+/g, ' '));
  const click = (selector) => (all(selector)[0].click(), settle());

  await settle();
  const recipes = texts('recipe-card h2').length;
  window.angular.element(all('input[type=search]')).val('lentil').triggerHandler('change');
  const found = texts('recipe-card h2');
  await click('recipe-card a');
  await click('[aria-label="More servings"]');
  await click('button.primary');
  await click('nav a[href$=shopping]');
  return { recipes, found, title: window.document.title, toBuy: texts('.ingredients li').slice(0, 2) };
}

const planned = { recipes: 6, found: ['Red lentil dal'], title: 'Shopping list · Weeknight', toBuy: ['375 g red lentils', '2½ onions'] };

function run(tree, { minify, strictDi }) {
  // The test bootstraps the page itself, to choose strictDi.
  const html = tree.get('index.html').replace(' ng-app="recipes" ng-strict-di', '');
  const files = [...html.matchAll(/<script src="(app\/.+?)">/g)].map(([, file]) => [file, tree.get(file)]);
  return boot({ html, scripts: compile(new Map(files), { minify }), libs: ['route'], module: 'recipes', strictDi }, planDinner);
}

test('the sample works as it is written', async () => {
  assert.deepEqual(await run(sample, { minify: false, strictDi: false }), planned);
});

test('without ngwire, the sample fails under strictDi', () =>
  assert.rejects(run(sample, { minify: true, strictDi: true }), /\$injector:strictdi/));

test('without ngwire, the sample fails once minified', () =>
  assert.rejects(run(sample, { minify: true, strictDi: false }), /\$injector:unpr/));

test('with ngwire, the sample works minified under strictDi', async () => {
  assert.deepEqual(await run(transform(sample), { minify: true, strictDi: true }), planned);
});
