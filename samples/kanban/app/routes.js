import { states } from './states.js';

/**
 * @param {import('@uirouter/angularjs').StateProvider} $stateProvider
 * @param {import('@uirouter/angularjs').UrlRouterProvider} $urlRouterProvider
 */
export default function ($stateProvider, $urlRouterProvider) {
  states.forEach((state) => $stateProvider.state(state));
  $urlRouterProvider.otherwise('/');
}
