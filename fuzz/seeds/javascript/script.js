#!/usr/bin/env node
(function (ng, undefined) {
  var app = ng.module('app', ['ngRoute'], function ($provide) { $provide.decorator('$log', function ($delegate) {}); });
  Cart.$inject = ['$scope'];
  function Cart($scope) { with ($scope) total = 010 / /=/g.lastIndex; }
  outer: for (var key in all) if (key) app.controller(key, Cart); else continue outer;
  app.directive('tab', ['$q', function ($q) { return { controller: function ($element) {} }; }])
  app.config(function ($routeProvider) { $routeProvider.when('/', { resolve: { mail(inbox) {} } }); });
  switch (mode) { case 1: var run = /* @ngInject */ function ($http) {}; default: try { app.run(run); } catch (e) {} }
})(window.angular);
