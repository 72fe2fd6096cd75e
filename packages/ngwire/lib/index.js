'use strict';
const addon = require('./addon');
const { asObject, withoutMaps } = require('./options');

/** @import * as Api from '../types/index' */

/** @type {typeof Api.annotate} */
const annotate = (source, options) => addon().annotate(source, withoutMaps(options));

/** @type {typeof Api.check} */
const check = (files, options) => addon().check(asObject(files), withoutMaps(options));

/** @type {typeof Api.classify} */
const classify = (source, options) => addon().classify(source, options);

/** @type {typeof Api.register} */
const register = (source, options) => addon().register(source, withoutMaps(options));

/** @type {typeof Api.templates} */
const templates = (files, options) => addon().templates(asObject(files), options);

/** @implements {Api.Project} */
class Project {
  #handle;

  /** @param {Api.Files} [files] @param {Api.AnnotateOptions} [options] */
  constructor(files, options) {
    this.#handle = addon().openProject(asObject(files), withoutMaps(options));
  }

  /** @param {string} path @param {Api.MapOption} [options] */
  annotate(path, options) {
    return addon().annotateInProject(this.#handle, path, options);
  }

  /** @param {string} path @param {string} source */
  update(path, source) {
    addon().updateProject(this.#handle, path, source ?? undefined);
  }

  /** @param {string} path */
  remove(path) {
    addon().updateProject(this.#handle, path, null);
  }
}

module.exports = { annotate, check, classify, Project, register, templates };
