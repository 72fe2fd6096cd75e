// npm runs this when ngwire is installed from git. In a checkout, `ignore-scripts` in .npmrc keeps it from running.
'use strict';
const path = require('node:path');
const { buildNative, copyNative, repository } = require('./native');

// A newer SDK's warnings must not stop a user's install, and no build server may outlive it.
buildNative('-p:RunAnalyzers=false', '-p:TreatWarningsAsErrors=false', '--disable-build-servers');
copyNative(path.join(repository, 'packages/ngwire/native'));
