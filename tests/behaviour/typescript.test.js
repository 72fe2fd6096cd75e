// Every TypeScript case type-checks before ngwire, after it, after a rebuild and after a removal.
'use strict';
const assert = require('node:assert/strict');
const path = require('node:path');
const { test } = require('node:test');
const ts = require('typescript');
const { readCases } = require('./support/case-file');
const { repository, withFolder } = require('./support/files');
const { transform } = require('./support/ngwire');

const compilerOptions = {
  strict: true,
  noImplicitOverride: true,
  experimentalDecorators: true,
  allowUmdGlobalAccess: true,
  skipLibCheck: true,
  target: 'es2022',
  lib: ['es2022', 'dom'],
  module: 'commonjs',
  jsx: 'preserve',
  typeRoots: [path.join(repository, 'node_modules/@types')],
  types: ['angular', 'angular-route'],
  paths: { angular: [path.join(repository, 'node_modules/@types/angular')] },
};
const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, repository);

// The libraries' declarations are parsed once.
const host = ts.createCompilerHost(options);
const [parse, libraries] = [host.getSourceFile, new Map()];
host.getSourceFile = (file, ...rest) => {
  if (!file.endsWith('.d.ts')) return parse(file, ...rest);
  if (!libraries.has(file)) libraries.set(file, parse(file, ...rest));
  return libraries.get(file);
};

const typeErrors = (tree) => withFolder(tree, (root) => {
  const files = [...tree.keys()].filter((file) => /\.tsx?$/.test(file)).map((file) => path.join(root, file));
  const program = ts.createProgram(files, options, host);
  const errors = files.map((file) => program.getSourceFile(file))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]);
  return ts.formatDiagnostics(errors, host);
});

for (const [name, { tree: files }] of readCases(path.join(repository, 'tests/cases'))) {
  if (!name.startsWith('ts-') || !new RegExp(process.env.ONLY ?? '').test(name)) continue;
  test(`${name}: type-checks in every mode`, () => {
    const source = new Map([...files, ['tsconfig.json', JSON.stringify({ compilerOptions })]]);
    const added = transform(source);
    const stages = { source, added, rebuilt: transform(added, ['annotate', '-ar']), removed: transform(added, ['annotate', '-r']) };
    for (const [stage, tree] of Object.entries(stages)) {
      if (process.env.SHOW) console.log(stage, ...tree.values());
      const errors = typeErrors(tree);
      assert.ok(!errors, `${stage}:\n${errors}`);
    }
    assert.deepEqual(stages.rebuilt, added);
    assert.notDeepEqual(stages.removed, added);
  });
}
