'use strict';
const addon = require('./addon');

/** @import * as Api from '../types/index' */

/** @type {typeof Api.annotate} */
const annotate = (source, options) => addon().annotate(source, options);

/** @type {typeof Api.check} */
const check = (files, options) => addon().check(files, options);

/** @type {typeof Api.classify} */
const classify = (source, options) => addon().classify(source, options);

/** @type {typeof Api.register} */
const register = (source, options) => addon().register(source, options);

/** @type {typeof Api.templates} */
const templates = (files, options) => addon().templates(files, options);

/** @implements {Api.Project} */
class Project {
  #handle;

  /** @param {Api.Files} [files] @param {Api.AnnotateOptions} [options] */
  constructor(files, options) {
    this.#handle = addon().openProject(files, options);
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
