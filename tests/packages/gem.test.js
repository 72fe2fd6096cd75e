// The ngwire-rails gem, from its packed files, on the system's Sprockets and Rails.
'use strict';
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { absurd, app, assertGreets, assertRefusesAbsurd, consumer, packages, version } = require('./support/consumer');

const gems = fs.readdirSync(packages).filter((file) => file.endsWith('.gem'));
const portable = `ngwire-rails-${version.replace('-', '.pre.')}.gem`;
const native = gems.find((file) => file !== portable);
const manifest = (...names) => ({ 'application.js': names.map((name) => `//= require ${name}\n`).join('') });

function rubyConsumer(t, gem, folder = '.') {
  const user = consumer(t);
  user.env.GEM_PATH = user.run('gem', ['env', 'path']).stdout.trim();
  Object.assign(user.env, { GEM_HOME: user.at('gems'), COFFEE: require.resolve('coffee-script/bin/coffee'), LC_ALL: 'C.UTF-8' });
  user.run('gem', ['install', '--local', '--no-document', path.join(packages, gem)]);
  user.copy('tests/packages/gem', folder);
  const command = (settings, ...asset) => ['ruby', ['-I.', 'compile.rb', JSON.stringify(settings), ...asset], folder];
  return {
    ...user,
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

  await t.test('debug mode annotates a file that is served alone', () =>
    assert.match(user.compile({ debug: true, ignore_paths: [] }, 'vendor/lib.self.js'), /\["who", function/));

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

test('Rails precompiles an annotated bundle', async (t) => {
  const user = rubyConsumer(t, native);
  const legacy = 'angular.module("unused", []).run(function (old) { old(); });';
  user.write('app/assets/javascripts', { ...app, 'legacy.js': legacy, ...manifest('greeter', 'legacy', 'main') });
  user.write('config', { 'environment.rb': 'Rails.application.initialize!' });
  user.write('.', { Gemfile: ['railties', 'sprockets-rails', 'terser', 'ngwire-rails'].map((name) => `gem '${name}'\n`).join('') });
  user.env.RAILS_ENV = 'production';
  user.run('bundle', ['install', '--local']);
  user.run('rake', ['assets:precompile']);
  const bundle = user.read(`public/assets/${fs.readdirSync(user.at('public/assets')).find((file) => /^application-.*\.js$/.test(file))}`);
  assert.doesNotMatch(bundle, /\(who\)|"old"/);
  await assertGreets(bundle);
});
