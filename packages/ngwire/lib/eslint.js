// `ngwire/eslint`: shows the findings of `check` in the file that ESLint looks at.
'use strict';
const addon = require('./addon');
const { ProjectFiles } = require('./bundlers/project-files');
const { fileOf, hasScriptExtension, readScript } = require('./bundlers/sources');
const { withoutMaps } = require('./options');

/** @import { Diagnostic, LintOptions } from '../types/index' */
/** @import { Linter, Rule } from 'eslint' */

/** An app, which is checked again only when a file has changed. */
class App {
  #files;
  /** The findings of the last check, and the unsaved text that it had. @type {{ draft: string, findings: Diagnostic[] } | undefined} */
  #last;

  /** @param {LintOptions} options @param {string} root */
  constructor(options, root) {
    this.#files = new ProjectFiles(options, { root, checks: true });
  }

  /** @param {string} file @param {string} text An editor's text may be ahead of the disk. */
  findingsIn(file, text) {
    const files = this.#files;
    if (files.isScanDue || (files.texts.has(file) && files.texts.get(file) !== text)) this.#catchUp();
    if (!files.texts.has(file)) return [];

    const draft = files.texts.get(file) === text ? '' : `${file}\n${text}`;
    if (this.#last?.draft !== draft) this.#last = { draft, findings: this.#check({ ...Object.fromEntries(files.texts), [file]: text }) };
    return this.#last.findings.filter(({ path }) => path === file);
  }

  #catchUp() {
    const { opened } = this.#files;
    if (this.#files.scan().length > 0 || this.#files.opened !== opened) this.#last = undefined;
  }

  /** @param {Record<string, string>} scripts */
  #check(scripts) {
    const { opened, root } = this.#files;
    const vendors = addon().findScripts(opened.libraries, root);
    vendors.forEach((file) => delete scripts[file]);
    const libraries = Object.fromEntries(vendors.map((file) => [file, readScript(file) ?? '']));
    return addon().checkWorkspace(opened.handle, scripts, libraries);
  }
}

/** @type {Map<string, App>} */
const apps = new Map();

/** @param {Rule.RuleContext} context */
function appOf({ cwd, settings }) {
  const options = withoutMaps(/** @type {LintOptions} */ (settings.ngwire ?? {}));
  const key = JSON.stringify([cwd, options]);
  const app = apps.get(key) ?? new App(options, cwd);
  apps.set(key, app);
  return app;
}

/** ESLint counts columns from 0. @param {Diagnostic} finding */
function placeOf({ line, column, endLine = line, endColumn = column }) {
  return line === 0 ? { line: 1, column: 0 } : { start: { line, column: column - 1 }, end: { line: endLine, column: endColumn - 1 } };
}

/** An ESLint rule has one severity, so each of ngwire's has a rule. @param {Diagnostic['severity']} severity @returns {Rule.RuleModule} */
const ruleFor = (severity) => ({
  meta: {
    type: 'problem',
    docs: { description: `Show the findings of \`ngwire check\` whose severity is ${severity}` },
    schema: [],
    messages: { finding: '{{code}}: {{message}} {{help}}' },
  },
  create: (context) => ({
    Program() {
      // A block that a processor cut out of a page is no file of the project.
      const file = hasScriptExtension(context.filename) && fileOf(context.filename);
      for (const finding of file ? appOf(context).findingsIn(file, context.sourceCode.text) : []) {
        const { code, message, help } = finding;
        if (finding.severity === severity) context.report({ loc: placeOf(finding), messageId: 'finding', data: { code, message, help } });
      }
    },
  }),
});

// The version is added when the package is packed.
const { version } = /** @type {{ name: string, version?: string }} */ (require('../package.json'));

/** @type {Record<string, Linter.Config>} */
const configs = {};
const rules = { errors: ruleFor('error'), warnings: ruleFor('warning'), notes: ruleFor('info') };
const ngwire = { meta: { name: 'ngwire', version }, rules, configs };
configs.recommended = { name: 'ngwire/recommended', plugins: { ngwire }, rules: { 'ngwire/errors': 'error', 'ngwire/warnings': 'warn' } };

module.exports = ngwire;
