// webpack 4 does not read `exports`, and looks for `ngwire/loader` here.
'use strict';
module.exports = require('./lib/bundlers/loader');
