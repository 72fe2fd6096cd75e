// The functions of src/Ngwire.Node/Addon.cs. They check their own arguments.
'use strict';
const { addonPath } = require('./platform');

/** @import * as Api from '../types/index' */

/**
 * @typedef {object} Addon
 * @property {typeof Api.annotate} annotate
 * @property {(files?: Api.Files, options?: Api.AnnotateOptions) => object} openProject
 * @property {(project: object, path: string, options?: Api.MapOption) => Api.Result} annotateInProject
 * @property {(project: object, path: string, source: string | null) => void} updateProject
 * @property {() => string[]} optionalLibraries
 */

/** @type {Addon | undefined} */
let loaded;

/** Loads on first use, so that a build script which merely mentions ngwire runs anywhere. */
module.exports = () => /** @type {Addon} */ (loaded ??= require(addonPath()));
