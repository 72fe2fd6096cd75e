// Inputs that are written for the benchmark, in any size.
'use strict';

/** @typedef {import('./trees').Tree} Tree */

const FILES_IN_FEATURE = 12;

/**
 * @template T
 * @param {number} count
 * @param {(i: number) => T} make
 */
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** @param {string} text @returns {Tree} */
const oneFile = (text) => new Map([['app.js', text]]);

/** Each state is a child of an earlier one. @param {number} count */
const states = (count) => oneFile(`angular.module("a", ["ui.router"]).config(function ($stateProvider) {\n${times(count, (i) => `
  $stateProvider.state("s${i}", {${i === 0 ? '' : ` parent: "s${i >> 1}",`} url: "/s${i}", template: "<p>{{ title }}</p>",
    resolve: { item${i}: function ($http) { return $http.get("/${i}"); } },
    controller: function ($scope, item${i}) { $scope.title = item${i}.title; } });`).join('')}\n});\n`);

/** Each service needs the next, and the last needs the first. @param {number} count */
const cyclicServices = (count) => oneFile(`var app = angular.module("a", []);\n${times(count, (i) => {
  const next = `s${(i + 1) % count}`;
  return `app.factory("s${i}", function ($log, ${next}) { return { run: function () { $log.info(${i}); return ${next}.run(); } }; });\n`;
}).join('')}`);

/** @param {number} i */
const store = (i) => `export default function store${i}($http, $q) {
  const cache = new Map();
  return {${times(6, (n) => `
    load${n}(id, options = {}) {
      const key = ['/api/${i}/${n}', id, options.page || 1].join('/');
      if (cache.has(key) && !options.refresh) {
        return $q.resolve(cache.get(key));
      }
      return $http.get(key, { params: { size: options.size || 20 } }).then((response) => {
        cache.set(key, response.data.items.filter((item) => !item.hidden));
        return cache.get(key);
      });
    },`).join('')}
  };
}
`;

/** @param {number} feature @param {number} i */
const component = (feature, i) => `class Panel${i} {
  constructor($scope, $log, store${feature}) {
    $log.debug('panel ${i}');
    Object.assign(this, { $scope, $log, store: store${feature}, rows: [], page: 1 });
  }
${times(6, (n) => `
  show${n}(id) {
    this.isBusy = true;
    return this.store.load${n}(id, { page: this.page, size: 50 }).then((items) => {
      this.rows = items.map((item, index) => ({ id: item.id, label: item.name.trim(), isOdd: index % 2 === 1 }));
      this.$scope.$emit('shown', this.rows.length);
    }).catch((error) => this.$log.error('Cannot show', id, error)).finally(() => { this.isBusy = false; });
  }
`).join('')}}

export default { bindings: { id: '<' }, template: '<p ng-repeat="row in $ctrl.rows">{{ row.label }}</p>', controller: Panel${i} };
`;

/** @param {number} i @returns {[string, string][]} */
function feature(i) {
  const panels = times(FILES_IN_FEATURE - 2, (n) => n);
  const index = `import store from './store.js';\n${panels.map((n) => `import panel${n} from './panel${n}.js';\n`).join('')}
export default angular.module('feature${i}', []).factory('store${i}', store)${
  panels.map((n) => `\n  .component('f${i}Panel${n}', panel${n})`).join('')}.name;\n`;
  return [[`f${i}/index.js`, index], [`f${i}/store.js`, store(i)],
    ...panels.map((n) => /** @type {[string, string]} */ ([`f${i}/panel${n}.js`, component(i, n)]))];
}

/** An app of ES modules, whose entry is `main.js`. @param {number} files @returns {Tree} */
function modularApp(files) {
  const features = times(files / FILES_IN_FEATURE, (i) => i);
  const main = `${features.map((i) => `import f${i} from './f${i}/index.js';\n`).join('')}
angular.module('app', [${features.map((i) => `f${i}`).join(', ')}]);\n`;
  return new Map([['main.js', main], ...features.flatMap(feature)]);
}

/** Plain scripts, one service in each. @param {number} count @returns {Tree} */
const smallFiles = (count) => new Map([['app.js', 'angular.module("a", []);\n'], ...times(count, (i) => /** @type {[string, string]} */ ([
  `s${i % 200}/s${i}.js`,
  `angular.module("a").factory("s${i}", function ($log${i === 0 ? '' : `, s${i >> 1}`}) { return { id: ${i} }; });\n`]))]);

module.exports = { cyclicServices, modularApp, oneFile, smallFiles, states, times };
