// Plays AngularJS and its libraries from the site table, and tells the host of each function that reaches the injector.
'use strict';

/**
 * @typedef {{ kind: string, inner: number[], key: string, keysAreNames: boolean, isNew: boolean, isConfig: boolean, suffix: string | null }} Shape
 * @typedef {{ position: number, andLater: boolean, shape: number }} Argument
 * @typedef {{ path: string, receiver: string, chains: boolean, returns: string | null, registers: boolean, arguments: Argument[] }} Site
 *
 * @typedef {object} Job
 * @property {Function} fn
 * @property {boolean} holdsMore Whether it is known to lead to further functions, so that its failure is worth a warning.
 * @property {() => unknown} run Calls it once. A later call gives the same result or error.
 *
 * @typedef {object} Host
 * @property {string} table JSON: `sites`, and the `shapes` that they and each other refer to by position.
 * @property {string[]} markers Functions that the source may call without defining them.
 * @property {(fn: Function) => string[] | null} parametersOf Null unless the project's source holds the function.
 * @property {(fn: Function, isBare: boolean, hasInject: boolean) => void} record
 */

/**
 * @param {Host} host
 * @param {typeof import('./stand-ins')} standIns
 * @param {object} helpers
 * @returns {{ next(): Job | undefined }}
 */
function install(host, { standIn, isStandIn, installBrowser }, helpers) {
  /** @type {{ sites: Site[], shapes: Shape[] }} */
  const { sites, shapes } = JSON.parse(host.table);
  /** @type {Map<string, Site[]>} Every path that is a site's or leads to one. */
  const paths = new Map();
  for (const site of sites) {
    site.path.split('.').forEach((_, i, names) => getOrAdd(paths, names.slice(0, i + 1).join('.'), () => []));
    paths.get(site.path)?.push(site);
  }
  const chaining = new Set(sites.filter((site) => site.chains).map((site) => site.receiver));

  /** @type {Map<string, () => unknown>} */
  const recipes = new Map();
  const services = new Map();
  const modules = new Map();
  /** @type {Map<unknown, Set<string>>} */
  const applied = new Map();
  /** @type {Record<'page' | 'config' | 'other', Job[]>} In the order in which they run. */
  const queues = { page: [], config: [], other: [] };
  let isLoading = true;

  /** @param {string} path @param {unknown} [owner] @returns {any} */
  function library(path, owner) {
    const self = standIn({
      member(/** @type {string} */ key) {
        const chained = chaining.has(path) ? self : undefined;
        return paths.has(`${path}.${key}`) ? library(`${path}.${key}`, chained) : chained && standIn({ call: () => chained });
      },
      call: (/** @type {any[]} */ args) => callSite(path, args) ?? owner,
    });
    return self;
  }

  /** @param {string} path @param {any[]} args */
  function callSite(path, args) {
    let result = path === '$injector.get' ? service(args[0]) : undefined;
    for (const site of paths.get(path) ?? []) {
      const name = site.registers && typeof args[0] === 'string' ? args[0] : undefined;
      for (const { position, andLater, shape } of site.arguments) {
        for (const value of args.slice(position, andLater ? undefined : position + 1)) {
          const job = apply(shape, value, name);
          if (job && site.receiver === '$injector') result = attempt(job.run);
        }
      }
      if (site.returns) result = site.returns === 'module' ? moduleNamed(args[0], args[1]) : library(site.returns);
    }
    return result;
  }

  /** @param {unknown} name @param {unknown} requires */
  function moduleNamed(name, requires) {
    const found = getOrAdd(modules, name, () => Object.assign(library('module'), { name, requires: [] }));
    if (Array.isArray(requires)) found.requires = requires;
    return found;
  }

  /** @param {string} name */
  function service(name) {
    // A library's own source may be among the scripts, but the table knows what its services inject.
    const recipe = paths.has(name) && name[0] === '$' ? undefined : recipes.get(name);
    if (recipe) return attempt(recipe);
    if (name === '$window') return globalThis;
    return getOrAdd(services, name, () => (paths.has(name) ? library(name) : standIn()));
  }

  /** @param {() => unknown} run The error is reported when the job has its own turn. */
  function attempt(run) {
    try {
      return run() ?? standIn();
    } catch {
      return standIn();
    }
  }

  /**
   * Looks where the shape says for functions.
   * @param {number} position @param {any} value @param {string} [name] What the value is registered as.
   * @returns {Job | undefined} The call of the value itself, if it is injected.
   */
  function apply(position, value, name) {
    const shape = shapes[position];
    const [inner] = shape.inner;
    if (shape.kind === 'provided' && name !== undefined) recipes.set(name, () => value);
    if (Object(value) !== value || isStandIn(value)) return undefined;

    const seen = getOrAdd(applied, value, () => new Set());
    if (seen.size === seen.add(`${position} ${name}`).size) return undefined;

    const isList = Array.isArray(value);
    if (shape.kind === 'injected') return inject(shape, value, name);
    if (shape.kind === 'any') shape.inner.forEach((option) => apply(option, value, name));
    if (shape.kind === 'requires') apply(isList && !isAnnotation(value) ? inner : shape.inner[1], value);
    if (shape.kind === 'items' && isList) value.forEach((item) => apply(inner, item));
    if (shape.kind === 'property' && !isList) apply(inner, value[shape.key], name);
    if (shape.kind === 'values' && !isList && typeof value === 'object') {
      for (const key of Object.keys(value)) apply(inner, value[key], shape.keysAreNames ? key : undefined);
    }
    return undefined;
  }

  /** @param {any[]} list Either modules, or an annotated config block. */
  function isAnnotation(list) {
    const last = list[list.length - 1];
    return list.length > 1 && typeof last === 'function' && String(host.parametersOf(last)) === String(list.slice(0, -1));
  }

  /** @param {Shape} shape @param {any} value @param {string} [name] */
  function inject(shape, value, name) {
    const isBare = !Array.isArray(value);
    const fn = isBare ? value : value[value.length - 1];
    if (typeof fn !== 'function' || isStandIn(fn)) return undefined;

    // A class without a constructor has no source of its own, and inherits the annotation of the one whose parameters count.
    let source = fn;
    while (source && !host.parametersOf(source)) source = Object.getPrototypeOf(source);
    const record = () => host.record(source, isBare, Boolean(fn.$inject));
    record();

    const run = once(() => {
      record();
      /** @type {string[]} */
      const names = isBare ? (fn.$inject ?? host.parametersOf(source) ?? []) : value.slice(0, -1);
      const args = Array.from(names, service);
      const isClass = Object.getOwnPropertyDescriptor(fn, 'prototype')?.writable === false;
      const result = shape.isNew || isClass ? Reflect.construct(fn, args) : fn.apply(Object.create(fn.prototype ?? null), args);
      shape.inner.forEach((inner) => apply(inner, result, name));
      return result;
    });
    if (name !== undefined && shape.suffix !== null) recipes.set(name + shape.suffix, run);

    const job = { fn: source, holdsMore: shape.isConfig || shape.inner.length > 0, run };
    queues[shape.isConfig ? 'config' : 'other'].push(job);
    return job;
  }

  /** @param {any} fn A timer that a callback sets is dropped, or polling would never end. */
  function later(fn) {
    if (isLoading && typeof fn === 'function' && !isStandIn(fn)) queues.page.push({ fn, holdsMore: false, run: () => fn(standIn()) });
  }

  /** @type {Record<string, unknown>} */
  const angular = { ...helpers, element: installBrowser(later), $$minErr: () => Error };
  for (const path of paths.keys()) {
    if (/^angular\.\w+$/.test(path)) angular[path.slice('angular.'.length)] = library(path);
  }
  Object.defineProperty(globalThis, 'angular', { get: () => angular, set() {} });
  for (const name of host.markers) Reflect.set(globalThis, name, (/** @type {unknown} */ value) => value);

  return {
    next() {
      isLoading = false;
      return queues.page.shift() ?? queues.config.shift() ?? queues.other.shift();
    },
  };
}

/** @template K, V @param {Map<K, V>} map @param {K} key @param {() => V} create */
function getOrAdd(map, key, create) {
  if (!map.has(key)) map.set(key, create());
  return /** @type {V} */ (map.get(key));
}

/** @param {() => unknown} work While it runs, as in a cycle of services, the result is undefined. */
function once(work) {
  /** @type {{ value?: unknown, error?: unknown } | undefined} */
  let outcome;
  return () => {
    if (!outcome) {
      outcome = {};
      try {
        outcome.value = work();
      } catch (error) {
        outcome.error = error;
      }
    }
    if ('error' in outcome) throw outcome.error;
    return outcome.value;
  };
}

module.exports = { install };
