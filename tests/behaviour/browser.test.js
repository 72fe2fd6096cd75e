// The mixed sample, built as scripts/sample builds it, and used in headless Chromium.
'use strict';
const assert = require('node:assert/strict');
const { once } = require('node:events');
const fs = require('node:fs');
const http = require('node:http');
const os = require('node:os');
const path = require('node:path');
const { test } = require('node:test');
const { readTree, repository } = require('./support/files');
const { ngwire } = require('./support/ngwire');

// .ci/run sets CHROMIUM, so there this test cannot be skipped.
const executablePath = process.env.CHROMIUM || process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, 'chromium')).find(fs.existsSync);
const skip = !executablePath && 'Chromium is not on the PATH. Install it, or name it in CHROMIUM.';
const offline = ['--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking', '--disable-component-update', '--disable-sync'];

const types = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };
const sample = Object.fromEntries(readTree(path.join(repository, 'samples/trip')));

/** Serves a folder on loopback. Gives its address, and the paths that are asked for. */
async function serve(t, folder) {
  const requests = [];
  const server = http.createServer((request, response) => {
    const file = path.join(folder, request.url === '/' ? 'index.html' : request.url);
    requests.push(request.url);
    response.writeHead(fs.existsSync(file) ? 200 : 204, { 'content-type': types[path.extname(file)] ?? 'text/plain' });
    response.end(fs.existsSync(file) ? fs.readFileSync(file) : '');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  return { address: `http://127.0.0.1:${server.address().port}/`, requests };
}

test('trip has no annotation and no marker', () => assert.doesNotMatch(Object.values(sample).join(), /ngInject|\$inject\b/));

test('trip works in Chromium under ng-strict-di', { skip, timeout: 180_000 }, async (t) => {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'ngwire-test-'));
  t.after(() => fs.rmSync(root, { recursive: true }));
  const { stderr } = ngwire(new Map(), ['build', path.join(repository, 'samples/trip/index.html'), '-o', root]);
  assert.match(stderr, /^Built/);
  const { address, requests } = await serve(t, root);
  const browser = await require('playwright-core').chromium.launch({ executablePath, args: offline });
  t.after(() => browser.close());

  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  const texts = async (selector) => (await page.locator(selector).allInnerTexts()).map((text) => text.replace(/\s+/g, ' '));

  await page.goto(address);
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
  assert.match(requests.filter((url) => url !== '/favicon.ico').sort().join(' '), /^\/ \/app\.[0-9a-f]{8}\.js \/style\.css$/);
  assert.deepEqual(errors, []);
});
