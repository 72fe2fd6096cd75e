'use strict';

/** The addon reads an object's own keys, and a `Map` has none. @template T @param {T} value @returns {T} */
const asObject = (value) => (value instanceof Map ? Object.fromEntries(value) : value);

/** The options, with an object in place of each `Map`. @template T @param {T} options @returns {T} */
function withoutMaps(options) {
  if (typeof options !== 'object' || options === null || !Object.values(options).some((value) => value instanceof Map)) return options;
  return /** @type {T} */ (Object.fromEntries(Object.entries(options).map(([key, value]) => [key, asObject(value)])));
}

module.exports = { asObject, withoutMaps };
