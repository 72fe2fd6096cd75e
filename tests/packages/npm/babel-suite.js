// The test suite that babel-plugin-angularjs-annotate publishes, installed as `old-plugin`. The old plugin and ngwire differ in the
// form and place of an annotation, so a test compares which functions end up annotated, and with which names.
'use strict';

const files = [
  'simple', 'simple-arrow', 'provider$get', 'inside_module', 'ui-router', 'modals', 'ngInject', 'ngInject-arrow', 'issues',
  'references', 'es6',
];

const bodyOf = (code) => (typeof code === 'function' ? String(code).replace(/^[^{]+\{|\}$/g, '') : code);

/** Each annotation as `what: names`, in either form. A function goes by what holds it, or else by its number in the text. */
function outline(babel, code) {
  const found = [];
  const numbers = new Map();
  const temporaries = new Map();
  const tree = babel.parseSync(code, { configFile: false });

  // Each tool makes up a name of its own for a nameless export.
  const textOf = (node) => code.slice(node.start, node.end).replace(/^_ng\w+$/, 'default');
  const add = (what, names) => found.push(`${what}: ${names.map((node) => node.value)}`);
  babel.traverse(tree, { 'Function|Class': ({ node }) => void numbers.set(node, numbers.size) });
  babel.traverse(tree, {
    ArrayExpression({ node: { elements }, parent }) {
      const [names, last, holder] = [elements.slice(0, -1), elements.at(-1), parent.id ?? parent.left];
      if (names.length > 0 && names.every((node) => node.type === 'StringLiteral') && numbers.has(last)) {
        add(holder ? textOf(holder) : `function ${numbers.get(last)}`, names);
      }
    },
    AssignmentExpression({ node: { left, right } }) {
      if (/^_ngwire\d+$/.test(left.name ?? '')) temporaries.set(left.name, `function ${numbers.get(right)}`);
      if (left.property?.name !== '$inject' || !right.elements?.length) return;
      add(temporaries.get(left.object.name) ?? textOf(left.object), right.elements);
    },
  });
  return found.sort();
}

function suiteOf(project) {
  const babel = project.require('@babel/core');
  const cwd = project.write({ 'package.json': '{}' }, 'suite');
  const run = (code, plugins) => outline(babel, babel.transformSync(code, { cwd, configFile: false, plugins }).code);
  const caseOf = (name, input, expected, options) =>
    ({ name, actual: () => run(input, [['angularjs-annotate', options]]), expected: () => run(expected, []) });

  return files.flatMap((file) => project.require(`old-plugin/tests/${file}.js`).tests.filter((each) => !each.noES6).flatMap((each) => {
    const [name, input, expected] = [`${file}: ${each.name}`, bodyOf(each.input), bodyOf(each.expected)];
    const within = (call, code) => `${call}("d", function () {\n${code}\n});`;
    return each.contextDependent
      ? [
        caseOf(name, within('angular.module("m").directive', input), within('angular.module("m").directive', expected), {}),
        caseOf(`${name}, outside`, within('foobar.irrespective', input), within('foobar.irrespective', input), {}),
      ]
      : [
        caseOf(name, input, expected, {}),
        ...each.explicit || each.implicit
          ? [caseOf(`${name}, explicitOnly`, input, each.explicit ? expected : input, { explicitOnly: true })]
          : [],
      ];
  }));
}

module.exports = { suiteOf };
