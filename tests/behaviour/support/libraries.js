// The real libraries that a page can load, by the names that a case's `libs` header uses.
'use strict';
const fs = require('node:fs');
const path = require('node:path');
const vm = require('node:vm');
const { repository } = require('./files');

const libraries = {
  angular: ['angular/angular.js'],
  animate: ['angular-animate/angular-animate.js'],
  bootstrap: ['angular-ui-bootstrap/dist/ui-bootstrap-tpls.js'],
  formly: ['api-check/dist/api-check.js', 'angular-formly/dist/formly.js'],
  material: ['animate', 'aria', 'messages', 'material'].map((name) => `angular-${name}/angular-${name}.js`),
  mocks: ['angular-mocks/angular-mocks.js'],
  'modal-service': ['angular-modal-service/dst/angular-modal-service.js'],
  'ng-dialog': ['ng-dialog/js/ngDialog.js'],
  oclazyload: ['oclazyload/dist/ocLazyLoad.js'],
  route: ['angular-route/angular-route.js'],
  'spec-hooks': [path.join(__dirname, 'spec-hooks.js')],
  strap: ['angular-strap/dist/angular-strap.js', 'angular-strap/dist/angular-strap.tpl.js'],
  'ui-router': ['@uirouter/angularjs/release/angular-ui-router.js'],
  'ui-router-0.4': ['angular-ui-router/release/angular-ui-router.js'],
};

const compiled = new Map();

/** A library's scripts. Each is compiled once, however many pages run it. */
function libraryScripts(name) {
  if (!libraries[name]) throw new Error(`No library "${name}". There are: ${Object.keys(libraries).join(' ')}`);
  return libraries[name].map((filename) => {
    if (!compiled.has(filename)) {
      compiled.set(filename, new vm.Script(fs.readFileSync(path.resolve(repository, 'node_modules', filename), 'utf8'), { filename }));
    }
    return compiled.get(filename);
  });
}

module.exports = { libraryScripts };
