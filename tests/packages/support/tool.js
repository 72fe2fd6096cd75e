// The .NET tool, in a consumer's folder `tools`.
'use strict';
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { absurd, app, assertGreets, assertRefusesAbsurd, packages, version } = require('./consumer');

const installTool = (user) =>
  user.run('dotnet', ['tool', 'install', 'ngwire', '--version', version, '--source', packages, '--tool-path', 'tools']);

const installedFiles = (user) => fs.readdirSync(user.at('tools'), { recursive: true }).map((file) => path.basename(file));

async function assertToolWorks(user) {
  const shim = user.at('tools', fs.readdirSync(user.at('tools')).find((name) => name.startsWith('ngwire')));
  const command = (...args) => (shim.endsWith('.cmd') ? ['cmd', ['/c', shim, ...args]] : [shim, args]);
  user.write('src', app);
  assert.equal(user.run(...command('--version')).stdout.trim(), version);
  user.run(...command('annotate', 'src', '-o', 'dist'));
  await assertGreets(user.read('dist/greeter.js'), user.read('dist/main.js'));

  user.write('.', { 'deep.js': absurd });
  const { status, printed } = user.attempt(...command('annotate', 'deep.js'));
  assert.equal(status, 1);
  assertRefusesAbsurd(printed);
}

module.exports = { assertToolWorks, installTool, installedFiles };
