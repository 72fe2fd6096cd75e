/**
 * @module shop
 * @service Till
 */
function Till($http) {}
// @ngInject
exports.open = async ($q, ...rest) => <p a={1}>{$q}</p>;
module.exports = Object.assign({}, { /** @ngNoInject */ close: function ($log) {} }, require('./other'));
define(['angular'], function (angular) { angular.forEach([Till], function (f) { angular.module('shop').run(f); }); });
