// What a registry shows of each packed file, and the licences that must travel with it.
'use strict';
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { readTree, repository } = require('../behaviour/support/files');
const { consumer, packages } = require('./support/consumer');

const { libraries } = JSON.parse(fs.readFileSync(path.join(repository, 'artifacts/portable/ngwire.deps.json'), 'utf8'));
const heldLibraries = Object.keys(libraries).filter((key) => libraries[key].type === 'package').map((key) => key.split('/')[0]);

function unpack(t, name) {
  const user = consumer(t);
  const file = path.join(packages, name);
  if (/\.(nupkg|jar)$/.test(name)) user.run('unzip', ['-q', file]);
  else if (name.endsWith('.gem')) user.run('gem', ['unpack', file]);
  else user.run('tar', ['-xzf', file]);
  return [...readTree(user.at())];
}

for (const name of fs.readdirSync(packages)) {
  test(name, (t) => {
    const files = unpack(t, name);
    const find = (ending) => files.find(([file]) => `/${file}`.endsWith(`/${ending}`))?.[1];
    assert.match(find('LICENSE'), /Permission is hereby granted/);

    const prose = find('README.md').replace(/```[^]*?```/g, '');
    assert.match(prose, /^# .*ngwire/i);
    assert.doesNotMatch(prose, /\]\((?!#|https:)/, 'A relative link leads nowhere on a registry.');

    const isNative = [find('ngwire'), find('ngwire.exe')].some(Boolean);
    if (!isNative && !find('ngwire.dll')) return assert.equal(find('Acornima.dll'), undefined);

    assert.ok(heldLibraries.length > 0);
    for (const library of heldLibraries) {
      const [, text] = new RegExp(`^${library}: (\\S+)$`, 'm').exec(find('licences/NOTICE.txt')) ?? [];
      assert.ok(text, `packaging/licences/NOTICE.txt does not name ${library}.`);
      assert.match(find(`licences/${text}`), /warrant/i);
    }
    if (isNative) assert.match(find('licences/dotnet-LICENSE.TXT') + find('licences/dotnet-THIRD-PARTY-NOTICES.TXT'), /\.NET[^]*zlib/);
  });
}
