// The functions of src/Ngwire.Node/Addon.cs. They check their own arguments.
'use strict';
const { addonPath } = require('./platform');

/** @import * as Api from '../types/index' */

/**
 * What a host's configuration says. src/Ngwire/Projects/Imports/BundlerRules.cs explains the parts about imports.
 * @typedef {object} Host
 * @property {string} root
 * @property {string[]} outputs
 * @property {boolean} [checks] Whether the options are those of `check`.
 * @property {{ name: string, targets: string[], flags?: string }[]} [aliases] With `flags`, the name is a regular expression.
 * @property {string[]} [moduleFolders]
 * @property {string[]} [extensions]
 * @property {string[]} [conditions]
 * @property {string[]} [mainFields]
 */

/**
 * @typedef {object} OpenWorkspace
 * @property {object} handle
 * @property {object} project
 * @property {string} [settingsFile]
 * @property {string[]} inputs
 * @property {string[]} libraries
 * @property {string[]} unreadableAliases
 *
 * @typedef {{ start: number, end: number, text: string }} Edit
 * @typedef {Api.Result & { edits: Edit[] }} EditedResult
 */

/**
 * @typedef {object} Addon
 * @property {(source: string, options?: Api.AnnotateOptions & Api.FileOptions, runPlugins?: (request: string) => string) => Api.Result} annotate
 * @property {(files?: Api.Files, options?: Api.AnnotateOptions) => object} openProject
 * @property {(project: object, path: string, options?: Api.MapOption) => Api.Result} annotateInProject
 * @property {(project: object, path: string, source: string | null) => void} updateProject
 * @property {(options: object, host: Host) => OpenWorkspace} openWorkspace
 * @property {(workspace: object) => boolean} haveSettingsChanged
 * @property {(workspace: object, patterns: string[]) => string[]} findInWorkspace
 * @property {(workspace: object, path: string) => boolean} isExcluded
 * @property {(workspace: object) => { warnings: Api.Diagnostic[], changed: string[] }} refreshWorkspace
 * @property {(workspace: object, path: string, options: Api.MapOption & { source?: string }) => EditedResult} annotateInWorkspace
 * @property {(workspace: object, files: Api.Files, libraries: Api.Files) => Api.Diagnostic[]} checkWorkspace
 * @property {(patterns: string[], root: string) => string[]} findScripts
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
