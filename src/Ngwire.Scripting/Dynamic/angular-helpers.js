// The plain functions on `angular`. Scripts compute their registrations with them, so stand-ins would not do.
'use strict';

/** @param {any} value */
const isObject = (value) => value !== null && typeof value === 'object';

/** @param {any} value */
const isData = (value) => Array.isArray(value) || (isObject(value) && !(value instanceof Date) && !(value instanceof RegExp));

/** @param {any} collection @param {Function} visit @param {unknown} [self] */
function forEach(collection, visit, self) {
  if (typeof collection === 'string' || (isObject(collection) && Number.isInteger(collection.length))) {
    Array.prototype.forEach.call(collection, (item, index) => visit.call(self, item, index, collection));
  } else if (collection instanceof Map || collection instanceof Set) {
    collection.forEach((item, key) => visit.call(self, item, key, collection));
  } else if (collection) {
    for (const key of Object.keys(collection)) visit.call(self, collection[key], key, collection);
  }
  return collection;
}

/** @param {any} target @param {any[]} sources */
function merge(target, ...sources) {
  for (const [key, value] of sources.flatMap((source) => Object.entries(source ?? {}))) {
    target[key] = isData(value) ? merge(isObject(target[key]) ? target[key] : Array.isArray(value) ? [] : {}, value) : value;
  }
  return target;
}

/** @param {any} source @param {any} [target] */
function copy(source, target, copies = new Map()) {
  if (!isData(source)) return source;
  if (copies.has(source)) return copies.get(source);
  target ??= Array.isArray(source) ? [] : Object.create(Object.getPrototypeOf(source));
  copies.set(source, target);
  for (const key of Object.keys(source)) target[key] = copy(source[key], undefined, copies);
  return target;
}

/** @type {(left: any, right: any) => boolean} */
const equals = (left, right) =>
  Object.is(left, right) || (isData(left) && isData(right) && Object.keys({ ...left, ...right }).every((key) => equals(left[key], right[key])));

/** @type {Record<string, (...args: any[]) => unknown>} */
const helpers = {
  forEach,
  merge,
  equals,
  isObject,
  copy: (source, target) => copy(source, target),
  extend: Object.assign,
  bind: (self, fn, ...args) => (typeof fn === 'function' ? fn.bind(self, ...args) : fn),
  noop: function () {},
  identity: (value) => value,
  isArray: Array.isArray,
  isDate: (value) => value instanceof Date,
  isDefined: (value) => value !== undefined,
  isUndefined: (value) => value === undefined,
  isElement: (value) => Boolean(value?.nodeName),
  isFunction: (value) => typeof value === 'function',
  isNumber: (value) => typeof value === 'number',
  isString: (value) => typeof value === 'string',
  lowercase: (text) => (typeof text === 'string' ? text.toLowerCase() : text),
  uppercase: (text) => (typeof text === 'string' ? text.toUpperCase() : text),
  toJson: (value) => JSON.stringify(value),
  fromJson: (text) => (typeof text === 'string' ? JSON.parse(text) : text),
};

module.exports = { ...helpers, version: { full: '1.8.3', major: 1, minor: 8, dot: 3, codeName: '' } };
