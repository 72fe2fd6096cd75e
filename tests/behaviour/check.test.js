// Holds `ngwire check` against real AngularJS. docs/internals/testing.md describes the cases. ONLY picks tests by name.
'use strict';
const assert = require('node:assert/strict');
const path = require('node:path');
const { test } = require('node:test');
const Ajv = require('ajv');
const sarifSchema = require('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
const { readCases, runCase } = require('./support/case-file');
const { ngwire, transform } = require('./support/ngwire');

const only = new RegExp(process.env.ONLY ?? '');
const pick = (name, check) => only.test(name) && test(name, check);
const report = (tree, flags, format) => JSON.parse(ngwire(tree, ['check', '.', ...flags, '--format', format], { statuses: [0, 1] }).stdout);
const findingsIn = (tree, flags = []) => report(tree, flags, 'json');

// Runs in the page, before a probe.
const probeTools = `
  const load = (module) => angular.injector(['ng', module], true);
  const failure = (run) => { try { run(); return 'no error'; } catch (error) { return error.message; } };
  const codeOf = (run) => /\\[\\$injector:(\\w+)/.exec(failure(run))?.[1];
  const unknownIn = (run) => /Unknown provider: (?:\\S+Provider <- )?(\\S+)/.exec(failure(run))?.[1];
`;

/** The comments `// finds: severity code "part of the text"`. */
const expectedIn = (tree) => [...tree].flatMap(([file, text]) => text.split('\n').flatMap((line, index) => {
  const [, finding, part = ''] = /(?:\/\/|<!--) finds: (\w+ [\w-]+)(?: "(.*)")?(?: -->)?$/.exec(line) ?? [];
  return finding ? [{ finding: `${file}:${index + 1} ${finding}`, part }] : [];
}));

for (const [name, testCase] of readCases(path.join(__dirname, 'findings'))) {
  pick(`${name}: AngularJS confirms it`, async () => {
    assert.deepEqual(await runCase({ ...testCase, probe: probeTools + testCase.probe }, { production: true }), testCase.expect);
  });

  pick(`${name}: check reports the marked lines and no others`, () => {
    const expected = expectedIn(testCase.tree);
    const found = findingsIn(testCase.tree, testCase.run.slice(1))
      .map(({ file, line, severity, code, message, help }) => [`${file}:${line} ${severity} ${code}`, `${message} ${help}`]);
    assert.deepEqual(found.map(([finding]) => finding).sort(), expected.map(({ finding }) => finding).sort());
    for (const { finding, part } of expected) {
      const text = new Map(found).get(finding);
      assert.ok(text.includes(part), `${finding} says: ${text}`);
    }
  });
}

// These cases swap names, leave some out or ask for one that does not exist, on purpose.
const deliberate = {
  'names-existing-arrays': ['annotation-mismatch'],
  'names-existing-inject': ['annotation-mismatch'],
  'safe-unbraced-bodies': ['unknown-dependency'],
};

// These apps are known to work once they are annotated, so any other error is a false alarm.
for (const [name, { tree, run }] of readCases(path.join(__dirname, '../cases')).filter(([, { run }]) => run.join() === 'annotate')) {
  pick(`${name}: annotate fixes what check reports`, () => {
    const annotated = transform(tree, run);
    const isChanged = [...tree].some(([file, text]) => annotated.get(file) !== text);
    const isFixable = ({ code, help }) => code === 'missing-annotation' && help === 'Run `ngwire annotate`.';
    assert.equal(findingsIn(tree).some(isFixable), isChanged);
    const left = findingsIn(annotated).filter((finding) => finding.severity === 'error' || isFixable(finding));
    assert.deepEqual([...new Set(left.map(({ code }) => code))], deliberate[name] ?? [], JSON.stringify(left));
  });
}

pick('the SARIF report fits its schema', () => {
  const tree = new Map([
    ['a b/ü#1.js', "angular.module('app', ['charts']).run(function ($log) {}).run(['$log', function ($log, spare) {}]);"],
    ['broken.js', 'var x = ;'],
  ]);
  const validate = new Ajv({ schemaId: 'auto' }).addMetaSchema(require('ajv/lib/refs/json-schema-draft-04.json')).compile(sarifSchema);
  const sarif = report(tree, [], 'sarif');
  assert.ok(validate(sarif), JSON.stringify(validate.errors));
  assert.equal(validate({ ...sarif, version: '3' }), false);

  const results = sarif.runs[0].results.map(({ level, locations: [{ physicalLocation: { artifactLocation, region } }] }) =>
    [level, decodeURIComponent(artifactLocation.uri), region.startLine]);
  const { rules } = sarif.runs[0].tool.driver;
  assert.deepEqual(sarif.runs[0].results.filter(({ ruleId }) => !rules.some(({ id }) => id === ruleId)), []);
  assert.ok(rules.every(({ fullDescription }) => fullDescription.text.length > 0));
  assert.deepEqual(sarif.runs[0].results[0].locations[0].physicalLocation.region, { startLine: 1, startColumn: 24, endLine: 1, endColumn: 32 });
  assert.deepEqual(results, [['note', 'a b/ü#1.js', 1], ['error', 'a b/ü#1.js', 1], ['warning', 'a b/ü#1.js', 1], ['error', 'broken.js', 1]]);
});
