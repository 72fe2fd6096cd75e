// The libraries whose names are built in: much-downloaded AngularJS packages, and those that the site table knows.
// A library whose names changed stands once for each generation, oldest first.
'use strict';

/**
 * @typedef {object} Details
 * @property {string[]} [files] The scripts to load, if the package's `main` is not enough.
 * @property {string[]} [also] Its other names, on npm or Bower.
 */

const bootstrap = { also: ['angular-bootstrap', 'angular-bootstrap-npm', 'ui-bootstrap'] };
const router = { files: ['release/angular-ui-router.js'], also: ['ui-router'] };

/** @type {Record<string, Details>} */
const detailed = {
  'angular@1.8.3': { files: [] },
  'angular-mocks@1.8.3': { files: ['angular-mocks.js'] },
  'angular-ui-bootstrap@0.12.1': { ...bootstrap, files: ['ui-bootstrap.js'] },
  'angular-ui-bootstrap@0.13.4': { ...bootstrap, files: ['ui-bootstrap-tpls.js'] },
  'angular-ui-bootstrap@0.14.3': { ...bootstrap, files: ['ui-bootstrap-tpls.js'] },
  'angular-ui-bootstrap@1.3.3': bootstrap,
  'angular-ui-bootstrap@2.5.6': bootstrap,
  'angular-ui-router@0.4.3': router,
  'angular-ui-router@1.1.2': {
    files: [...router.files, 'release/stateEvents.js', 'release/resolveService.js'],
    also: [...router.also, '@uirouter/angularjs'],
  },
  'angular-file-upload@2.6.1': {},
  'angular-hotkeys@1.7.0': { files: ['build/hotkeys.js'] },
  'angular-strap@2.3.12': { files: ['dist/angular-strap.js', 'dist/angular-strap.tpl.js'] },
  'angular-ui-grid@4.12.7': { files: ['ui-grid.js'] },
  'angular-ui-select2@0.0.5': { files: ['src/select2.js'] },
  'ng-infinite-scroll@1.3.0': { also: ['ngInfiniteScroll'] },
  'textangular@1.5.16': { files: ['dist/textAngularSetup.js', 'dist/textAngular.js'], also: ['textAngular'] },
  'ui-select@0.20.0': { also: ['angular-ui-select'] },
};

const official = 'animate aria cookies messages resource route sanitize touch'.split(' ').map((name) => `angular-${name}@1.8.3`);

const plain = `
  angucomplete-alt@3.0.0 angular-base64@2.0.5 angular-bindonce@0.3.1 angular-block-ui@0.2.2 angular-bootstrap-colorpicker@3.0.32
  angular-breadcrumb@0.5.0 angular-cache@4.6.0 angular-chart.js@2.1.1 angular-clipboard@1.7.0 angular-drag-and-drop-lists@2.1.0
  angular-dragdrop@1.0.13 angular-dynamic-locale@0.1.38 angular-elastic@2.5.1 angular-file-saver@1.1.3 angular-filter@0.5.17
  angular-formly@8.4.1 angular-gettext@2.4.2 angular-jwt@0.1.11 angular-loading-bar@0.9.0 angular-local-storage@0.7.1
  angular-material@1.2.5 angular-material-data-table@0.10.10 angular-modal-service@0.15.6 angular-moment@1.3.0 angular-nvd3@1.0.9
  angular-permission@6.0.0 angular-recaptcha@4.2.0 angular-schema-form@0.8.14 angular-smart-table@2.1.11 angular-socket-io@0.7.0
  angular-spinner@1.0.1 angular-timer@1.3.5 angular-toastr@2.1.1 angular-translate@2.19.1 angular-translate-handler-log@2.19.1
  angular-translate-loader-partial@2.19.1 angular-translate-loader-static-files@2.19.1 angular-translate-loader-url@2.19.1
  angular-translate-storage-cookie@2.19.1 angular-translate-storage-local@2.19.1 angular-ui-ace@0.2.3 angular-ui-calendar@1.0.2
  angular-ui-codemirror@0.3.0 angular-ui-mask@1.8.7 angular-ui-notification@0.3.6 angular-ui-sortable@0.19.0 angular-ui-tinymce@0.0.19
  angular-ui-tree@2.22.6 angular-ui-validate@1.2.3 angular-utils-pagination@0.11.1 angular-vs-repeat@2.0.14 angular-websocket@2.0.1
  angular-xeditable@0.10.2 angularjs-scroll-glue@2.2.0 angularjs-slider@7.1.0 angularjs-toaster@3.0.0 angulartics@1.6.0 ng-csv@0.3.6
  ng-dialog@1.4.0 ng-file-upload@12.2.13 ng-idle@1.3.2 ng-sortable@1.3.8 ng-table@4.0.0 ng-tags-input@3.2.0 ng-toast@2.0.0
  ngclipboard@2.0.0 ngstorage@0.3.11 oclazyload@1.1.0 restangular@1.6.1 satellizer@0.15.5
`.trim().split(/\s+/);

/** @type {[string, Details][]} */
const others = [...official, ...plain].map((name) => [name, {}]);

module.exports = [...Object.entries(detailed), ...others];
