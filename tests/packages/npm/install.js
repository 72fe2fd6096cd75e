// Installs the packed npm packages outside the checkout, as a user would.
'use strict';
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const { createRequire } = require('node:module');
const os = require('node:os');
const path = require('node:path');
const { repository } = require('../../behaviour/support/files');

const version = /<Version>(.+)<\/Version>/.exec(fs.readFileSync(path.join(repository, 'Directory.Build.props'), 'utf8'))[1];
const platform = `${process.platform}-${process.arch}`;

/** The dependency on the packed file of `ngwire`, or of `@ngwire/NAME`. */
function packed(name) {
  const file = path.join(repository, 'artifacts/packages', `${['ngwire', name, version].filter(Boolean).join('-')}.tgz`);
  if (!fs.existsSync(file)) throw new Error(`${file} is missing. Run scripts/pack-npm.`);
  return `file:${file}`;
}

const core = () => ({ ngwire: packed(), [`@ngwire/${platform}`]: packed(platform) });

/** A new npm project in a temporary folder, which goes when the process ends. `tools` are scripts that hide programs of their name. */
function install(manifest, tools = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'ngwire-npm-')));
  process.on('exit', () => fs.rmSync(root, { recursive: true, force: true }));

  // `npm run` passes the checkout's own settings down.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_config_(ignore_scripts|local_prefix)$/.test(name)));
  const run = (command, args, options) => spawnSync(command, args, { cwd: root, encoding: 'utf8', env, timeout: 900_000, ...options });
  const project = {
    root,
    run,
    require: createRequire(path.join(root, 'package.json')),
    bin: (name, args, options) => run(path.join(root, 'node_modules/.bin', name), args, options),
    read: (file) => fs.readFileSync(path.resolve(root, file), 'utf8'),
    /** Writes files, given by relative path, and gives their folder. */
    write(files, folder = '.') {
      for (const [name, text] of files instanceof Map ? files : Object.entries(files)) {
        const file = path.resolve(root, folder, name);
        fs.mkdirSync(path.dirname(file), { recursive: true });
        fs.writeFileSync(file, text);
      }
      return path.resolve(root, folder);
    },
  };

  project.write({ 'package.json': JSON.stringify({ private: true, ...manifest }) });
  const toolFolder = project.write(tools, '.tools');
  Object.keys(tools).forEach((name) => fs.chmodSync(path.join(toolFolder, name), 0o755));
  env.PATH = toolFolder + path.delimiter + env.PATH;
  succeeded(run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', '--legacy-peer-deps']));
  return project;
}

/** The standard output of a process that ended well. */
function succeeded({ error, status, signal, stdout, stderr }) {
  if (error || status !== 0) throw new Error(`The process ended with ${error ?? status ?? signal}:\n${stdout}\n${stderr}`);
  return stdout;
}

module.exports = { core, install, packed, platform, succeeded, version };
