// The functions of src/Ngwire.Node/Addon.cs. They check their own arguments.
'use strict';
const { addonPath } = require('./platform');

/** @import * as Api from '../types/index' */

/**
 * What a bundler's configuration says about imports; src/Ngwire/Projects/Imports/BundlerRules.cs explains each part.
 * @typedef {object} BundlerRules
 * @property {string} root
 * @property {{ name: string, targets: string[], flags?: string }[]} [aliases] With `flags`, the name is a regular expression.
 * @property {string[]} [moduleFolders]
 * @property {string[]} [extensions]
 * @property {string[]} [conditions]
 * @property {string[]} [mainFields]
 */

/**
 * @typedef {object} Addon
 * @property {(source: string, options?: Api.AnnotateOptions & Api.FileOptions, runPlugins?: (request: string) => string) => Api.Result} annotate
 * @property {(files?: Api.Files, options?: Api.AnnotateOptions, bundler?: BundlerRules) => object} openProject
 * @property {(project: object, path: string, options?: Api.MapOption) => Api.Result} annotateInProject
 * @property {(project: object, path: string, source: string | null) => void} updateProject
 * @property {(project: object) => Api.Diagnostic[]} refreshProject
 * @property {(patterns: string[], root: string, outputs: string[]) => string[]} findScripts
 * @property {(path: string) => boolean} isScript
 * @property {typeof Api.check} check
 * @property {typeof Api.classify} classify
 * @property {typeof Api.register} register
 * @property {typeof Api.templates} templates
 * @property {() => string} pluginHost
 * @property {() => string[]} optionalLibraries
 */

/** @type {Addon | undefined} */
let loaded;

/** Loads on first use, so that a build script which merely mentions ngwire runs anywhere. */
module.exports = () => /** @type {Addon} */ (loaded ??= require(addonPath()));
