// Packs each npm package of the packages folder, and this platform's binaries. What all manifests share is added here.
'use strict';
const { execFileSync, execSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { buildNative, copyNative, repository } = require('./native');

/** @param {string[]} parts */
const at = (...parts) => path.join(repository, ...parts);
/** @param {string} folder */
const manifestOf = (folder) => JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));

const version = /<Version>(.+)<\/Version>/.exec(fs.readFileSync(at('Directory.Build.props'), 'utf8'))?.[1];
const { license, engines } = manifestOf(repository);
const stage = at('artifacts/npm');
const platform = `${process.platform}-${process.arch}`;

// Only packages that exist may be named, or `npm ci` refuses the user's lock file. A release lists its platforms in .NET's spelling.
const released = process.env.NGWIRE_PLATFORMS?.replaceAll('win-', 'win32-').replaceAll('osx-', 'darwin-').match(/\S+/g) ?? [];
const platforms = [...new Set([platform, ...released])].sort();

/** @param {string} folder */
const glibcNeededIn = (folder) =>
  execFileSync(at('scripts/needed-glibc'), ['ngwire', 'ngwire.node'], { cwd: folder, encoding: 'utf8' }).trim();

/** @param {string} folder @param {{ name: string, description: string } & Record<string, unknown>} manifest */
function complete(folder, { name, ...rest }) {
  fs.writeFileSync(path.join(folder, 'package.json'), `${JSON.stringify({ name, version, ...rest, license, engines }, null, 2)}\n`);
  fs.copyFileSync(at('LICENSE'), path.join(folder, 'LICENSE'));
  if (name === 'ngwire') fs.copyFileSync(at('packaging/readme/ngwire-npm.md'), path.join(folder, 'README.md'));
  else fs.writeFileSync(path.join(folder, 'README.md'), `# ${name}\n\n${rest.description}. The package \`ngwire\` has the manual.\n`);
}

/** @param {string} name */
function stageSources(name) {
  const folder = path.join(stage, name);
  fs.cpSync(at('packages', name), folder, { recursive: true, filter: (source) => !['native', 'node_modules'].includes(path.basename(source)) });
  const manual = name === 'ngwire' ? ['docs', 'ngwire.schema.json'] : [];
  manual.forEach((entry) => fs.cpSync(at(entry), path.join(folder, entry), { recursive: true }));
  const manifest = manifestOf(folder);
  complete(folder, name === 'ngwire'
    ? { ...manifest, optionalDependencies: Object.fromEntries(platforms.map((each) => [`@ngwire/${each}`, version])) }
    : { ...manifest, dependencies: { ...manifest.dependencies, ngwire: version } });
}

function stageBinaries() {
  const folder = path.join(stage, platform);
  copyNative(folder);
  complete(folder, {
    name: `@ngwire/${platform}`,
    description: `The binaries of ngwire for ${platform}`,
    os: [process.platform],
    cpu: [process.arch],
    ...(process.platform === 'linux' && { libc: ['glibc'], glibc: glibcNeededIn(folder) }),
    preferUnplugged: true,
  });
}

if (!process.argv.includes('--no-build')) buildNative();
fs.rmSync(stage, { recursive: true, force: true });
fs.mkdirSync(at('artifacts/packages'), { recursive: true });
fs.readdirSync(at('packages')).filter((name) => fs.existsSync(at('packages', name, 'package.json'))).forEach(stageSources);
stageBinaries();

// Through a shell, because npm is a batch file on Windows.
const folders = fs.readdirSync(stage).map((name) => `./${name}`).join(' ');
execSync(`npm pack --loglevel warn --pack-destination ../packages ${folders}`, { cwd: stage, stdio: 'inherit' });
