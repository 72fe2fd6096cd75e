// A folder outside the checkout, in which a test acts as a user of the packed files.
'use strict';
const assert = require('node:assert/strict');
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { boot } = require('../../behaviour/support/boot');
const { repository } = require('../../behaviour/support/files');

const packages = path.join(repository, 'artifacts/packages');
const [, version] = /<Version>(.+?)</.exec(fs.readFileSync(path.join(repository, 'Directory.Build.props'), 'utf8'));

/** An app whose service is defined in one file and registered in another, so only a whole-project run finds it. */
const app = {
  'greeter.js': 'function Greeter(who) { this.text = "Grüß " + who; }\n',
  'main.js': 'angular.module("app", []).value("who", "dich").service("greeter", Greeter);\n',
};

const absurd = `x = ${'['.repeat(500_000)}${']'.repeat(500_000)}\n`;

/** What a host says about `absurd`, in the file deep.js or deep.coffee, names the file and does not quote it. */
function assertRefusesAbsurd(printed) {
  assert.ok(printed.length < 20_000, `The message has ${printed.length} characters.`);
  assert.match(printed, /deep\.(js|coffee).*: error too-deep: /);
}

const assertGreets = async (...scripts) => assert.equal(await boot({ scripts }, ({ get }) => get('greeter').text), 'Grüß dich');

/** The folder is removed when the test ends. Its name has a space, as many users' folders do. */
function consumer(t) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'ngwire user-')));
  t.after(() => fs.rmSync(root, { recursive: true, maxRetries: 5 }));
  const at = (...parts) => path.join(root, ...parts);
  const env = { ...process.env, DOTNET_CLI_UI_LANGUAGE: 'en', MSBUILDDISABLENODEREUSE: '1', UseSharedCompilation: 'false' };

  function attempt(command, args, cwd = '.') {
    const { error, status, stdout, stderr } = spawnSync(command, args, { cwd: at(cwd), env, encoding: 'utf8', timeout: 900_000 });
    if (error) throw error;
    return { status, stdout, printed: stdout + stderr };
  }

  return {
    at,
    env,
    attempt,
    run(command, args, cwd) {
      const result = attempt(command, args, cwd);
      assert.equal(result.status, 0, result.printed);
      return result;
    },
    read: (file) => fs.readFileSync(at(file), 'utf8'),
    has: (file) => fs.existsSync(at(file)),
    copy: (from, to) => fs.cpSync(path.join(repository, from), at(to), { recursive: true }),
    write(folder, files) {
      for (const [file, text] of Object.entries(files)) {
        fs.mkdirSync(path.dirname(at(folder, file)), { recursive: true });
        fs.writeFileSync(at(folder, file), text);
      }
    },
  };
}

/**
 * Our packages can only come from the packed files, and are unpacked anew, so no cache hides a fault. Their dependencies come from
 * the folder that the checkout's own restore filled, so no registry is asked.
 */
function dotnetConsumer(t) {
  const user = consumer(t);
  const [, restored] = /: (.+)/.exec(user.run('dotnet', ['nuget', 'locals', 'global-packages', '--list', '--force-english-output']).stdout);
  user.env.NUGET_PACKAGES = user.at('.packages');
  user.write('.', {
    'nuget.config': `<configuration>
      <packageSources><clear /><add key="packed" value="${packages}" /><add key="restored" value="${restored}" /></packageSources>
      <packageSourceMapping>
        <packageSource key="packed"><package pattern="ngwire*" /></packageSource>
        <packageSource key="restored"><package pattern="*" /></packageSource>
      </packageSourceMapping>
    </configuration>`,
  });
  return user;
}

const project = (sdk, id, items = '') => `<Project Sdk="${sdk}">
  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework><OutputType>Exe</OutputType><ImplicitUsings>enable</ImplicitUsings>
    <RunAnalyzers>false</RunAnalyzers>
  </PropertyGroup>
  <ItemGroup><PackageReference Include="${id}" Version="${version}" />${items}</ItemGroup>
</Project>`;

module.exports = { absurd, app, assertGreets, assertRefusesAbsurd, consumer, dotnetConsumer, packages, project, version };
