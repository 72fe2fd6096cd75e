type A<T> = T extends [infer H extends string, ...infer R] ? { readonly [K in keyof T as `g${K}`]-?: T[K] } : new () => typeof import('x');
interface I extends J<K<L>> { (a: 1 | -2): void; get b(): unique symbol }
declare module 'm' { export function f(a): a is B; }
const enum E { A = 1 << 2, 'b' }
import r = require('r');
namespace App.Mail {
  export function send($log, _x_: X = a < b > c) { 'ngInject'; }
  export const go = ($q) => a ? (b): c => d : e;
}
angular.module('a').factory('send', App.Mail.send).config(['$q', App.Mail.go]);
export = App;
