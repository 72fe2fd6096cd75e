// For the @ngwire packages, which depend on this exact version. Nothing here is promised to others.
'use strict';
const addon = require('./addon');
const { runCommand } = require('./command');
const { format } = require('./messages');

module.exports = { addon, format, runCommand };
