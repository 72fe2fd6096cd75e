'use strict';
const addon = require('./addon');

/** @import * as Api from '../types/index' */

/** @type {typeof Api.annotate} */
const annotate = (source, options) => addon().annotate(source, options);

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

module.exports = { annotate, Project };
