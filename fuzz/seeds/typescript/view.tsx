const View = ({ a, b: [c = 1] }) => <><X.Y k:n="&amp;" {...a} on={() => /[/]>/g.test(`${c}\u{41}`)}>text {/* c */}<br /></X.Y></>;
/* @ngInject */
export function route($stateProvider) {
  l: for (const s of list) { try { continue l; } catch { switch (s) { case 0x1_f: default: } } }
  $stateProvider.state('a', { resolve: { user($http) { return <p />; } }, controller: class { constructor($q) {} } });
}
route.$inject = ['$stateProvider'];
export * as all from './all' with { type: 'js' };
