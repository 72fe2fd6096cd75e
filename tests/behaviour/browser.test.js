// The mixed sample, built as scripts/sample builds it, and used in headless Chromium.
'use strict';
const assert = require('node:assert/strict');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { test } = require('node:test');
const { pathToFileURL } = require('node:url');
const { build, coffee } = require('./support/build');
const { readTree, repository } = require('./support/files');

// .ci/run sets CHROMIUM, so there this test cannot be skipped.
const executablePath = process.env.CHROMIUM || process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, 'chromium')).find(fs.existsSync);
const skip = !executablePath && 'Chromium is not on the PATH. Install it, or name it in CHROMIUM.';
const offline = ['--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking', '--disable-component-update', '--disable-sync'];

const sample = Object.fromEntries(readTree(path.join(repository, 'samples/trip')));

/** Gives the page's address. It lies two folders below node_modules, as in the repository. */
function publish(root, code) {
  const folder = path.join(root, 'artifacts/sample');
  fs.mkdirSync(folder, { recursive: true });
  fs.symlinkSync(path.join(repository, 'node_modules'), path.join(root, 'node_modules'), 'junction');
  for (const [name, text] of Object.entries({ 'index.html': sample['index.html'], 'style.css': sample['style.css'], 'app.js': code })) {
    fs.writeFileSync(path.join(folder, name), text);
  }
  return pathToFileURL(path.join(folder, 'index.html')).href;
}

test('trip has no annotation and no marker', () => assert.doesNotMatch(Object.values(sample).join(), /ngInject|\$inject\b/));

test('trip works in Chromium under ng-strict-di', { skip, timeout: 180_000 }, async (t) => {
  const { code, stderr } = build(sample, 'app', ...coffee[2]);
  assert.match(stderr, /^Built/);
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'ngwire-test-'));
  t.after(() => fs.rmSync(root, { recursive: true }));
  const browser = await require('playwright-core').chromium.launch({ executablePath, args: offline });
  t.after(() => browser.close());

  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  const texts = async (selector) => (await page.locator(selector).allInnerTexts()).map((text) => text.replace(/\s+/g, ' '));

  await page.goto(publish(root, code));
  assert.deepEqual(errors, []);
  await page.waitForSelector('.total');
  assert.equal(await page.evaluate('angular.element(document.body).injector().strictDi'), true);
  assert.deepEqual(await texts('.total'), ['Total €360.00']);

  await page.getByLabel('What for').fill('Firewood');
  await page.getByLabel('Euros').fill('37.5');
  await page.getByLabel('Paid by').selectOption({ label: 'Bo' });
  await page.getByRole('button', { name: 'Add' }).click();
  await page.getByLabel('Remove Ferry').click();
  assert.deepEqual(await texts('li span'), ['Cabin paid by Ana', 'Groceries paid by Bo', 'Firewood paid by Bo']);

  await page.getByRole('link', { name: 'Settle up' }).click();
  await page.waitForSelector('.total', { state: 'detached' });
  assert.deepEqual(await texts('li, nav .current'), ['Settle up', 'Cleo pays Ana €120.00']);
  assert.deepEqual(errors, []);
});
