#!/usr/bin/env node
'use strict';
require('./command').runCommand(process.argv.slice(2));
