// npm runs this when ngwire is installed from git. In a checkout, `ignore-scripts` in .npmrc keeps it from running.
'use strict';
const fs = require('node:fs');
const path = require('node:path');
const { buildNative, copyNative, repository } = require('./native');

/** npm hides what this script prints unless it fails, so the message goes straight to the user's terminal. @param {string} message */
function tellUser(message) {
  try {
    const terminal = fs.openSync(process.platform === 'win32' ? '\\\\.\\CONOUT$' : '/dev/tty', 'r+');
    fs.writeSync(terminal, `\r${message}\r\n`);
    fs.closeSync(terminal);
  } catch {
    console.error(message);
  }
}

tellUser('ngwire: building the command and the Node addon with the .NET SDK. This takes a few minutes.');

// A newer SDK's warnings must not stop a user's install, and no build server may outlive it.
buildNative('-p:RunAnalyzers=false', '-p:TreatWarningsAsErrors=false', '--disable-build-servers');
copyNative(path.join(repository, 'packages/ngwire/native'));
