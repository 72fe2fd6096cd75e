// A plain script, which defines the module.
angular.module('trip', ['ngRoute']).config(/** @param {ng.route.IRouteProvider} $routeProvider */ function ($routeProvider) {
  $routeProvider
    .when('/', { templateUrl: 'expenses/expenses.html', controller: 'expensesController as page' })
    .when('/settle', { templateUrl: 'settle/settle.html', controller: 'SettleController as page' })
    .otherwise('/');
}).run(offerIsAt);

/**
 * @param {ng.IRootScopeService & { isAt(path: string): boolean }} $rootScope
 * @param {ng.ILocationService} $location
 */
function offerIsAt($rootScope, $location) {
  $rootScope.isAt = (path) => $location.path() === path;
}
