// Runs tests/cases. ONLY is a regular expression that picks tests by name.
'use strict';
const assert = require('node:assert/strict');
const path = require('node:path');
const { test } = require('node:test');
const { build } = require('./support/build');
const { readCases, runCase } = require('./support/case-file');
const { transform } = require('./support/ngwire');

const only = new RegExp(process.env.ONLY ?? '');
const listing = (tree) => [...tree].map(([file, text]) => `-- ${file} --\n${text}`).sort().join('');

function checksOf(testCase) {
  let transformed;
  const output = () => (transformed ??= transform(testCase.tree, testCase.run));
  const checks = {};

  if (testCase.control !== 'no') {
    checks.control = async () => assert.deepEqual(await runCase(testCase, { production: false }), testCase.expect);
  }
  if (testCase.build) {
    for (const minifier of ['nuglify', 'esbuild', 'terser']) {
      checks[`works built with ${minifier} under strictDi`] = async () => {
        const { code } = build(Object.fromEntries(testCase.tree), ...testCase.build.split(/\s+/), '--minifier', minifier);
        if (process.env.SHOW) console.log(code);
        assert.deepEqual(await runCase(testCase, { production: true, bundle: code }), testCase.expect);
      };
    }
    return Object.entries(checks);
  }
  if (testCase.changes === 'needed') {
    checks['fails without ngwire'] = () => assert.rejects(async () => {
      assert.deepEqual(await runCase(testCase, { production: true }), testCase.expect);
    });
  }
  checks['works minified under strictDi'] = async () => {
    if (process.env.SHOW) console.log(listing(output()));
    assert.deepEqual(await runCase(testCase, { production: true, rewritten: output() }), testCase.expect);
  };
  if (testCase.changes === 'none') {
    checks['is left alone'] = () => assert.equal(listing(output()), listing(testCase.tree));
  } else {
    checks['a second run changes nothing'] = () => assert.equal(listing(transform(output(), testCase.run)), listing(output()));
  }
  return Object.entries(checks);
}

const picked = readCases(path.join(__dirname, '../cases'))
  .flatMap(([name, testCase]) => checksOf(testCase).map(([title, check]) => [`${name}: ${title}`, check]))
  .filter(([name]) => only.test(name));

assert.notEqual(picked.length, 0, `No test's name matches ${only}.`);
for (const [name, check] of picked) test(name, check);
