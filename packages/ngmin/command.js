#!/usr/bin/env node
'use strict';
const { parseArgs } = require('node:util');
const { runFilter, version } = require('ngwire/internal');
const { annotate } = require('./index');

const usage = 'Usage: ngmin [-d | --dynamic] [INFILE OUTFILE]';

runFilter(() => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { dynamic: { type: 'boolean', short: 'd' }, help: { type: 'boolean', short: 'h' }, version: { type: 'boolean', short: 'V' } },
  });
  if (values.help || values.version) return console.log(values.help ? usage : version);
  if (positionals.length !== 0 && positionals.length !== 2) throw new Error(usage);
  return { input: positionals[0], output: positionals[1], convert: (source) => annotate(source, values) };
});
