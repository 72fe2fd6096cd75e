// Runs the BenchmarkDotNet project on the same inputs as the whole processes.
'use strict';
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { cache } = require('./packages');
const { writeTree } = require('./trees');
const { stageInputs } = require('./workloads');

function stages() {
  for (const [name, tree] of Object.entries(stageInputs())) {
    fs.rmSync(path.join(cache, 'inputs', name), { recursive: true, force: true });
    writeTree(path.join(cache, 'inputs', name), tree);
  }
  execFileSync('dotnet', ['run', '--project', 'bench/Ngwire.Benchmarks', '-c', 'Release'], {
    cwd: path.join(__dirname, '../..'),
    stdio: ['ignore', process.stderr, process.stderr],
  });
  const report = fs.readFileSync(path.join(cache, 'stages/results/Ngwire.Benchmarks.Stages-report-github.md'), 'utf8');
  return report.split('\n').filter((line) => line.startsWith('|')).join('\n');
}

module.exports = { stages };
