// Gives absurd input to each job, on the thread that the argument names. Then it prints an ordinary result.
'use strict';
const assert = require('node:assert/strict');
const { createHash } = require('node:crypto');
const { isMainThread, Worker } = require('node:worker_threads');

const nested = (open, close, depth = 500_000) => open.repeat(depth) + close.repeat(depth);
const binary = createHash('shake256', { outputLength: 100_000 }).update('').digest();
const errorsOf = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === 'error').map(({ code }) => code);

function assertRefused(job, source, reason) {
  const result = job(source);
  assert.match(errorsOf(result).join(), reason, `${job}: ${source.slice(0, 40)}`);
  assert.ok(result.code === source);
}

function run() {
  const { annotate, classify, Project, register, templates } = require('ngwire');
  const scriptJobs = [
    (source) => annotate(source, { sourceMap: true }),
    (source) => annotate(source, { path: 'a.tsx' }),
    (source) => new Project({ 'a.js': source, 'b.ts': source }).annotate('a.js'),
    (source) => register(source, { path: 'a.value.js', byFileName: true, module: 'app' }),
  ];
  for (const job of [...scriptJobs, classify]) {
    const start = job === classify ? 'class A extends Run\nx = ' : 'x = ';
    assertRefused(job, start + nested('[', ']'), /^too-deep$/);
    assertRefused(job, start + nested('(', ')'), /^too-deep$/);
    assertRefused(job, start + nested('{a:', '}'), /^too-deep$/);
    assertRefused(job, start + binary.toString(), /^syntax-error$/);
    assertRefused(job, start + binary.toString('utf16le'), /^syntax-error$/);
  }

  // Around the limit, the answer may depend on the stack, but there must be one.
  for (const depth of [160, 240, 490, 2000]) {
    for (const [open, close] of [['[', ']'], ['(', ')'], ['f(', ')'], ['a?b:', ''], ['a=', ''], ['!', ''], ['()=>', ''], ['', '.a()'], ['', '+a']]) {
      const source = `module.exports = app.run(${open.repeat(depth)}(function ($q) {})${close.repeat(depth)});`;
      scriptJobs.forEach((job) => assert.match(errorsOf(job(source)).join(), /^(too-deep)?$/));
    }
  }

  // A pool thread can parse this, but a small worker's own stack could not analyse it.
  const chain = `app.run(${'a='.repeat(9000)}function ($q) {});`;
  assert.match(errorsOf(new Project({ 'a.js': '//'.padEnd(1e6), 'b.js': chain }).annotate('b.js')).join(), /^(too-deep)?$/);

  assert.match(templates({ 'a.html': nested('<p>', '</p>'), 'b.html': binary.toString() }), /put\('b\.html'/);
  process.stdout.write(annotate('app.run(function ($q) { start(); });').code);
}

if (!isMainThread || process.argv[2] === 'main') run();
else new Worker(__filename, process.argv[2] === 'small-worker' ? { resourceLimits: { stackSizeMb: 0.5 } } : {});
