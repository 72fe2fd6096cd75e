'use strict';
const js = require('@eslint/js');
const globals = require('globals');

module.exports = [
  // Fixtures are inputs, and many are odd on purpose.
  { ignores: ['artifacts/', 'fuzz/seeds/', 'tests/fixtures/'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-var': 'error', 'prefer-const': 'error' } },
  { files: ['**/*.{js,cjs}'], ignores: ['samples/**'], languageOptions: { sourceType: 'commonjs', globals: globals.node } },
  { files: ['**/*.mjs'], languageOptions: { globals: globals.nodeBuiltin } },
  { files: ['samples/**/*.js'], languageOptions: { sourceType: 'script', globals: { ...globals.browser, angular: 'readonly' } } },
  // A tag is what uses these functions.
  { files: ['samples/trip/**/*.js'], rules: { 'no-unused-vars': ['error', { vars: 'local' }] } },
  { files: ['samples/kanban/**/*.js'], languageOptions: { sourceType: 'module' } },
];
