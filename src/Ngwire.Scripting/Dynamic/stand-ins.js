// Objects that put up with anything, in place of services and of the browser.
'use strict';

/** @typedef {{ member?: (key: string) => unknown, call?: (args: any[]) => unknown }} Behaviour Undefined from either means the default. */

// Deeper members are null, which ends `while (node = node.parentNode)`.
const MEMBER_DEPTH = 8;

const BROWSER = `document location navigator history screen console performance localStorage sessionStorage crypto CSS jQuery $
  alert confirm prompt getComputedStyle getSelection matchMedia atob btoa scrollTo postMessage dispatchEvent removeEventListener
  clearTimeout clearInterval setInterval requestAnimationFrame cancelAnimationFrame
  Window Document Node NodeList Element HTMLElement HTMLDocument HTMLCanvasElement HTMLInputElement SVGElement EventTarget Event CustomEvent
  KeyboardEvent MouseEvent MutationObserver ResizeObserver IntersectionObserver DOMParser Image Audio Blob File FileList FileReader FormData
  URL URLSearchParams`.split(/\s+/);

const standIns = new WeakSet();

/** @param {any} value */
const isStandIn = (value) => standIns.has(value);

/**
 * Can be called, constructed, read and written. As a list it is empty, as text it is '', and as a number 0.
 * @param {Behaviour} behaviour
 * @returns {any}
 */
function standIn(behaviour = {}, depth = 0) {
  /** @type {Map<string | symbol, unknown>} */
  const members = new Map();
  // A bound function can be constructed, and has no fixed property that a proxy would have to report truthfully.
  const target = function () {}.bind(null);
  const self = new Proxy(target, {
    get(_, key) {
      if (Object.hasOwn(target, key) && key !== 'name' && key !== 'length') return Reflect.get(target, key);
      if (!members.has(key)) members.set(key, memberOf(self, key, behaviour, depth));
      return members.get(key);
    },
    set: (_, key, value) => Boolean(members.set(key, value)),
    apply: (_, __, args) => behaviour.call?.(args) ?? standIn(),
    construct: () => standIn(),
  });
  standIns.add(self);
  return self;
}

/** @param {Function} owner @param {string | symbol} key @param {Behaviour} behaviour @param {number} depth */
function memberOf(owner, key, behaviour, depth) {
  if (key === Symbol.toPrimitive || key === 'toString' || key === 'valueOf' || key === 'toJSON') return () => '';
  if (key === Symbol.iterator) return () => [].values();
  if (typeof key === 'symbol' || key === '$inject' || /^\d+$/.test(key) && key !== '0') return undefined;
  if (key === 'length') return 0;
  if (key === 'call' || key === 'apply') return Function.prototype[key].bind(owner);
  return behaviour.member?.(key) ?? (depth < MEMBER_DEPTH ? standIn({}, depth + 1) : null);
}

/**
 * Gives the global object a browser's names, and returns what stands for `angular.element`.
 * @param {(callback: unknown) => void} later Takes what a page would call once it has loaded.
 */
function installBrowser(later) {
  const page = /** @type {Record<string, unknown>} */ (globalThis);
  /** @type {(event: unknown, callback: unknown) => void} */
  const addEventListener = (event, callback) => void ((event === 'load' || event === 'DOMContentLoaded') && later(callback));
  const element = () => standIn({ call: ([callback]) => later(callback) ?? standIn({ member: (key) => (key === 'ready' ? later : undefined) }) });
  for (const name of BROWSER) page[name] = standIn();
  for (const name of ['window', 'self', 'top', 'parent']) page[name] = page;
  page.document = standIn({ member: (key) => (key === 'addEventListener' ? addEventListener : undefined) });
  page.jQuery = page.$ = element();
  Object.assign(page, { addEventListener, setTimeout: later });
  return element();
}

module.exports = { standIn, isStandIn, installBrowser };
