angular.module('recipes', ['ngRoute'])
  .config(/** @param {ng.route.IRouteProvider} $routeProvider */ function ($routeProvider) {
    $routeProvider
      .when('/', {
        template: '<recipe-list></recipe-list>',
        resolve: { title: () => 'Recipes' },
      })
      .when('/recipes/:id', {
        template: '<recipe-detail recipe="$resolve.recipe"></recipe-detail>',
        resolve: { recipe: routeRecipe },
      })
      .when('/shopping', {
        template: '<shopping-page></shopping-page>',
        resolve: { title: () => 'Shopping list' },
      })
      .otherwise('/');

    /**
     * @param {ng.route.IRouteService} $route
     * @param {Cookbook} cookbook
     */
    function routeRecipe($route, cookbook) {
      return cookbook.find($route.current?.params.id);
    }
  })
  .run(followRoutes);

/**
 * @param {ng.IRootScopeService} $rootScope
 * @param {ng.ILocationService} $location
 * @param {ng.IWindowService} $window
 */
function followRoutes($rootScope, $location, $window) {
  $rootScope.$on('$routeChangeError', () => $location.path('/').replace());
  $rootScope.$on('$routeChangeSuccess', (event, { locals }) => {
    $window.document.title = `${locals?.recipe?.name ?? locals?.title ?? 'Recipes'} · Weeknight`;
  });
}
