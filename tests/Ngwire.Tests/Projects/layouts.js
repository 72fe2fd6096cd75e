// Usage: node layouts.js FOLDER COUNT
// Writes seeded layouts into the folder. Prints a line of JSON for each: its scripts, and where TypeScript and esbuild say each import
// leads.
'use strict';
const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');
const ts = require('typescript');

const mapped = ['@/a', '@/b', '@/a/b', '@/a/', 'exact', 'b-x', 'a', 'a/b'];

function generate(root, seed) {
  let state = seed * 2654435761 + 1;
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const scripts = new Set();

  function write(file, content) {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), JSON.stringify(content));
  }

  function link(file, target) {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.symlinkSync(path.relative(path.dirname(path.join(root, file)), path.join(root, target)), path.join(root, file));
  }

  function script(file) {
    write(file, 0);
    scripts.add(path.join(root, file));
    return file;
  }

  function fill(folder) {
    for (const name of ['a', 'b', 'index', 'a/index', 'a/b', 'b/index']) {
      for (const extension of ['.ts', '.js', '.tsx', '.mts', '.mjs']) {
        if (random() < (extension.length === 3 ? 0.45 : 0.1)) script(`${folder}/${name}${extension}`);
      }
    }
  }

  // A manifest names only files that exist.
  const target = (folder) =>
    `./${path.posix.relative(folder, script(`${folder}/src/${pick('a.js', 'a.ts', 'b.js', 'index.js', 'a/b.ts')}`))}`;
  function conditional(folder) {
    const [first, second, third] = [target(folder), target(folder), target(folder)];
    return pick(first, [first], { import: first, require: second }, { other: first, default: second },
      { require: { default: first }, custom: second, import: { default: third } });
  }

  function addPackage(name, folder) {
    fill(`${folder}/src`);
    const exports = { '.': conditional(folder), './a': conditional(folder), './*': './src/*.js', './a/*': './src/a/*.js' };
    const entries = pick({}, { main: pick('src', 'src/a', target(folder)) }, { exports: exports['.'] }, { exports });
    write(`${folder}/package.json`, { name, ...entries });
  }

  ['app/src', 'app/lib', 'app/gen', 'shared'].forEach(fill);
  link('app/src/linked', 'shared');
  link('app/src/c.ts', script('shared/real.ts'));
  write('app/package.json', {
    name: 'app', exports: { './own': conditional('app') },
    imports: { '#a': conditional('app'), '#lib/*': './lib/*.js', '#stock': '@shop/stock' },
  });

  addPackage('@shop/stock', 'packages/stock');
  link(`${pick('', 'app/')}node_modules/@shop/stock`, 'packages/stock');
  const store = 'node_modules/.pnpm';
  addPackage('cart', `${store}/cart@1/node_modules/cart`);
  addPackage('tax', `${store}/tax@1/node_modules/tax`);
  addPackage('tax', `${store}/tax@2/node_modules/tax`);
  link('node_modules/cart', `${store}/cart@1/node_modules/cart`);
  link('node_modules/tax', `${store}/tax@2/node_modules/tax`);
  link(`${store}/cart@1/node_modules/tax`, `${store}/tax@1/node_modules/tax`);

  function optionsIn(folder) {
    const place = (inApp) =>
      pick(`./${path.posix.relative(folder, `app/${inApp}`)}`, `\${configDir}/${inApp}`).replaceAll('/', pick('/', '/', '\\'));
    const paths = {
      '@/*': [`${place(pick('src', 'lib'))}/*`, `${place('gen')}/*`], '@/a/*': [`${place('lib')}/*`], 'exact': [place('lib/b')],
      '*-x': [`${place('gen')}/*`],
    };
    return {
      ...pick({}, { paths }, { paths }, { paths: null }),
      ...pick({}, {}, { baseUrl: place(pick('src', 'lib')) }, { baseUrl: null }),
      ...pick({}, { rootDirs: [place('src'), place('gen')] }),
      ...pick({}, {}, { customConditions: ['custom'] }),
    };
  }

  const config = (file, more) => write(file, { compilerOptions: optionsIn(path.posix.dirname(file)), ...more });
  config('configs/base.json');
  config('configs/left.json', { extends: './base' });
  config('configs/right.json', { extends: './base.json' });
  config('packages/rules/strict/tsconfig.json');
  write('packages/rules/package.json', { name: 'rules', exports: { './strict': './strict/tsconfig.json' } });
  link('node_modules/rules', 'packages/rules');
  const own = pick('app/tsconfig.json', 'app/tsconfig.app.json');
  config(own, { include: ['src'], extends: pick(undefined, '../configs/base', 'rules/strict', ['../configs/left', '../configs/right']) });
  if (own !== 'app/tsconfig.json') {
    config('app/tsconfig.tools.json', { include: ['tools'] });
    write('app/tsconfig.json', { files: [], references: [{ path: './tsconfig.tools.json' }, { path: './tsconfig.app.json' }] });
  }

  const near =
    ['.', '..', './', './a', './a/', './a.js', './b', './b.js', './a.mjs', './a/b', '../a', '../b/', './c', './linked/a', './linked'];
  const packages = ['@shop/stock', '@shop/stock/a', '@shop/stock/b', '@shop/stock/a/b', '@shop/stock/src/a', 'cart', 'cart/a', 'tax'];
  const inApp = ['#a', '#lib/a', '#stock', 'app/own'];
  const imports = [
    ...['app/src/main.ts', 'app/src/a/main.ts', 'app/src/plain.js'].map(script)
      .flatMap((from) => [...near, ...packages, ...inApp, ...mapped].map((specifier) => ({ from, specifier, config: own }))),
    ...[script('shared/user.ts').replace('shared', 'app/src/linked'), script(`${store}/cart@1/node_modules/cart/user.js`)]
      .flatMap((from) => ['../app/lib/a', 'tax', 'tax/a'].map((specifier) => ({ from, specifier }))),
  ];
  return { scripts: [...scripts],
    imports: imports.map((each) => ({ ...each, from: path.join(root, each.from), isRequire: random() < 0.3 })) };
}

function askTypeScript(options, imports) {
  return imports.map(({ from, specifier, isRequire, config }) => {
    // With `rootDirs`, TypeScript by mistake takes `.` for a file of the folder's name.
    const name = specifier.replace(/^\.+$/, '$&/');
    const settings =
      { ...config && options, module: ts.ModuleKind.Preserve, moduleResolution: ts.ModuleResolutionKind.Bundler, allowJs: true };
    const mode = isRequire ? ts.ModuleKind.CommonJS : ts.ModuleKind.ESNext;
    const found = ts.resolveModuleName(name, fs.realpathSync(from), settings, ts.sys, undefined, undefined, mode).resolvedModule;
    return found ? fs.realpathSync(found.resolvedFileName) : null;
  });
}

async function askEsbuild(tsconfig, conditions, imports) {
  let answers;
  const setup = (build) => build.onStart(async () => {
    answers = await Promise.all(imports.map(({ from, specifier, isRequire }) =>
      build.resolve(specifier,
        { resolveDir: path.dirname(fs.realpathSync(from)), kind: isRequire ? 'require-call' : 'import-statement' })));
  });
  await esbuild.build({ tsconfig, conditions, bundle: true, write: false, logLevel: 'silent', plugins: [{ name: 'ask', setup }] });
  return answers.map((answer) => answer.path || null);
}

async function main(folder, count) {
  for (let seed = 1; seed <= count; seed++) {
    const root = path.join(fs.realpathSync(folder), String(seed));
    const { scripts, imports } = generate(root, seed);
    const tsconfig = path.join(root, imports[0].config);
    const { options } = ts.getParsedCommandLineOfConfigFile(tsconfig, {}, { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} });
    const [compiler, bundler] = [askTypeScript(options, imports), await askEsbuild(tsconfig, options.customConditions, imports)];

    // esbuild ignores a `null` that takes back an inherited option, so for a mapped name it only confirms.
    const answers = imports.map((each, i) =>
      ({ ...each, typescript: compiler[i], esbuild: compiler[i] || !mapped.includes(each.specifier) ? bundler[i] : null }));
    console.log(JSON.stringify({ scripts, imports: answers }));
  }
}

main(process.argv[2], Number(process.argv[3]));
