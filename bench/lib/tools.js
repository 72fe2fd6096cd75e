// Runs ngwire or a peer as a whole process, from one folder to another.
'use strict';
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { cache } = require('./packages');
const { readTree, writeTree } = require('./trees');

/** @typedef {{ tree: import('./trees').Tree, command?: string, env?: Record<string, string> }} Work */

const binary = path.resolve(process.env.NGWIRE || path.join(__dirname, '../../artifacts/native/ngwire'));

/** A tree on disk, for tools to read. */
class Job {
  #root = fs.mkdtempSync(path.join(os.tmpdir(), 'ngwire-bench-'));
  #input = path.join(this.#root, 'in');
  #output = path.join(this.#root, 'out');
  #command;
  #env;

  /** @param {Work} work */
  constructor({ tree, command = 'annotate', env }) {
    writeTree(this.#input, tree);
    this.#command = command;
    this.#env = { ...process.env, ...env };
  }

  /**
   * @template T
   * @param {(job: Job) => T} use
   * @returns {T}
   */
  once(use) {
    try {
      return use(this);
    } finally {
      fs.rmSync(this.#root, { recursive: true });
    }
  }

  /** @param {string} tool */
  milliseconds(tool) {
    return this.#run(tool, []);
  }

  /**
   * The peak resident memory. It takes a run of its own, because starting `time` is no small part of the shortest runs.
   * @param {string} tool
   */
  megabytes(tool) {
    const report = path.join(this.#root, 'time');
    this.#run(tool, ['/usr/bin/time', '-f', '%M', '-o', report]);
    return Number(fs.readFileSync(report, 'utf8')) * 1024 / 1e6;
  }

  /**
   * The files as the tool writes them. Some packages hold a file that is not valid code, so that is no failure here.
   * @param {string} tool
   */
  result(tool) {
    this.#run(tool, [], [0, 1]);
    return readTree(this.#output);
  }

  /**
   * @param {string} tool
   * @param {string[]} wrapper
   * @param {(number | null)[]} statuses
   */
  #run(tool, wrapper, statuses = this.#command === 'check' ? [0, 1] : [0]) {
    fs.rmSync(this.#output, { recursive: true, force: true });
    const [program, ...args] = [...wrapper, ...this.#commandLine(tool)];
    const start = performance.now();
    const run = spawnSync(program, args, { cwd: this.#root, env: this.#env, encoding: 'utf8', maxBuffer: 1 << 28 });
    const elapsed = performance.now() - start;
    if (!statuses.includes(run.status) || !(fs.existsSync(this.#output) || run.stdout)) {
      throw new Error(`${tool} failed: ${run.error?.message ?? run.stderr.slice(0, 500)}`);
    }
    return elapsed;
  }

  /** The minifier is left out, since it is another's work. So is the check, which refuses a cycle and has its own figure. */
  #flags() {
    if (this.#command === 'build') return ['-o', path.join(this.#output, 'app.js'), '--minifier', 'none', '--skip-check'];
    return ['check', 'graph'].includes(this.#command) ? ['--format', 'json'] : ['-o', this.#output];
  }

  /** @param {string} tool */
  #commandLine(tool) {
    if (tool === 'ngwire') return [binary, this.#command, this.#input, ...this.#flags()];
    if (tool !== 'esbuild') return [process.execPath, path.join(__dirname, 'peer.js'), tool, this.#input, this.#output];
    const esbuild = path.join(cache, `node_modules/@esbuild/${process.platform}-${process.arch}/bin/esbuild`);
    return [esbuild, `${this.#input}/**/*.js`, `--outdir=${this.#output}`, '--loader:.js=jsx', '--log-level=error'];
  }
}

module.exports = { binary, Job };
