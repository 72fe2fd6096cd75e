// Runs a library's scripts beside AngularJS in jsdom, and notes what its modules register.
'use strict';
const fs = require('node:fs');
const { createRequire } = require('node:module');

// jsdom has no types.
const { JSDOM, VirtualConsole } = createRequire(__filename)('jsdom');

/** @typedef {{ requires: string[] | null, names: Map<string, Set<string>> }} Module */

const angularSource = fs.readFileSync(require.resolve('angular/angular.js'), 'utf8');
const neverStubbed = new Set(['define', 'global', 'process']);

/** Stands in for whatever else a library needs while it loads. @type {any} */
const anything = new Proxy(function () {}, {
  get: (_, key) => (key === Symbol.toPrimitive ? () => '' : key === Symbol.iterator ? undefined : anything),
  apply: () => anything,
  construct: () => anything,
  set: () => true,
});

/** Runs a file as CommonJS. @param {any} window @param {string} file @param {Map<string, { exports: unknown }>} loaded */
function load(window, file, loaded) {
  const known = loaded.get(file);
  if (known) return known.exports;
  const module = { exports: {} };
  loaded.set(file, module);
  /** @param {string} name */
  const require = (name) => name === 'angular' ? window.angular
    : name.startsWith('.') && !/\.(css|html|json)$/.test(name) ? load(window, createRequire(file).resolve(name), loaded)
    : anything;
  const globals = new Proxy({}, {
    has: (_, key) => !(key in window) && !neverStubbed.has(String(key)),
    get: (_, key) => (typeof key === 'string' ? anything : undefined),
  });
  const code = fs.readFileSync(file, 'utf8');
  const wrapper = `(function (globals) { with (globals) return function (module, exports, require) {${code}\n}; })`;
  window.eval(wrapper)(globals).call(window, module, module.exports, require);
  return module.exports;
}

/** @param {any} angular @param {any} module @returns {Map<string, Set<string>>} */
function namesOf(angular, module) {
  /** @type {Map<string, Set<string>>} */
  const names = new Map();
  /** @param {string} kind @returns {(this: unknown, name: string | object) => unknown} */
  const note = (kind) => function (name) {
    names.set(kind, new Set([...names.get(kind) ?? [], ...typeof name === 'string' ? [name] : Object.keys(name)]));
    return this;
  };
  const service = note('services');
  /** @type {Record<string, any>} */
  const providers = {
    $provide: { provider: service, factory: service, service, value: service, constant: note('constants'), decorator() {} },
    $compileProvider: { directive: note('directives'), component: note('directives') },
    $filterProvider: { register: note('filters') },
    $controllerProvider: { register: note('controllers') },
  };
  /** @param {string} name */
  const provider = (name) => new Proxy(providers[name] ?? {}, { get: (own, key) => own[key] ?? anything });
  /** @param {any} block */
  const invoke = (block) => (Array.isArray(block) ? block.at(-1) : block)(...angular.injector.$$annotate(block).map(provider));

  // AngularJS's own directives and filters are registered by the constructors of these providers.
  providers.$provide.provider = function (/** @type {any} */ name, /** @type {any} */ constructor) {
    if (name === '$filter' || name.$filter) (constructor ?? name.$filter).call({}, { factory: (/** @type {string} */ filter) =>
      providers.$filterProvider.register(filter.replace(/Filter$/, '')) });
    service(name);
    return provider(`${typeof name === 'string' ? name : ''}Provider`);
  };

  for (const [target, method, given] of [...module._invokeQueue, ...module._configBlocks]) {
    try {
      if (target === '$injector') invoke(given[0]);
      else provider(target)[method](...given);
    } catch (error) {
      console.warn(`  a block of ${module.name} stopped early: ${error}`);
    }
  }
  return names;
}

/** The modules that the files create or add to. No files stand for AngularJS itself. @param {string[]} files */
module.exports = function record(files) {
  const { window } = new JSDOM('', { runScripts: 'outside-only', url: 'http://localhost/', virtualConsole: new VirtualConsole() });
  window.eval(angularSource);
  const { angular } = /** @type {any} */ (window);
  const real = angular.module;
  window.jQuery = anything;

  // jsdom's style sheets lack these.
  Object.assign(window.CSSStyleSheet.prototype, { rules: [], media: [] });

  /** @type {Map<string, { module: any, isCreated: boolean }>} */
  const seen = new Map(files.length > 0 ? [] : [['ng', { module: real('ng'), isCreated: true }]]);
  angular.module = (/** @type {string} */ name, /** @type {string[] | undefined} */ requires, /** @type {unknown} */ config) => {
    if (requires || !seen.has(name)) seen.set(name, { module: real(name, requires ?? [], config), isCreated: Boolean(requires) });
    return seen.get(name)?.module;
  };
  const loaded = new Map();
  files.forEach((file) => load(window, file, loaded));

  /** @type {Map<string, Module>} */
  const modules = new Map([...seen].map(([name, { module, isCreated }]) => [name, {
    requires: isCreated ? [...module.requires].filter((required) => typeof required === 'string') : null,
    names: namesOf(angular, module),
  }]));
  window.close();
  return modules;
};
