import type { IScope } from 'angular';
import * as ng from 'angular';
@Sealed({ a: 1 })
export default abstract class Inbox<in T extends object = {}> extends Base<T> implements I {
  static $inject: string[] = ['$http'];
  declare readonly x?: number; #y!: T; [key: string]: unknown;
  constructor(a: string);
  constructor(private $http: ng.IHttpService, @Opt() public $scope?: IScope) { super(); }
  get z(): `a${T}` { return <any>this.#y satisfies T; }
  async *m<const U>(this: I, ...rest: U[]): asserts this is U { yield rest![0] as U; }
}
ng.module('a').controller('Inbox', Inbox).run(<T,>($q: Q<T>): void => f<T>?.(1n));
