'use strict';
const fs = require('node:fs');
const { Readable, Transform } = require('node:stream');
const { text } = require('node:stream/consumers');
const { register } = require('ngwire');
const { codeOf, version } = require('ngwire/internal');

/** Callers assign to these. */
const constants = {
  MODULE: "angular.module('%name%')",
  INJECTABLE: "%module%.%type%('%name%', %value%);",
  RUNNABLE: "%module%.%type%(%value%);",
};

/** @param {string | Buffer} source @param {string} [path] */
const run = (source, path) => codeOf(register(String(source), {
  path, jsAnnotation: false, moduleTemplate: constants.MODULE, injectableTemplate: constants.INJECTABLE, runnableTemplate: constants.RUNNABLE,
}), path);

const Runner = {
  runOnString: (/** @type {string} */ source) => run(source),
  runOnFile: (/** @type {string} */ path) => run(fs.readFileSync(path), path),
};

/** @param {{ path?: string, contents: Buffer | Readable | null }} file */
async function convertFile(file) {
  if (Buffer.isBuffer(file.contents)) file.contents = Buffer.from(run(file.contents, file.path));
  else if (file.contents) file.contents = Readable.from(Buffer.from(run(await text(file.contents), file.path)));
  return file;
}

/** Takes Gulp's files, or the pieces of one text. */
function Stream() {
  /** @type {Buffer[]} */
  const pieces = [];
  return new Transform({
    objectMode: true,
    transform(item, _, done) {
      if (typeof item !== 'string' && !Buffer.isBuffer(item)) return void convertFile(item).then((file) => done(null, file), done);
      pieces.push(Buffer.from(item));
      done();
    },
    flush(done) {
      if (pieces.length === 0) done();
      else convertFile({ contents: Buffer.concat(pieces) }).then(({ contents }) => done(null, contents), done);
    },
  });
}

module.exports = { constants, Runner, Stream, version };
