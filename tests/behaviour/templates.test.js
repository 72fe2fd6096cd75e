// What `ngwire templates` caches, against the files that it was made of.
'use strict';
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { boot } = require('./support/boot');
const { build } = require('./support/build');
const { ngwire } = require('./support/ngwire');

const app = "angular.module('app', []);";
const script = (files, ...flags) => ngwire(new Map(Object.entries(files)), ['templates', '.', ...flags]).stdout;

test('any character survives, in a name and in the text', async () => {
  const [name, html] = ["it's é.html", '\'"`${a}\\n\\</script><!--\u2028\u2029\u00a0😀$&$1'];
  for (const code of [script({ [name]: html }), build({ [name]: html }, '.').code]) {
    assert.doesNotMatch(code, /<\/script|[^\n -~]/i);
    assert.equal(await boot({ scripts: [app, code] }, ({ get }) => get('$templateCache').get(name)), html);
  }
});

test('collapsed HTML renders as the original does', async () => {
  const html = `<ul>
      <li ng-repeat="word in ['a  b', 'c']"   title="{{ word }}   !">
        <b>{{ word.length }}</b>   <i>{{ 'd  e'.length }}</i>
      </li>
    </ul>
    <pre>\n  one\n    two</pre>
    <textarea>  three\n  </textarea>`;
  const rendered = (code) => boot({ scripts: [app, code] }, async ({ render, settle }) => {
    const element = render('<div ng-include="\'a.html\'"></div>')[0];
    await settle();
    const all = (selector) => [...element.querySelectorAll(selector)];
    return [element.textContent.replace(/\s+/g, ' '), all('li').map((item) => item.title), all('pre, textarea').map((box) => box.textContent)];
  });
  const [collapsed, original] = [script({ 'a.html': html }), script({ 'a.html': html }, '--keep-whitespace')];
  assert.ok(collapsed.length < original.length);
  assert.deepEqual(await rendered(collapsed), await rendered(original));
  assert.deepEqual((await rendered(collapsed)).slice(1), [['a  b   !', 'c   !'], ['  one\n    two', '  three\n  ']]);
});
