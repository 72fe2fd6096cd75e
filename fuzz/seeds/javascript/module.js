import angular, * as all from 'angular';
import words from './words.json' with { type: 'json' };
export { inbox, Mail as default };
export * as more from './more';
function inbox($http, { a = 1, ...b } = {}) { return $http.get(`/in/${a}`); }
class Mail extends Base {
  static #count = 0; static { Mail.all = []; }
  constructor($q) { 'ngInject'; super(); this.q ??= $q?.defer(); }
  async *$get($log) { yield await import(import.meta.url); }
}
export const name = angular.module('app', []).factory('inbox', inbox).provider({ Mail }).run(($log) => $log).name;
