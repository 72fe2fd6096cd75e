'use strict';
const path = require('node:path');
const { Duplex, PassThrough } = require('node:stream');
const { text } = require('node:stream/consumers');
const { register, templates } = require('ngwire');
const { codeOf } = require('ngwire/internal');

/**
 * @typedef {object} Settings Other keys are ignored.
 * @property {string} [moduleName]
 * @property {string} [moduleTemplate]
 * @property {string | false} [jsExtension]
 * @property {string} [jsAnnotation]
 * @property {Record<string, string>} [jsTemplates]
 * @property {string | false} [htmlExtension]
 * @property {string} [htmlTemplate]
 * @property {boolean | string | RegExp | (string | RegExp)[]} [htmlPath]
 * @property {{ collapseWhitespace?: boolean }} [htmlMinifyArgs]
 */

/** @param {string} source @param {string} file @param {Settings} settings */
function script(source, file, { moduleName = 'ngify', moduleTemplate, jsExtension, jsAnnotation = '@ng', jsTemplates }) {
  const options = { module: moduleName, moduleTemplate, jsExtension: jsExtension || '.js', jsAnnotation, jsTemplates };
  const { diagnostics, ...result } = register(source, { ...options, path: file, byFileName: true, ignoreTags: true });

  // ngify passes over a type that it does not know, and leaves syntax to later transforms.
  return codeOf({
    ...result,
    diagnostics: diagnostics.map((found) => (['unknown-type', 'syntax-error'].includes(found.code) ? { ...found, severity: 'warning' } : found)),
  }, file);
}

/** @param {string} html @param {string} file @param {Settings} settings */
function template(html, file, { moduleName = 'ngify', moduleTemplate, htmlTemplate, htmlPath, htmlMinifyArgs }) {
  const cuts = htmlPath === true ? [] : [htmlPath || []].flat();
  const relative = path.relative('.', file).replaceAll(path.sep, '/');
  const name = htmlPath ? cuts.reduce((/** @type {string} */ rest, cut) => rest.replace(cut, ''), relative) : path.basename(file);
  const code = templates({ [name]: html }, {
    module: moduleName,
    moduleTemplate,
    htmlTemplate: htmlTemplate?.replaceAll('{htmlName}', '{templateName}'),
    keepWhitespace: htmlMinifyArgs && !htmlMinifyArgs.collapseWhitespace,
  });
  return `${code}module.exports = ${JSON.stringify(name)};\n`;
}

/** @param {string} file @param {Settings} [settings] */
module.exports = function ngify(file, settings = {}) {
  /** @param {string | false} extension */
  const has = (extension) => extension && file.endsWith(extension);
  const convert = has(settings.htmlExtension ?? '.html') ? template : has(settings.jsExtension ?? '.js') && script;
  return convert
    ? Duplex.from(async function* (/** @type {AsyncIterable<Buffer>} */ chunks) {
      yield Buffer.from(convert(await text(chunks), file, settings));
    })
    : new PassThrough();
};
