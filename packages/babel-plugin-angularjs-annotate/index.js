'use strict';
const { babelPlugin } = require('ngwire/internal');

// The old plugin has one option, and ignores other keys.
module.exports = babelPlugin((options) => ('explicitOnly' in options ? { explicitOnly: Boolean(options.explicitOnly) } : {}));
