#!/usr/bin/env node
'use strict';
const { parseArgs } = require('node:util');
const { runFilter } = require('ngwire/internal');
const { Runner } = require('./index');

runFilter(() => {
  // -q and -t chose whether errors were hidden. Now they always show.
  const { i, o } = parseArgs({ options: { i: { type: 'string' }, o: { type: 'string' }, q: { type: 'boolean' }, t: { type: 'boolean' } } }).values;
  return { input: i, output: o, convert: Runner.runOnString };
});
