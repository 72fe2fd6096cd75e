// The ngwire-rails gem, from its packed files, on the system's Sprockets and Rails.
'use strict';
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { AnyMap, originalPositionFor } = require('@jridgewell/trace-mapping');
const { absurd, app, assertGreets, assertRefusesAbsurd, consumer, packages, version } = require('./support/consumer');

const gems = fs.readdirSync(packages).filter((file) => file.endsWith('.gem'));
const portable = `ngwire-rails-${version.replace('-', '.pre.')}.gem`;
const native = gems.find((file) => file !== portable);
const manifest = (...names) => ({ 'application.js': names.map((name) => `//= require ${name}\n`).join('') });

function rubyConsumer(t, gem, folder = '.') {
  const user = consumer(t);
  user.env.GEM_PATH = user.run('gem', ['env', 'path']).stdout.trim();
  Object.assign(user.env, { GEM_HOME: user.at('gems'), COFFEE: require.resolve('coffee-script'), LC_ALL: 'C.UTF-8' });
  user.run('gem', ['install', '--local', '--no-document', path.join(packages, gem)]);
  user.copy('tests/packages/gem', folder);
  const command = (settings, ...asset) => ['ruby', ['-I.', 'compile.rb', JSON.stringify(settings), ...asset], folder];
  return {
    ...user,
    hasSprockets3: () => user.run('ruby', ['-rngwire-rails', '-e', 'print Sprockets::VERSION']).stdout.startsWith('3.'),
    compile: (settings = {}, ...asset) => user.run(...command(settings, ...asset)).stdout,
    failure(settings = {}) {
      const { status, printed } = user.attempt(...command(settings));
      assert.equal(status, 1, printed);
      return printed;
    },
  };
}

for (const gem of [native, portable]) {
  test(`${gem} annotates across a bundle's files, before the minifier`, async (t) => {
    const user = rubyConsumer(t, gem);
    user.write('assets', { ...app, ...manifest('greeter', 'main') });
    await assert.rejects(assertGreets(user.compile(null)), /strictdi/);
    const bundle = user.compile();
    assert.doesNotMatch(bundle, /\(who\)/, 'Parameters are renamed.');
    await assertGreets(bundle);
  });
}

test('Sprockets', async (t) => {
  // The folders above the app are no reason to ignore it.
  const user = rubyConsumer(t, native, 'vendor/shop');

  // Sprockets tells a file's versions apart by the whole second of their saving, and a compilation can take less.
  let savedAt = 1e9;
  function write(files) {
    user.write('vendor/shop/assets', files);
    savedAt += 1;
    for (const file of Object.keys(files)) fs.utimesSync(user.at('vendor/shop/assets', file), savedAt, savedAt);
  }

  await t.test('compiled CoffeeScript is annotated', async () => {
    write({ ...manifest('cup', 'saucer'), 'saucer.js': 'angular.module("app", []).value("who", "dich").service("greeter", Cup)' });
    write({ 'cup.coffee': 'class window.Cup\n  constructor: (who) -> @text = "Grüß #{who}"\n' });
    await assertGreets(user.compile());
  });

  await t.test('classify turns classes into registrations, after ERB', async () => {
    write({
      ...manifest('shop', 'polite'),
      'shop.js': 'angular.module("app", []).value("who", "dich");',
      'polite.coffee.erb': 'class <%= "Greeter" %> extends Service\n  constructor: (who) -> @text = "Grüß #{who}"\n',
    });
    await assertGreets(user.compile({ classify: { service_suffix: '' } }));
    assert.match(user.compile({ classify: true }), /\.service\("greeterService",/);
  });

  await t.test('the cache does not hide a change in the registering file, or in ngwire.json', async () => {
    write({ ...app, ...manifest('greeter', 'main'), 'main.js': 'angular.module("app", []);\n' });
    assert.doesNotMatch(user.compile(), /\$inject/);
    write(app);
    await assertGreets(user.compile());
    user.write('vendor/shop', { 'ngwire.json': '{ "annotate": { "explicitOnly": true, "sourceMap": true, "output": "dist/" } }' });
    assert.doesNotMatch(user.compile(), /\$inject/);
    await assertGreets(user.compile({ options: { explicit_only: false } }));
    fs.rmSync(user.at('vendor/shop/ngwire.json'));
  });

  await t.test('vendored files are left alone', () => {
    write({ ...manifest('vendor/lib'), 'vendor/lib.js': 'angular.module("lib").run(function (who) { who(); });' });
    assert.doesNotMatch(user.compile(), /"who"/);
    assert.match(user.compile({ ignore_paths: [] }), /"who"/);
  });

  await t.test('debug mode annotates a file that is served alone', () => {
    const asset = user.hasSprockets3() ? 'vendor/lib.self.js' : 'vendor/lib.debug.js';
    assert.match(user.compile({ debug: true, ignore_paths: [] }, asset), /\["who", ?function/);
  });

  await t.test('an error names the file and its line', () => {
    write({ ...manifest('main', 'bad'), 'bad.js': '\nvar x = ;\n' });
    assert.match(user.failure(), /assets\/bad\.js:2:9: error syntax-error/);
  });

  await t.test('a wrong option is named', () => assert.match(user.failure({ options: { nonsense: true } }), /--nonsense/));

  await t.test('absurd nesting is a short error', () => {
    write({ ...manifest('deep'), 'deep.js': absurd });
    assertRefusesAbsurd(user.failure());
    write({ ...manifest('cups/deep'), 'cups/deep.coffee': `class Deep extends Service\n${absurd}` });
    assertRefusesAbsurd(user.failure({ classify: true }));
  });
});

test("a source's own map comment stays as it is", (t) => {
  const user = rubyConsumer(t, native);
  const comment = '//# sourceMappingURL=gone.js.map';
  user.write('assets', { ...app, ...manifest('greeter', 'main'), 'greeter.js': `${app['greeter.js']}${comment}\n` });
  user.env.UNMINIFIED = '1';
  assert.deepEqual(user.compile().match(/.*MappingURL[^;\n]*/g), [comment]);
});

test('source maps lead past the inserted lines', async (t) => {
  const user = rubyConsumer(t, native);
  if (user.hasSprockets3()) return t.skip('Sprockets 3 has none.');

  // Each `at` call spells its own file and line.
  user.write('assets', {
    ...manifest('first', 'plain', 'cup', 'last'),
    'first.js': 'function A(who) {\n  at("first:2");\n}\nat("first:4 é");\nfunction B(who) {}\nat("first:6");\n',
    'plain.js': '\nat("plain:2");\n',
    'cup.coffee': 'class Cup extends Service\n  constructor: (who) ->\n    at "cup:3"\n\nat "cup:5"\n',
    'last.js': 'angular.module("app", []).service("a", A).service("b", B).run(function (who) { at("last:1"); });\nat("last:2");\n',
  });
  for (const unminified of [false, true]) {
    fs.rmSync(user.at('cache'), { recursive: true, force: true });
    if (unminified) user.env.UNMINIFIED = '1';
    const bundle = user.compile({ classify: true });
    assert.match(bundle, /B\.\$inject[^]*cupService/);
    const map = new AnyMap(user.compile({ classify: true }, 'application.js.map'));
    const places = bundle.split('\n').flatMap((text, index) => [...text.matchAll(/at\("(\w+:\d+)/g)].map((call) => {
      const { source, line } = originalPositionFor(map, { line: index + 1, column: call.index });
      return [`${source?.split(/[.-]/)[0]}:${line}`, call[1]];
    }));
    assert.equal(places.length, 8);
    assert.deepEqual(places.map(([found]) => found), places.map(([, wanted]) => wanted));
  }
});

test('a Linux on which the binary cannot start is told what to install', { skip: process.platform !== 'linux' }, (t) => {
  const user = rubyConsumer(t, native);
  user.write('assets', { ...app, ...manifest('main') });
  const command = user.at('gems/gems', path.basename(native, '.gem'), 'libexec/ngwire');
  const bytes = fs.readFileSync(command, 'latin1');

  // The binary is made to ask for a loader, and then a glibc, that this system lacks.
  fs.writeFileSync(command, bytes.replace('/ld-linux', '/no-linux'), 'latin1');
  assert.match(user.failure(), /it needs glibc, which systems such as Alpine lack\. .*force_ruby_platform/);
  fs.writeFileSync(command, bytes.replace('GLIBC_2.17\0', 'GLIBC_2.99\0'), 'latin1');
  assert.match(user.failure(), /it needs glibc 2\.99, and this system's is older\. .*force_ruby_platform/);
});

test('Rails precompiles an annotated bundle', async (t) => {
  const user = rubyConsumer(t, native);
  const legacy = 'angular.module("unused", []).run(function (old) { old(); });';
  user.write('app/assets/javascripts', { ...app, 'legacy.js': legacy, ...manifest('greeter', 'legacy', 'main') });
  user.write('app/assets/config', { 'manifest.js': '' });
  user.write('config', { 'environment.rb': 'Rails.application.initialize!' });
  user.write('.', { Gemfile: ['railties', 'sprockets-rails', 'terser', 'ngwire-rails'].map((name) => `gem '${name}'\n`).join('') });
  user.env.RAILS_ENV = 'production';
  user.run('bundle', ['install', '--local']);
  user.run('rake', ['assets:precompile']);
  const bundle = user.read(`public/assets/${fs.readdirSync(user.at('public/assets')).find((file) => /^application-.*\.js$/.test(file))}`);
  assert.doesNotMatch(bundle, /\(who\)|"old"/);
  await assertGreets(bundle);
});
