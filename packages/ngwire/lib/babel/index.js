'use strict';
module.exports = require('./plugin').babelPlugin((options) => options);
