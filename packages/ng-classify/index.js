'use strict';
const { classify } = require('ngwire');
const { codeOf } = require('ngwire/internal');

/** @import { NamedType } from 'ngwire' */
/** @typedef {{ format?: string, prefix?: string, suffix?: string }} Rule */

/** @type {NamedType[]} */
const types = ['animation', 'component', 'constant', 'controller', 'directive', 'factory', 'filter', 'provider', 'service', 'value'];

/** @param {string} source @param {{ appName?: string, prefix?: string } & { [type in NamedType]?: Rule } | null} [options] Other keys are ignored. */
module.exports = function ngClassify(source, options) {
  const names = types.flatMap((type) => {
    // Code written for ng-classify 4.1.1 injects `fooProviderProvider`.
    const { format, prefix, suffix = type === 'provider' ? 'Provider' : undefined } = options?.[type] ?? {};
    return [[`${type}Format`, format], [`${type}Prefix`, prefix], [`${type}Suffix`, suffix]];
  });
  return codeOf(classify(String(source), { ...Object.fromEntries(names), appName: options?.appName || undefined, prefix: options?.prefix }));
};
