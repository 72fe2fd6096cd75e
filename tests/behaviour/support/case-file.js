// Reads and runs a .case file. docs/internals/testing.md describes the format.
'use strict';
const fs = require('node:fs');
const path = require('node:path');
const { boot } = require('./boot');
const { compile } = require('./compile');

const knownHeaders = ['about', 'expect', 'run', 'build', 'entry', 'libs', 'coffee', 'control', 'changes'];
const words = (text = '') => text.split(/\s+/).filter(Boolean);

/** Splits a .case or .call file into its headers and its `-- name --` sections. */
function readSections(file) {
  const [head, ...parts] = fs.readFileSync(file, 'utf8').split(/^-- (\S+) --\r?\n/m);
  const headers = Object.fromEntries([...head.matchAll(/^(\w+): (.*)$/gm)].map(([, key, value]) => [key, value.trim()]));
  const tree = new Map();
  for (let i = 0; i < parts.length; i += 2) tree.set(parts[i], parts[i + 1]);
  return { headers, tree };
}

function readCase(file) {
  const { headers, tree } = readSections(file);
  const probe = tree.get('probe');
  tree.delete('probe');

  const unknown = Object.keys(headers).find((key) => !knownHeaders.includes(key));
  if (unknown) throw new Error(`${file}: unknown header "${unknown}"`);
  if (!headers.expect || !probe) throw new Error(`${file}: a case needs an "expect" header and a probe`);
  return { ...headers, expect: JSON.parse(headers.expect), run: words(headers.run ?? 'annotate'), libs: words(headers.libs), probe, tree };
}

/**
 * Gives the probe's value. `production` minifies and turns strictDi on; `rewritten` has files to use in place of the case's, and
 * `bundle` is a script to run in place of them all.
 */
function runCase({ tree, libs, entry, coffee, probe }, { production, rewritten = [], bundle }) {
  const scripts = bundle ? [bundle] : compile(new Map([...tree, ...rewritten]), { entry, coffee, minify: production });
  return boot({ scripts, libs, strictDi: production }, ({ window, get, render, settle }) =>
    window.eval(`(async function (get, render, settle) {\n${probe}\n})`)(get, render, settle));
}

/** The cases of a folder, as [name, case]. */
function readCases(folder) {
  const files = fs.readdirSync(folder).filter((file) => file.endsWith('.case')).sort();
  return files.map((file) => [path.basename(file, '.case'), readCase(path.join(folder, file))]);
}

module.exports = { readCases, readSections, runCase };
