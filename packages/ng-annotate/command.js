#!/usr/bin/env node
'use strict';
require('ngwire/internal').runCommand(['annotate', ...process.argv.slice(2)]);
