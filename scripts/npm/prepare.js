// npm runs this when ngwire is installed from git. In a checkout, `ignore-scripts` in .npmrc keeps it from running.
'use strict';
const path = require('node:path');
const { buildNative, copyNative, repository } = require('./native');

buildNative();
copyNative(path.join(repository, 'packages/ngwire/native'));
